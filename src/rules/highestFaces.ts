// The highest faces that a term's starting dice can end on. That is not always the top face: no die of `4d6r6` stays a
// 6, and `3d6u` shows 6, 5 and 4 at best.
import type { FullRoll, RollPickedMod } from "../syntax/tree";
import { tellingFaces, type Die } from "./die";
import { chain, nextRule } from "./modifiers/chain";
import type { Table } from "./modifiers/kind";
import { modifierSteps, type Step } from "./modifiers/order";
import { picksValue } from "./modifiers/selectors";
import { ruleForRepeat } from "./modifiers/unique";
import { isReroll } from "./rule";

/** Whether a step would reroll `face` however often it came. */
function alwaysRerolls({ kind, literalRules: rules }: Step, face: number, die: Die): boolean {
  if (!rules) return false;
  if (kind === chain) return isReroll(nextRule(rules, face, die, 0, true) ?? { type: "explode" });
  const { type, once, cap } = rules[0].modifier as RollPickedMod;
  return type === "rerollPicked" && !once && !cap && picksValue(rules[0], face, die);
}

/**
 * The faces of `count` dice, from the highest. If the list is shorter than that, the rest repeat its last face, or else
 * the term could never end. Only modifiers whose numbers are written out are taken into account.
 */
export function highestFaces(term: FullRoll, count: number, die: Die, work: Pick<Table, "spend">): number[] {
  const steps = modifierSteps(term).filter(({ kind }) => kind.drawsDice);
  const rules = steps.flatMap(({ literalRules }) => literalRules ?? []);
  const uniqueRules = rules.filter(({ type }) => type === "unique");
  const points = rules.flatMap(({ value, selectorValues }) => [value, ...selectorValues]);
  const telling = [...new Set(tellingFaces(die, points))].sort((a, b) => b - a);
  work.spend(telling.length * points.length + count * uniqueRules.length);
  const faces: number[] = [];
  for (const [index, from] of telling.entries()) {
    if (steps.some((step) => alwaysRerolls(step, from, die))) continue;
    // The faces down to the next telling one are all treated alike.
    const next = die.faces ? from - 1 : (telling[index + 1] ?? from - 1);
    for (let face = from; face > next; face--) {
      faces.push(face);
      if (faces.length >= count || !ruleForRepeat(uniqueRules, face, die, true)) return faces;
    }
  }
  return faces;
}
