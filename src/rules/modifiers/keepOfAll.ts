// `kah3` and `dal1`: a keep or drop that ranks all the dice, even those already dropped. So `4d6kah3dal1` keeps three,
// because both name the same die, where `4d6kh3dl1` keeps two. Of equal dice the later ranks higher.
import type { KeepDropOfAllMod } from "../../syntax/tree";
import { isReplaced } from "../pool";
import { describeKeep, dropCount, dropsHighest } from "./keep";
import { SELECT, type Describe, type ModifierKind } from "./kind";

export const keepOfAll: ModifierKind<KeepDropOfAllMod> = {
  phase: SELECT,
  isWellFormed: ({ highlow, expr }, is) => (highlow === "h" || highlow === "l") && is.node(expr),
  spell: ({ type, highlow, expr }, argument) => `${type[0]}a${highlow}${argument(expr)}`,

  apply([rule], table, start) {
    const { entries, size } = table.pool;
    table.spend(size - start);
    const ranked = entries
      .slice(start, size)
      .filter((entry) => !isReplaced(entry))
      .sort((a, b) => a.value - b.value);
    if (dropsHighest(rule.modifier as KeepDropOfAllMod)) ranked.reverse();
    for (const entry of ranked.slice(0, dropCount(rule, ranked.length))) entry.removedBy ??= rule;
  },
};

export const describeKeepOfAll: Describe<KeepDropOfAllMod> = (modifier, phrases) => {
  const type = modifier.type === "keepOfAll" ? "keep" : "drop";
  return `${describeKeep({ ...modifier, type }, phrases)} of all, dropped ones included`;
};
