// `kw>3` and `dw1`: keeping or dropping the dice that meet a compare point.
import type { KeepDropWhereMod } from "../../syntax/tree";
import type { Die } from "../die";
import { hits, type Rule } from "../rule";
import { SELECT, spellPoint, type Describe, type ModifierKind } from "./kind";
import { picksValue } from "./selectors";

/** Whether the rule removes a die that shows `value`. It may also be one with selectors, none of them by rank. */
export function dropsWhere(rule: Rule, value: number, die: Die): boolean {
  if ("selectors" in rule.modifier) return picksValue(rule, value, die) === (rule.type === "dropPicked");
  return hits(rule, value, die) === (rule.type === "dropWhere");
}

export const keepWhere: ModifierKind<KeepDropWhereMod> = {
  phase: SELECT,
  isWellFormed: (modifier, is) => is.comparePoint(modifier),
  spell: (modifier, argument) => `${modifier.type[0]}w${spellPoint(modifier, argument)}`,

  apply([rule], table, start) {
    table.spend(table.pool.size - start);
    for (const entry of table.pool.kept(start)) {
      if (dropsWhere(rule, entry.value, entry.die)) entry.removedBy = rule;
    }
  },
};

export const describeKeepWhere: Describe<KeepDropWhereMod> = ({ type, mod, expr }, { shows }) =>
  `${type === "keepWhere" ? "keep only" : "drop"} ${shows(mod, expr)}`;
