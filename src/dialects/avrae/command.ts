// What Avrae's `!roll` reads beside the dice. In `1d20+5 adv to hit`, `adv` doubles the d20 and "to hit" is a comment.
// An alias's `roll()` reads neither.
import type { Span } from "../../errors";
import { avraeProblem } from "../../messages/dialects";
import { isAfterSpace } from "../../syntax/build/characters";
import { invalid, mark, session, type Dialect, type Lexeme } from "../../syntax/session";

export interface AvraeDialect extends Dialect {
  readonly isChatCommand?: boolean;
}

const ADVANTAGE_WORD = /(?<=^|\s)(adv|dis)(?=\s|$)/;
const BEFORE_FIRST_TERM = /^(?:[\s(+-]|adv|dis)*/;

// These match a comment that starts like a modifier, Avrae's or a native one. Straight after the dice, almost anything
// with a number does. After a space only clear cases such as `kh3` do, so that `1d20 P2` keeps its comment.
const SPACED_MODIFIER = /^(?:(?:[kpe]|r[roa]?|min?|max?|c[sf])[hl<>=]{0,2}\d|[kdKD][hlHL](?![a-zA-Z]))/;
const JOINED_MODIFIER = /^(?:!|(?:[a-z]{0,3}[<>=]{1,2}|[a-z]{1,3})\d|d[hl%f]\b)/i;

/** Matches the end of `1d20; 1d6`, which natively would be a second roll. */
const SECOND_ROLL = /^;\s*\d*d\d/;

export function isChatCommand(): boolean {
  return !!(session.dialect as AvraeDialect | undefined)?.isChatCommand;
}

/** Blanks out `adv` or `dis` before parsing. Spaces take its place, so that offsets stay as they were. */
export function withoutAdvantageWord(text: string): string {
  return isChatCommand() ? text.replace(ADVANTAGE_WORD, "   ") : text;
}

/** "h" for `adv` and "l" for `dis`, if the text has that word and the term at `offset` is its first. */
export function advantageAt(offset: number): "h" | "l" | undefined {
  if (!isChatCommand() || BEFORE_FIRST_TERM.exec(session.text)?.[0].length !== offset) return undefined;
  const word = ADVANTAGE_WORD.exec(session.text)?.[0];
  return word ? (word === "adv" ? "h" : "l") : undefined;
}

/** Refuses a comment that looks like notation. Avrae takes `4d6 kh3` for 4d6 and a comment, which nobody means. */
export function comment(text: string, span: Span): Lexeme {
  if (
    SECOND_ROLL.test(text) ||
    SPACED_MODIFIER.test(text) ||
    (!isAfterSpace(span.start) && JOINED_MODIFIER.test(text))
  ) {
    const [word] = text.split(/[\s+*/-]/, 1);
    const before = session.text.slice(0, span.start).trimEnd();
    const joined = before + word.toLowerCase() + session.text.slice(span.start + word.length);
    const at = { start: span.start, end: span.start + word.length };
    // Other rollers' `2d6!` is `2d6e6`.
    const exploding = session.text.replace(/(?<=d(\d+))!(?![!p=<>\d])/g, "e$1");
    invalid(avraeProblem("ignoredAsComment", { text: word }), at, joined, exploding);
  }
  return mark({ type: "comment", text: text.replace(/ {4,}/, " ") }, span);
}
