// Prints a roll as Avrae does: `2d20kh1+3` becomes `2d20kh1 (17, ~~4~~) + 3`. Our renderers would print the native
// spelling of the dice, so this goes through the notation as it was typed, and puts each term's dice after it.
import type { DiceRollResult, Roll } from "../../roller/rollTypes";

const NOTATION_TOKEN = /\[[^\]]*\]|\d*d(?:\d+|%)(?:[a-z]+[<>]?\d+)*|\)(?:[a-z]+[<>]?\d+)*|[\d.]+|\/\/|[<>=!]=|\S/g;
const DICE_TOKEN = /^\d*d/;
const OPERATOR = /^[-+*/%<>=!]/;

export interface PrintedTerm {
  dice: DiceRollResult;
  /** False if the whole term was dropped, as one of the two in `(1d6, 1d8)kh1` is. */
  isKept: boolean;
}

/** The dice terms in a roll, from left to right. */
export function diceTermsOf(part: unknown, isKept = true): PrintedTerm[] {
  if (typeof part !== "object" || !part) return [];
  const roll = part as Roll;
  const counts = isKept && roll.valid !== false;
  if (roll.type === "die") return [{ dice: roll, isKept: counts }];
  return Object.values(part).flatMap((inner) => diceTermsOf(inner, counts));
}

const wrapIf = (text: string, mark: string, applies: boolean): string => (applies ? mark + text + mark : text);

/** A term's dice, such as `**6!**, ~~2~~, 4`. A 1 or a top face is bold, and a dropped die is struck through. */
function formatDice({ dice, isKept }: PrintedTerm, hasMarkdown: boolean): string {
  const sides = dice.die.type === "number" ? dice.die.value : undefined;
  const faces = dice.rolls.map(({ natural, roll, explodedBy, rerolledBy, valid }) => {
    const face = `${sides && natural ? `${natural} -> ` : ""}${roll}${explodedBy ? "!" : ""}`;
    const bold = (text: string): string => wrapIf(text, "**", hasMarkdown && (roll === 1 || roll === sides));
    const struck = (text: string): string => wrapIf(text, "~~", hasMarkdown && isKept && !valid);
    return rerolledBy ? bold(struck(face)) : struck(bold(face));
  });
  return faces.join(", ");
}

/** The roll without its total, such as `1d6 (5) + 1`. */
export function formatAsAvrae(roll: Roll, notation: string, hasMarkdown: boolean): string {
  const tokens = notation.match(NOTATION_TOKEN) ?? [];
  const terms = diceTermsOf(roll);
  let next = 0;
  const written = tokens.map((token, index) => {
    const previous = tokens[index - 1] ?? "(";
    if (DICE_TOKEN.test(token)) {
      const dice = token.replace(/^d/, "1d");
      const term = terms[next++];
      return wrapIf(`${dice} (${formatDice(term, hasMarkdown)})`, "~~", hasMarkdown && !term.isKept);
    }
    if (token[0] === "[") return previous[0] === "[" ? token : ` ${token}`;
    if (token === ",") return tokens[index + 1]?.[0] === ")" ? token : ", ";
    const isSign = previous === "(" || previous === "," || OPERATOR.test(previous);
    return OPERATOR.test(token) && !isSign ? ` ${token} ` : token;
  });
  return written.join("");
}
