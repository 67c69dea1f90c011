import type { CompareOperation, MathOperation, TreePart } from "../syntax/tree";
import { notFinite } from "./run";

/** Whether `value` meets a compare point. Nothing meets or is met by NaN. */
export function meets(value: number, mod: CompareOperation | null | undefined, target: number): boolean {
  switch (mod) {
    case ">":
      return value >= target;
    case "<":
      return value <= target;
    case ">>":
      return value > target;
    case "<<":
      return value < target;
    case "<>":
      return value < target || value > target;
    case "=":
    case null:
    case undefined:
      return value === target;
  }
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
  if (right === 0) throw notFinite(node, "The roll divides by zero.");
  if (left !== left || right !== right) return NaN;
  throw notFinite(node, result === result ? "The result is too large." : "The result is not a real number.");
}

/** Counts and sides round to the nearest whole number, and a negative one is 0. */
export function toCount(value: number): number {
  return value < 0 ? 0 : Math.round(value);
}
