// Which dice of a roll get a button.
import type { Roll } from "dicewright";
import { diceOf, type RolledDie } from "dicewright/play";
import { MOST_BUTTONS } from "../replies.js";

/** A long loop can make a huge roll of a few dice, and thousands of rolls are kept at once. */
const MOST_KEPT_CHARACTERS = 50_000;

/** Each die with its index, leaving out those that a modifier such as `r1` has replaced. */
export function rerollableDice(roll: Roll): [number, RolledDie][] {
  const dice = [...diceOf(roll).entries()].filter(([, die]) => !die.rerolledBy);
  // One button is taken by "Roll again".
  return dice.length < MOST_BUTTONS && JSON.stringify(roll).length <= MOST_KEPT_CHARACTERS ? dice : [];
}

/** Such as "4 (d20)". */
export function nameOf(die: RolledDie): string {
  return `${die.text === "" ? "blank" : (die.text ?? die.roll)} (d${die.type === "roll" ? die.die : "F"})`;
}
