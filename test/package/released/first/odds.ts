import { parse } from "dicewright";
import { histogram, odds, simulate, svgChart } from "dicewright/odds";
import type * as Odds from "dicewright/odds";

const sampling: Odds.SimulateOptions = {
  variables: { str: 3 },
  iterations: 1000,
  seed: "a",
  random: Math.random,
  onProgress: (done) => done.toFixed(),
};
const options: Odds.OddsOptions = { ...sampling, exact: true, maxWork: 1e6, limits: { maxDice: 10 } };
const exact: Odds.Distribution = odds("1d20+@str", options);
const sampled: Odds.Distribution = simulate(parse("3d6"), sampling);

export const figures: number[] = [exact.min, exact.max, exact.mean, exact.variance, exact.median, exact.mode];
export const spread: number = sampled.standardError ?? sampled.resolution ?? sampled.standardDeviation + sampled.tail;
export const chances: number[] = [exact.exactly(4), exact.atLeast(4), exact.atMost(4), exact.percentile(50)];
export const basis: bigint | number | undefined = exact.method === "exact" ? exact.combinations : exact.iterations;
export const json: Odds.DistributionJson = { ...exact.toJSON(), max: null, combinations: "20" };

const certain: Odds.Outcome = { value: 1, probability: 1 };
const mode: Odds.ChartMode = "atLeast";
const text: Odds.HistogramOptions = { mode, width: 40, maxRows: 10, codeBlock: true };
const picture: Odds.ChartOptions = { mode, width: 400, height: 300 };
const series: Odds.ChartSeries = { label: "Always 1", distribution: { ...exact, outcomes: [certain] } };
export const charts: string[] = [histogram(exact, text), histogram(sampled), svgChart([series], picture)];
