import { toCount } from "./arithmetic";

export type Value = number | number[];

export interface DiceFunction {
  /** A letter for each parameter: `n` a number, `l` a list, `a` either. With a final `*`, more numbers may follow. */
  parameters: string;
  /** Throws, with the rest of a sentence, for arguments that it cannot take. */
  apply: (...args: never[]) => Value;
  /** The length of the list that it would return, where its arguments do not bound that. */
  size?: (...args: number[]) => number;
  isHost?: boolean;
}

function position(index: number, length: number): number {
  const rounded = Math.round(index);
  if (rounded >= 0 && rounded < length) return rounded;
  throw new Error(`position ${index} is outside the list, which counts from 0.`);
}

function factorial(value: number): number {
  if (value < 0 || value % 1) throw new Error("it needs a whole number, 0 or more.");
  let product = 1;
  for (let factor = 2; factor <= value && product < Infinity; factor++) product *= factor;
  return product;
}

function extreme(pick: (a: number, b: number) => number): (list: number[]) => number {
  return (list) => {
    if (!list.length) throw new Error("the list is empty.");
    return list.reduce((a, b) => pick(a, b));
  };
}

const sum = (list: number[]): number => list.reduce((a, b) => a + b, 0);
const rangeSize = (from: number, to: number): number => Math.abs(Math.round(to) - Math.round(from)) + 1;

function asNumber(value: Value): number {
  return typeof value === "number" ? value : sum(value);
}

function makeBuiltins(): Map<string, DiceFunction> {
  const [least, most] = [extreme(Math.min), extreme(Math.max)];
  // One list gives its extreme item; among several arguments, a list stands for its total as usual.
  const ofAny =
    (pick: typeof least) =>
    (...args: Value[]) =>
      pick(args.length > 1 ? args.map(asNumber) : args.flat());
  const table: Record<string, [string, DiceFunction["apply"], DiceFunction["size"]?]> = {
    floor: ["n", Math.floor],
    ceil: ["n", Math.ceil],
    round: ["n", Math.round],
    abs: ["n", Math.abs],
    sqrt: ["n", Math.sqrt],
    sign: ["n", Math.sign],
    pow: ["nn", Math.pow],
    min: ["a*", ofAny(least)],
    max: ["a*", ofAny(most)],
    id: ["n", (value: number) => value],
    neg: ["n", (value: number) => -value],
    fact: ["n", factorial],
    mod: ["nn", (a: number, b: number) => a - b * Math.floor(a / b)],
    minimum: ["l", least],
    maximum: ["l", most],
    sum: ["l", sum],
    length: ["l", (list: number[]) => list.length],
    index: ["nl", (index: number, list: number[]) => list[position(index, list.length)]],
    drop: ["nl", (count: number, list: number[]) => list.slice(toCount(count))],
    take: ["nl", (count: number, list: number[]) => list.slice(0, toCount(count))],
    reverse: ["l", (list: number[]) => [...list].reverse()],
    sort: ["l", (list: number[]) => [...list].sort((a, b) => a - b)],
    concat: ["ll", (a: number[], b: number[]) => a.concat(b)],
    replicate: ["nn", (count: number, item: number) => new Array(toCount(count)).fill(item), toCount],
    between: [
      "nn",
      (from: number, to: number) =>
        Array.from({ length: rangeSize(from, to) }, (_, step) => Math.round(from) + (to < from ? -step : step) + 0),
      rangeSize,
    ],
    set: [
      "nnl",
      (index: number, item: number, list: number[]) =>
        Object.assign([...list], { [position(index, list.length)]: item }),
    ],
    insert: [
      "nnl",
      (index: number, item: number, list: number[]) =>
        list.slice(0, position(index, list.length + 1)).concat(item, list.slice(Math.round(index))),
    ],
  };
  return new Map(Object.entries(table).map(([name, [parameters, apply, size]]) => [name, { parameters, apply, size }]));
}

export const BUILTINS = /*#__PURE__*/ makeBuiltins();
