// The selectors of `kw{h1,l1}` and `row{<<3}`, which pick dice from a whole pool. `h2` picks the highest two, `l1` the
// lowest, and a compare point every die that meets it. A die is picked if any selector picks it.
import type { PickMod, Selector } from "../../syntax/tree";
import { toCount } from "../arithmetic";
import { meets } from "../comparison";
import type { Die } from "../die";
import type { Entry } from "../pool";
import { hits, type Rule } from "../rule";
import { spellPoint, type Phrases, type PrintArgument, type Tests } from "./kind";

export function isByRank(mod: Selector["mod"]): mod is "h" | "l" {
  return mod === "h" || mod === "l";
}

/** Whether any selector is an `h` or an `l`, so that a die cannot be judged without the others. */
export function picksByRank({ selectors }: PickMod): boolean {
  return selectors.some(({ mod }) => isByRank(mod));
}

/** Whether a die that shows `value` is picked whatever the other dice show. No selectors at all pick the top face. */
export function picksValue(rule: Rule, value: number, die: Die): boolean {
  const { selectors } = rule.modifier as PickMod;
  if (!selectors.length) return hits(rule, value, die);
  return selectors.some(({ mod }, index) => !isByRank(mod) && meets(value, mod, rule.selectorValues[index]));
}

/** The `entries` that a rule picks, in their order. Of equal dice a rank picks the earliest, at either end. */
export function pickedFrom(entries: Entry[], rule: Rule): Entry[] {
  const byRank = (rule.modifier as PickMod).selectors.flatMap(({ mod }, index) => {
    if (!isByRank(mod)) return [];
    const ranked = [...entries].sort((a, b) => (mod === "h" ? b.value - a.value : a.value - b.value));
    return ranked.slice(0, toCount(rule.selectorValues[index]));
  });
  const ranked = new Set(byRank);
  return entries.filter((entry) => ranked.has(entry) || picksValue(rule, entry.value, entry.die));
}

/** The steps that `pickedFrom` costs. */
export function pickingSteps(entries: Entry[], rule: Rule): number {
  return entries.length * Math.max(rule.selectorValues.length, 1);
}

export function hasWellFormedSelectors({ selectors }: PickMod, is: Tests): boolean {
  const isSelector = ({ mod, expr }: Selector): boolean =>
    (isByRank(mod) || is.comparePoint({ mod }, true)) && is.node(expr);
  return Array.isArray(selectors) && [...selectors].every((selector) => !!selector && isSelector(selector));
}

export function spellSelectors({ selectors }: PickMod, argument: PrintArgument): string {
  const spelled = selectors.map(({ mod, expr }) =>
    isByRank(mod) ? mod + argument(expr) : spellPoint({ mod, expr }, argument),
  );
  return `w{${spelled.join(",")}}`;
}

/** "the highest 2 and each die that shows 1" */
export function describeSelectors({ selectors }: PickMod, { amount, shows }: Phrases): string {
  const described = selectors.map(({ mod, expr }) => {
    if (!isByRank(mod)) return shows(mod, expr);
    return `the ${mod === "h" ? "highest" : "lowest"}${amount(expr) === "1" ? "" : ` ${amount(expr)}`}`;
  });
  return described.join(" and ") || shows(null, null, "top");
}
