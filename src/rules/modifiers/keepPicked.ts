// `kw{h1,l1}` and `dw{1,h1}`: keeping or dropping what any of several selectors picks.
import type { KeepDropPickedMod } from "../../syntax/tree";
import { SELECT, type Describe, type ModifierKind } from "./kind";
import { describeSelectors, hasWellFormedSelectors, pickedFrom, pickingSteps, spellSelectors } from "./selectors";

export const keepPicked: ModifierKind<KeepDropPickedMod> = {
  phase: SELECT,
  // A group has no top face to pick.
  isWellFormed: (modifier, is) => hasWellFormedSelectors(modifier, is) && modifier.selectors.length > 0,
  spell: (modifier, argument) => modifier.type[0] + spellSelectors(modifier, argument),

  apply([rule], table, start) {
    const kept = table.pool.kept(start);
    table.spend(table.pool.size - start + pickingSteps(kept, rule));
    const picked = new Set(pickedFrom(kept, rule));
    for (const entry of kept) if (picked.has(entry) === (rule.type === "dropPicked")) entry.removedBy = rule;
  },
};

export const describeKeepPicked: Describe<KeepDropPickedMod> = (modifier, phrases) =>
  `${modifier.type === "keepPicked" ? "keep only" : "drop"} ${describeSelectors(modifier, phrases)}`;
