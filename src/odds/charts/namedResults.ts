// Results that a chart shows by name rather than by total: the "heads" and "tails" of `d{heads,tails}`, or the
// "success" and "failure" of a check such as `1d20+5>=15`.
import type { Distribution, NamedOutcome } from "../distribution";

/** Chances that differ by less than this fraction differ only by rounding. */
const ROUNDING = 1e-11;

/** `chance - part`, or exactly 0 if all that is left is rounding error. */
export function subtractChance(chance: number, part: number): number {
  return chance - part > ROUNDING * part ? chance - part : 0;
}

/** The results that are text. A distribution that a host built for the first release has no `named`. */
export function textResultsOf({ named = [] }: Distribution): NamedOutcome[] {
  return named;
}

/** The chance that the result is any text. */
export function chanceOfText(distribution: Distribution): number {
  return textResultsOf(distribution).reduce((sum, { probability }) => sum + probability, 0);
}

export function namedResultsOf(distribution: Distribution): NamedOutcome[] {
  const { successChance, exactly } = distribution;
  if (successChance === undefined) return textResultsOf(distribution);
  return [
    { text: "success", probability: successChance },
    { text: "failure", probability: exactly(0) },
  ];
}

/** Whether a roll can come to a number, rather than only to named results. */
export function hasTotals(distribution: Distribution): boolean {
  return distribution.successChance === undefined && subtractChance(1, chanceOfText(distribution)) > 0;
}
