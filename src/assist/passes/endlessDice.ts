// Refuses dice that could never stop rolling: `1d6r<6` rerolls every face, and `5d4u` needs five different faces from
// four.
import { signedCount } from "../../rules/die";
import { chain, checkEnds, checkingSteps } from "../../rules/modifiers/chain";
import { modifierSteps } from "../../rules/modifiers/order";
import { checkRoundsEnd, rollPicked, roundsCheckingSteps } from "../../rules/modifiers/rollPicked";
import { checkCanDiffer, unique } from "../../rules/modifiers/unique";
import { makeRule, operandsOf, type Rule } from "../../rules/rule";
import type { Modifier } from "../../syntax/tree";
import { knownDieOf, knownTotal, type Analysis, type Pass } from "./pass";

/**
 * The rule of a reroll or explosion, or none if dice decide its compare point. Leaving one out is safe: if the other
 * rules never end, one more cannot end them.
 */
function knownRules(modifier: Modifier, analysis: Analysis): Rule[] {
  const [point] = operandsOf(modifier);
  const value = point ? knownTotal(point, analysis) : undefined;
  return point && value === undefined ? [] : [makeRule(modifier, [value])];
}

export const checkEndlessDice: Pass = (node, analysis) => {
  if (node.type !== "die") return;
  const count = Math.abs(signedCount(knownTotal(node.count, analysis) ?? 0, node));
  const steps = count ? modifierSteps(node).filter(({ kind }) => kind.drawsDice) : [];
  const die = steps.length ? knownDieOf(node, analysis) : undefined;
  if (!die) return;
  for (const { kind, modifiers, literalRules } of steps) {
    if (kind === unique) checkCanDiffer(count, die, node);
    if (kind === rollPicked && literalRules && die.sides) {
      analysis.spend(roundsCheckingSteps(literalRules[0], die));
      checkRoundsEnd(literalRules[0], die, node);
    }
    if (kind !== chain || modifiers.some((modifier) => operandsOf(modifier)[0]?.type === "lazy")) continue;
    const rules = modifiers.flatMap((modifier) => knownRules(modifier, analysis));
    analysis.spend(checkingSteps(rules, die));
    if (rules.length) checkEnds(rules, die, node);
  }
};
