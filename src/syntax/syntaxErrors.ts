// What to tell a player when the grammar meets text that it cannot read.
import type { Span } from "../errors";
import { quote } from "../text";
import { invalid, rewritten, session, typed } from "./session";

const DIALECT_FORMS: [RegExp, string][] = [
  [/[\d}!lhu][rcvds]\{|\d[lh]\d/i, "randsum"],
  [/rr[<>=/\d]|d![({]|\/=|var !|\bl_/i, "tablebot"],
  [/^\s*(randint|flipcoin|dice )|d\d+(\+\+|--|\.\.\.)\s*$/i, "shellbot"],
];

/** Fails with `message`, or with the name of the dialect that the text near `span` plainly belongs to. */
function refuse(message: string, span: Span, ...fixes: string[]): never {
  const near = typed({ start: Math.max(span.start - 8, 0), end: span.end + 2 });
  // A message cannot quote a backtick.
  if (typed(span) === "`") invalid("A roll is written without backticks.", span);
  const dialect = !session.dialect && DIALECT_FORMS.find(([form]) => form.test(near))?.[1];
  invalid(
    dialect ? `This looks like the ${dialect} dialect, which this roller is not set to read.` : message,
    span,
    ...fixes,
  );
}

/** The word around `offset`, or else the one character there. */
function wordAt(offset: number): Span {
  const after = /^[\p{L}_]+/u.exec(session.text.slice(offset))?.[0];
  if (!after) return { start: offset, end: offset + (/^./su.exec(session.text.slice(offset))?.[0].length ?? 0) };
  const before = session.text.slice(Math.max(offset - 20, 0), offset).match(/\p{L}*$/u)?.[0] ?? "";
  return { start: offset - before.length, end: offset + after.length };
}

function checkLabel(offset: number): void {
  if (/^\[[^\]]*$/.test(session.text.slice(offset))) {
    invalid("This label needs a closing `]`.", { start: offset, end: session.text.length });
  }
}

/** Text after a complete term that cannot continue it. */
export function unexpected(offset: number): never {
  checkLabel(offset);
  const span = wordAt(offset);
  const text = typed(span);
  if (/^[)\]}]/.test(text)) refuse(`${quote(text)} has no opening bracket to match.`, span);
  if (session.dialect?.grammar)
    refuse(`${quote(text)} does not belong here in the ${session.dialect.name} dialect.`, span);
  if (/^\p{L}{4}/u.test(text) && !session.depth) {
    refuse(`${quote(text)} is not a modifier. A comment needs a space before it.`, span, rewritten(span, ` ${text}`));
  }
  refuse(`${quote(text)} does not belong here. Join terms with an operator, as in \`2d6+3\`.`, span);
}

/** No term where there must be one. */
export function noTerm(offset: number): never {
  checkLabel(offset);
  const span = wordAt(offset);
  const before = typed({ start: 0, end: offset })
    .trim()
    .replace(/^\/r(oll)?$/i, "")
    .slice(-1);
  if (span.end > offset) refuse(`${quote(typed(span))} is not a number or dice, such as \`5\` or \`2d6\`.`, span);
  refuse(before ? `A number or dice must follow ${quote(before)}.` : "There is nothing to roll. Try `1d20+5`.", span);
}

export function noSides({ start, end }: Span): never {
  const count = /\d{0,20}$/.exec(typed({ start: 0, end: start }))?.[0] ?? "";
  const span = { start: start - count.length, end };
  refuse(`${quote(typed(span))} needs a number of sides, such as ${quote(`${typed(span)}6`)}.`, span);
}

export function splitDice(span: Span): never {
  invalid("Dice are written without spaces, as in `4d6`.", span);
}

export function strayModifiers(span: Span): never {
  invalid(`${quote(typed(span))} must come straight after dice, as in \`2d20kh1+5\`.`, span);
}

export function unclosed(offset: number): never {
  invalid("A bracket is opened and never closed.", { start: offset, end: offset });
}

export function unfinishedIf(offset: number): never {
  invalid("`if` needs `then` and `else`, as in `if 1d20>10 then 2d6 else 0`.", wordAt(offset));
}
