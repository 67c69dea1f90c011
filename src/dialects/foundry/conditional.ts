// Refuses the `a >= b ? c : d` that older versions of Foundry read as JavaScript, and works out a spelling that works.
//
// The only comparison that Foundry has now is a count on a pool: `{a}cs>=b` is 1 or 0. So the suggestion is
// `d + {a}cs>=b * (c - d)`. It rewrites one conditional. If another is left, that is refused and rewritten in its turn.
import { foundryProblem } from "../../messages/dialects";
import { LONGEST_TEXT } from "../../syntax/mistakes/suggest";
import { invalid, rewritten, session } from "../../syntax/session";

const DICE = /(?<![\w.@])\d*d[\d(f]/i;

/** `text` with every bracket blanked out, along with what it holds, unless it holds `offset`. */
function outsideBrackets(text: string, offset = -1): string {
  const characters = text.split("");
  const openers: number[] = [];
  characters.forEach((character, at) => {
    if ("([{".includes(character)) openers.push(at);
    const opener = ")]}".includes(character) ? openers.pop() : undefined;
    if (opener !== undefined && (opener >= offset || at < offset)) characters.fill("_", opener, at + 1);
  });
  return characters.join("");
}

function enclosed(text: string): string {
  return /^(\d+|@[\w.-]+)$/.test(text) || (text[0] === "(" && /^_+$/.test(outsideBrackets(text))) ? text : `(${text})`;
}

/** The two sides of the first `operator` that is in no bracket, and the operator as written. */
function around(text: string, operator: RegExp): [string, string, string] | undefined {
  const found = operator.exec(outsideBrackets(text)) ?? undefined;
  return found && [text.slice(0, found.index).trim(), found[0], text.slice(found.index + found[0].length).trim()];
}

/** A condition as arithmetic that gives 1 or 0. */
function asCount(condition: string): string {
  const [first, operator, second] = around(condition, /\|\|/) ?? around(condition, /&&/) ?? [];
  if (first && second) return `${operator === "&&" ? "min" : "max"}(${asCount(first)}, ${asCount(second)})`;
  const compared = around(condition, /[=!]==?|[<>]=?/);
  if (!compared && condition[0] === "(" && enclosed(condition) === condition)
    return asCount(condition.slice(1, -1).trim());
  const [left, comparison, right] = compared ?? [condition, "!=", "0"];
  if (comparison[0] === "!") return `(1 - {${left}}cs=${enclosed(right)})`;
  return `{${left}}cs${comparison[0] === "=" ? "=" : comparison}${enclosed(right)}`;
}

/** Undefined if it would roll some dice twice, since either the condition or a branch has to be written twice. */
function asArithmetic(condition: string, yes: string, no: string): string | undefined {
  const count = asCount(condition);
  if (no === "0") return `${count} * ${enclosed(yes)}`;
  if (!DICE.test(no) && !no.includes("?")) return `${no} + ${count} * (${enclosed(yes)} - ${enclosed(no)})`;
  return DICE.test(count) ? undefined : `${count} * ${enclosed(yes)} + (1 - ${count}) * ${enclosed(no)}`;
}

/** Throws if `offset` is in the condition of a conditional. */
export function checkConditional(offset: number): void {
  const { text } = session;
  const question = text.indexOf("?", offset);
  // A long text gets no suggestion, and the work here grows faster than its length.
  if (question < 0 || !"<>=!?&|".includes(text[offset]) || text.length > LONGEST_TEXT) return;
  const level = outsideBrackets(text, question);
  const command = /^\s*\/[a-z]+/i.exec(text)?.[0].length ?? 0;
  const start = Math.max(command, ...[..."([{,"].map((opener) => level.lastIndexOf(opener, question) + 1));
  const end = question + level.slice(question).search(/[)\]},#]|$/);
  // In `a ? b ? c : d : e`, the colon of the first `?` is the second.
  let open = 0;
  const signs = [...level.slice(question, end).matchAll(/[?:]/g)];
  const colon = question + (signs.find(([sign]) => (open += sign === "?" ? 1 : -1) === 0)?.index ?? 0);
  if (start > offset || colon === question) return;
  const part = (from: number, to: number): string => text.slice(from, to).trim();
  const fix = asArithmetic(part(start, question), part(question + 1, colon), part(colon + 1, end));
  const span = { start: start + text.slice(start).search(/\S/), end };
  invalid(foundryProblem("conditional"), span, ...(fix ? [rewritten(span, fix)] : []));
}
