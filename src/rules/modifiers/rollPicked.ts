// `!w{>5}#2` and `row{l1}`: exploding or rerolling the dice that selectors pick from the whole pool.
//
// Where `!` follows each die's chain to its end, these work in rounds. A round picks dice from those that are kept, and
// adds a new die for each at the end of the pool. The next round picks again, passing over dice that have had their
// turn. With `o` there is only one round, and `#2` allows the whole term two new dice, for the earliest that are picked.
import { DiceRollError } from "../../errors";
import { rollProblem } from "../../messages/roll";
import { blame } from "../../syntax/mistakes/clues";
import type { DiceNode, RollPickedMod } from "../../syntax/tree";
import { toCount } from "../arithmetic";
import { tellingFaces, type Die } from "../die";
import type { Entry } from "../pool";
import type { Rule } from "../rule";
import { SELECT, type Describe, type ModifierKind } from "./kind";
import {
  describeSelectors,
  hasWellFormedSelectors,
  isByRank,
  pickedFrom,
  pickingSteps,
  picksByRank,
  picksValue,
  spellSelectors,
} from "./selectors";

/** What `checkRoundsEnd` may cost. */
export function roundsCheckingSteps({ selectorValues: { length } }: Rule, die: Die): number {
  return length * (die.faces?.length ?? length);
}

/** Throws if every face is picked, or if a reroll picks by rank, since some die is always the lowest. */
export function checkRoundsEnd(rule: Rule, die: Die, term: DiceNode): void {
  const { type, selectors, once, cap } = rule.modifier as RollPickedMod;
  if (once || cap || die.renew) return;
  const alwaysPicks =
    (type === "rerollPicked" &&
      selectors.some(({ mod }, index) => isByRank(mod) && toCount(rule.selectorValues[index]))) ||
    tellingFaces(die, rule.selectorValues).every((face) => picksValue(rule, face, die));
  if (alwaysPicks) throw blame(term, new DiceRollError("ENDLESS_ROLL", rollProblem("endlessChain")));
}

export const rollPicked: ModifierKind<RollPickedMod> = {
  phase: SELECT,
  isForDiceOnly: true,
  drawsDice: true,
  isWellFormed: (modifier, is) => hasWellFormedSelectors(modifier, is) && (!modifier.cap || is.node(modifier.cap)),

  spell(modifier, argument) {
    const { type, once, cap } = modifier;
    const action = (type === "rerollPicked" ? "r" : "!") + (once ? "o" : "");
    return action + spellSelectors(modifier, argument) + (cap ? `#${argument(cap)}` : "");
  },

  dependsOnOrder: (modifier) =>
    !!modifier.cap && (modifier.type === "rerollPicked" || (!modifier.once && picksByRank(modifier))),

  apply([rule], table, start, die, term) {
    const { pool } = table;
    if (pool.size === start || die.sides === 0) return;
    table.spend(pool.size - start + roundsCheckingSteps(rule, die));
    checkRoundsEnd(rule, die, term);
    const modifier = rule.modifier as RollPickedMod;
    const ranks = picksByRank(modifier);
    const hadTheirTurn = new Set<Entry>();
    let candidates = pool.kept(start);
    let allowed = toCount(rule.amount);
    while (allowed > 0) {
      table.spend(pickingSteps(candidates, rule));
      const picked = pickedFrom(candidates, rule)
        .filter((entry) => !hadTheirTurn.has(entry))
        .slice(0, allowed);
      if (!picked.length) return;
      for (const entry of picked) {
        hadTheirTurn.add(entry);
        if (rule.type === "rerollPicked") entry.removedBy = rule;
        else entry.explodedBy = rule;
      }
      const end = pool.size;
      table.rollRound(die, picked);
      // An older die can be picked later only by rank, since its face stays the same.
      candidates = [...(ranks ? candidates.filter(({ removedBy }) => !removedBy) : []), ...pool.kept(end)];
      allowed = modifier.once ? 0 : allowed - picked.length;
    }
  },
};

export const describeRollPicked: Describe<RollPickedMod> = (modifier, phrases) => {
  const { type, once, cap } = modifier;
  const action = type === "rerollPicked" ? "reroll" : "roll another die for";
  const limit = cap ? ` (${phrases.amount(cap)} at most in all)` : "";
  return `${action} ${describeSelectors(modifier, phrases)}${once ? ", once only" : ""}${limit}`;
};
