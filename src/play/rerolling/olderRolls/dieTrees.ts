// Guesses which die of a term caused which, for a roll that was stored before dice had an `origin`.
//
// Such a roll lists after each die all the dice that came of it, and marks it if it exploded or was rerolled. So `2d6!`
// stored as 6!, 6!, 1, 4 is two trees: a 6 that caused a 6 that caused a 1, and a 4 on its own. In two cases the list
// can be read in several ways: see `extraDiceCount` and `rerolledPartsAt`.
import type { DiceRollResult } from "../../../roller/rollTypes";
import { inThrownOrder, type RolledDie } from "../../rolls/parts";
import type { DieTree } from "../RecoveryReplay";
import type { Backtracker } from "./Backtracker";

export interface GuessedTree extends DieTree {
  /** Draws that were rerolled while it compounded. `1d6!!r1` drawing 6, 1, 3 stores a 9, with parts 6 and 3, and the 1. */
  rerolledParts: GuessedTree[];
}

export function hasFollowUp({ explodedBy, rerolledBy }: RolledDie): boolean {
  return !!(explodedBy ?? rerolledBy);
}

/** Whether a term was sorted by the first release, which did not record where its dice stood before. */
export function lostItsOrder({ notation, rolls }: DiceRollResult): boolean {
  return /s[ad](\)|$)/.test(notation ?? "") && rolls.some(({ position }) => position === undefined);
}

/** The true order is gone, so this makes one up in which every die that exploded or was rerolled has another after it. */
function inPossibleOrder(dice: RolledDie[]): RolledDie[] {
  const causes = dice.filter(hasFollowUp);
  const others = dice.filter((die) => !hasFollowUp(die));
  const unpaired = causes.splice(others.length);
  return [...unpaired, ...others.flatMap((die, index) => (index < causes.length ? [causes[index], die] : die))];
}

/**
 * How many extra dice follow from a die. An explosion adds one, unless it compounds. But a die records only its last
 * explosion, and in `(2d6!)!` it may have exploded in the earlier stage too, so the number of those is a guess.
 */
function extraDiceCount({ explodedBy }: RolledDie, explodingStages: number, guesses: Backtracker): number {
  if (!explodedBy) return 0;
  const compounded = `${explodedBy}`.startsWith("!!");
  return (compounded ? 0 : 1) + guesses.choose(explodingStages);
}

/**
 * The rerolled dice at `start` that belong to the compounded die before them. In `2d6!!r1` stored as 9, 1r, 4, the 1
 * may have been drawn for the first die, or be the second die, which the 4 replaced. So how many belong is a guess,
 * unless they end the list, where no die is left to be a replacement.
 */
function rerolledPartsAt(dice: RolledDie[], start: number, guesses: Backtracker): RolledDie[] {
  let end = start;
  while (dice[end]?.rerolledBy && !dice[end].parts) end++;
  return dice.slice(start, end === dice.length ? end : start + guesses.choose(end - start + 1));
}

function leaf(die: RolledDie): GuessedTree {
  return { die, followUps: [], rerolledParts: [] };
}

/** A tree for each starting die of a term, last first. */
export function guessedTrees(term: DiceRollResult, guesses: Backtracker): GuessedTree[] {
  const dice = lostItsOrder(term) ? inPossibleOrder(term.rolls) : inThrownOrder(term.rolls);
  const explodingStages = `${term.notation}`.split(")").filter((stage) => stage.includes("!")).length;
  const startingDice: GuessedTree[] = [];
  // A stack of what earlier dice are still owed. When it is empty, the next die is a starting die.
  const expected: { owner: GuessedTree; what: "followUp" | "rerolledParts" }[] = [];
  let index = 0;
  while (index < dice.length) {
    const next = expected.pop();
    if (next?.what === "rerolledParts") {
      next.owner.rerolledParts = rerolledPartsAt(dice, index, guesses).reverse().map(leaf);
      index += next.owner.rerolledParts.length;
      continue;
    }
    const tree = leaf(dice[index++]);
    const { die } = tree;
    (next?.owner.followUps ?? startingDice).push(tree);
    if (die.parts) expected.push({ owner: tree, what: "rerolledParts" });
    const followUpCount = extraDiceCount(die, explodingStages, guesses) + (die.rerolledBy ? 1 : 0);
    for (let left = followUpCount; left > 0; left--) expected.push({ owner: tree, what: "followUp" });
  }
  return startingDice.reverse();
}
