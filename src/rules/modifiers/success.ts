// `>5` and `f1`: counting successes and failures. A die that meets both scores 0, or 1 if the failure is written `fe1`.
import type { SuccessFailureModType } from "../../syntax/tree";
import type { Die } from "../die";
import { hits, type Rule } from "../rule";
import { SCORE, spellPoint, type Describe, type ModifierKind } from "./kind";

export function scoreOf(value: number, rules: Rule[], die: Die): number {
  let successes = 0;
  let failures = 0;
  let failuresUnlessSuccess = 0;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    const hit = +hits(rule, value, die);
    if (rule.type === "success") successes += hit;
    else if ((rule.modifier as SuccessFailureModType).unlessSuccess) failuresUnlessSuccess += hit;
    else failures += hit;
  }
  return successes - failures - (successes ? 0 : failuresUnlessSuccess);
}

export const success: ModifierKind<SuccessFailureModType> = {
  phase: SCORE,
  isJoint: true,
  isWellFormed: (modifier, is) => is.comparePoint(modifier),

  spell({ type, mod, expr, unlessSuccess }, argument) {
    if (type === "success") return spellPoint({ mod: mod ?? "=", expr }, argument);
    return (unlessSuccess ? "fe" : "f") + spellPoint({ mod, expr }, argument);
  },

  apply(rules, table, start) {
    const { entries, size } = table.pool;
    table.spend((size - start) * rules.length);
    for (let index = start; index < size; index++) {
      const entry = entries[index];
      entry.score = entry.removedBy !== undefined ? 0 : scoreOf(entry.value, rules, entry.die);
    }
  },
};

export const describeSuccess: Describe<SuccessFailureModType> = ({ type, mod, expr, unlessSuccess }, { shows }) =>
  `${type === "success" ? "count" : "take away"} a success for ${shows(mod, expr)}${unlessSuccess ? " and is no success" : ""}`;
