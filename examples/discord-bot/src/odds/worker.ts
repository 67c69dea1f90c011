// Runs in a worker thread. It takes one question, and posts back the text of the reply.
import { parentPort, workerData } from "node:worker_threads";
import { DiceError, generate, type DiceNode } from "dicewright";
import { histogram, odds, type Distribution } from "dicewright/odds";
import { readingWith } from "../notation.js";
import { code, renderer } from "../text.js";

export interface Question {
  tree: DiceNode;
  savedRolls: string[];
  target: number | null;
}

/** Rounding must not make a possible total look impossible, or a likely one certain. */
function chanceOfAtLeast(distribution: Distribution, target: number): string {
  const { method, min, max, iterations } = distribution;
  // The bounds of a sample are only the least and greatest totals that it met.
  if (target > max) return method === "exact" ? "impossible" : `none of ${iterations} sampled rolls`;
  if (target <= min) return method === "exact" ? "certain" : `all of ${iterations} sampled rolls`;
  const percent = (distribution.atLeast(target) * 100).toFixed(2);
  if (percent === "0.00") return "under 0.01%";
  return percent === "100.00" ? "over 99.99%" : `${percent}%`;
}

function figures(distribution: Distribution, target: number | null): string[] {
  const { mean, min, max, named, successChance } = distribution;
  // Text counts as 0 and a success as 1, so figures about such totals would mislead.
  const hasNoTotal = successChance !== undefined || (named.length > 0 && min === 0 && max === 0);
  const average = hasNoTotal || named.length ? [] : [`Average: **${Number(mean.toFixed(2))}**`];
  if (target === null) return average;
  if (hasNoTotal) return ["This roll has no total for `at_least` to measure."];
  return [...average, `At least ${target}: **${chanceOfAtLeast(distribution, target)}**`];
}

function isSeparate(tree: DiceNode): boolean {
  return tree.type === "program" ? isSeparate(tree.expr) : tree.type === "group" && tree.separate === true;
}

function answer({ tree, savedRolls, target }: Question): string {
  try {
    const distribution = odds(tree, readingWith(savedRolls));
    return [
      code(generate(tree)),
      ...(isSeparate(tree) ? ["These are the odds of the rolls added together."] : []),
      ...figures(distribution, target),
      histogram(distribution, { width: 20, maxRows: 21, codeBlock: true }),
    ].join("\n");
  } catch (error) {
    // An error loses its class on the way between threads, so it is rendered here.
    if (error instanceof DiceError) return renderer.renderError(error);
    throw error;
  }
}

parentPort?.postMessage(answer(workerData));
