import { odds, simulate, type Distribution, type DistributionJson, type NamedOutcome } from "dicewright/odds";

const hit: NamedOutcome = { text: "hit", probability: 0.5 };
const figures = { mean: 0, variance: 0, standardDeviation: 0, median: 0, mode: 0, tail: 0, min: 0, max: 0 };
const json = { ...figures, method: "exact", outcomes: [], named: [hit] } satisfies DistributionJson;
const always = (): number => 1;
const byHand: Distribution = {
  ...json,
  chanceOf: (text) => (text === hit.text ? hit.probability : 0),
  exactly: always,
  atLeast: always,
  atMost: always,
  percentile: () => 0,
  toJSON: () => json,
};

const distributions: Distribution[] = [
  byHand,
  odds("1d20+@str.mod", { variables: { str: { mod: 2 } } }),
  ...["1d6"].map(odds),
  ...["1d6"].map(simulate),
];
export const chances: number[] = distributions.map((each) => each.successChance ?? each.chanceOf(each.named[0].text));
