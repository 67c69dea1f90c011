import { DiceRoller, type Dialect, type DiceNode } from "dicewright";
import { diceSets, fromOptions, randsum, shellbot, strict, tablebot, toOptions } from "dicewright/dialects";
import type { RandsumComparison, RandsumModifiers, RandsumOptions } from "dicewright/dialects";

const dialects: Dialect[] = [diceSets, randsum, shellbot, strict, tablebot];
export const rollers = new Map(dialects.map((dialect) => [dialect.name, new DiceRoller({ dialect })]));

const low: RandsumComparison = { exact: [1], lessThan: 3, lessThanOrEqual: 2 };
const modifiers: RandsumModifiers = {
  cap: { greaterThan: 5, greaterThanOrEqual: 6 },
  replace: [{ from: low, to: 3 }],
  reroll: low,
  explode: true,
  compound: 2,
  penetrate: false,
  unique: true,
  drop: { ...low, lowest: 1 },
  keep: { highest: 2 },
  countSuccesses: { threshold: 5, botchThreshold: 1 },
  multiply: 2,
  plus: 1,
  minus: 1,
  multiplyTotal: 2,
};
const options: RandsumOptions = { sides: 6, quantity: 4, modifiers };
export const tree: DiceNode = fromOptions(options);
export const back: RandsumOptions = toOptions(fromOptions({ sides: ["heads", 2] }));
