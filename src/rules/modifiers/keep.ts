// `kh3`, `kl1`, `dh1` and `dl1`.
import type { KeepDropModType, KeepDropOfAllMod } from "../../syntax/tree";
import { toCount } from "../arithmetic";
import { valueAtRank } from "../ranking";
import type { Rule } from "../rule";
import { SELECT, type Describe, type ModifierKind } from "./kind";

function isKeep({ type }: Pick<Rule, "type">): boolean {
  return type === "keep" || type === "keepOfAll";
}

/** How many of `kept` dice a keep or drop rule removes. */
export function dropCount(rule: Rule, kept: number): number {
  const count = Math.min(toCount(rule.value), kept);
  return isKeep(rule) ? kept - count : count;
}

/** Whether a keep or drop removes the highest dice rather than the lowest. */
export function dropsHighest(modifier: KeepDropModType | KeepDropOfAllMod): boolean {
  return modifier.highlow === (isKeep(modifier) ? "l" : "h");
}

let scratch = /*#__PURE__*/ new Float64Array(64);

export const keep: ModifierKind<KeepDropModType> = {
  phase: SELECT,
  isWellFormed: ({ highlow, expr }, is) => (highlow == null || highlow === "h" || highlow === "l") && is.node(expr),
  spell: ({ type, highlow, expr }, argument) => type[0] + (highlow ?? "") + argument(expr),

  apply(rules, table, start) {
    const rule = rules[0];
    // With the values turned over, dropping the highest is dropping the lowest.
    const sign = dropsHighest(rule.modifier as KeepDropModType) ? -1 : 1;
    const { entries, size } = table.pool;
    table.spend(size - start);
    if (scratch.length < size - start) scratch = new Float64Array(2 * (size - start));
    const values = scratch;
    let kept = 0;
    for (let index = start; index < size; index++) {
      if (entries[index].removedBy === undefined) values[kept++] = sign * entries[index].value;
    }
    let ties = dropCount(rule, kept);
    if (!ties) return;
    const threshold = valueAtRank(values, kept, ties - 1);
    if (ties > 1) for (let index = 0; index < kept; index++) if (values[index] < threshold) ties--;
    for (let index = start; index < size; index++) {
      const entry = entries[index];
      if (entry.removedBy !== undefined) continue;
      const value = sign * entry.value;
      if (value < threshold || (value === threshold && ties-- > 0)) entry.removedBy = rule;
    }
  },
};

export const describeKeep: Describe<KeepDropModType> = (modifier, { amount }) => {
  const isHigh = dropsHighest(modifier) === (modifier.type === "drop");
  const count = amount(modifier.expr);
  return `${modifier.type} the ${isHigh ? "highest" : "lowest"}${count === "1" ? "" : ` ${count}`}`;
};
