// Interval arithmetic on a tree: the bounds that a value is certain to lie within. They keep translations short.
// Foundry's `(@n)d6` needs a `±` in case the count is negative, but `(1d4)d6` does not.
import { partsOf } from "../../syntax/shape";
import type { DiceNode, FullRoll, MathOperation } from "../../syntax/tree";

export type Range = [least: number, most: number];

const ANYTHING: Range = [-Infinity, Infinity];

function rangeCovering(values: number[]): Range {
  return values.some(Number.isNaN) ? ANYTHING : [Math.min(...values), Math.max(...values)];
}

export function rangeAfter([a, b]: Range, op: MathOperation, [c, d]: Range): Range {
  const isFixed = a === b && c === d;
  switch (op) {
    case "+":
      return rangeCovering([a + c, b + d]);
    case "-":
      return rangeCovering([a - d, b - c]);
    case "*":
      return rangeCovering([a * c, a * d, b * c, b * d].map((product) => product || 0));
    case "/":
      return c > 0 || d < 0 ? rangeCovering([a / c, a / d, b / c, b / d]) : ANYTHING;
    case "%":
      return isFixed ? rangeCovering([a % c]) : a >= 0 ? [0, b] : ANYTHING;
    case "**":
      return isFixed ? rangeCovering([a ** c]) : a >= 0 ? [0, Infinity] : ANYTHING;
  }
}

/** The lower bound is never above 0, because a group around the dice may drop them all. */
function diceRange({ count, die, mods, stages = [], targets, signed }: FullRoll): Range {
  const modifiers = [...mods, ...stages.flat()];
  if (signed || modifiers.some(({ type }) => type === "score")) return ANYTHING;
  if (targets) return targets.some(({ type }) => type === "failure") ? ANYTHING : [0, Infinity];
  if (die.type === "fate" || die.type === "lazy") return ANYTHING;
  if (die.type === "number" && count.type === "number" && !modifiers.length) return [0, die.value * count.value];
  const values = [
    ...(die.type === "faces" ? die.faces : []),
    ...modifiers.flatMap((each) => (each.type === "max" ? each.expr : each.type === "replace" ? each.to : [])),
  ];
  return values.every((value) => value.type === "number" && value.value >= 0) ? [0, Infinity] : ANYTHING;
}

export function rangeOf(node: DiceNode): Range {
  if (node.type === "number") return [node.value, node.value];
  if (node.type === "die") return diceRange(node);
  if (node.type === "check") return [0, 1];
  if (node.type === "negate") return rangeAfter([0, 0], "-", rangeOf(node.expr));
  if (node.type === "expression") {
    return node.ops.reduce((range, { op, tail }) => rangeAfter(range, op, rangeOf(tail)), rangeOf(node.head));
  }
  if (node.type === "mathfunction") {
    const [least, most] = rangeOf(node.expr);
    const ends = [Math[node.op](least), Math[node.op](most)];
    return rangeCovering(node.op === "abs" && least < 0 && most > 0 ? [0, ...ends] : ends);
  }
  if (node.type === "call" && (node.name === "min" || node.name === "max") && node.args.length > 1) {
    const pick = Math[node.name];
    return node.args.map(rangeOf).reduce(([a, b], [c, d]) => [pick(a, c), pick(b, d)]);
  }
  return ANYTHING;
}

export function isNeverNegative(node: DiceNode): boolean {
  return rangeOf(node)[0] >= 0;
}

/** The value of arithmetic on plain numbers. */
export function constantOf(node: DiceNode): number | undefined {
  if (node.type === "number") return node.value;
  const [least, most] = rangeOf(node);
  const isFixed = least === most && Number.isFinite(least);
  return isFixed && !partsOf(node).some(({ type }) => type === "die" || type === "variable") ? least : undefined;
}
