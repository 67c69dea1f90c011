import type { CompareOperation, MathOperation, TreePart } from "../syntax/tree";
import { notFinite } from "./run";

/** For each comparison, the bits of what it accepts: 1 less, 2 equal, 4 greater. */
const ACCEPTS: Record<CompareOperation, number> = { "<<": 1, "=": 2, "<": 3, ">>": 4, "<>": 5, ">": 6 };

export function acceptedBy(mod: CompareOperation | null | undefined): number {
  return ACCEPTS[mod ?? "="];
}

/** Has no branches, since a processor cannot predict dice. Nothing is accepted beside NaN. */
export function isAccepted(value: number, accepted: number, target: number): boolean {
  return ((+(value < target) | (+(value === target) << 1) | (+(value > target) << 2)) & accepted) !== 0;
}

/** Whether `value` meets a compare point. */
export function meets(value: number, mod: CompareOperation | null | undefined, target: number): boolean {
  return isAccepted(value, acceptedBy(mod), target);
}

export function operate(left: number, op: MathOperation, right: number): number {
  switch (op) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "%":
      return left % right;
    case "**":
      return left ** right;
  }
}

/** One step of arithmetic, which must be finite. NaN, a dry run's "unknown", passes through. */
export function calculate(left: number, op: MathOperation, right: number, node: TreePart): number {
  const result = operate(left, op, right);
  if (result - result === 0) return result + 0;
  if (right === 0 && (op === "/" || op === "%")) throw notFinite(node, "The roll divides by zero.");
  if (left !== left || right !== right) return NaN;
  throw notFinite(node, result === result ? "The result is too large." : "The result is not a real number.");
}

/** Counts and sides round to the nearest whole number, and a negative one is 0. */
export function toCount(value: number): number {
  return value < 0 ? 0 : Math.round(value);
}
