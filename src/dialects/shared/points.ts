// Translates compare points. In most rollers `>4` means more than 4. Natively, as in Roll20, it means 4 or more, and
// more than 4 is `>>4`.
import { meets } from "../../rules/comparison";
import type { CompareOperation, DiceNode, TargetMod } from "../../syntax/tree";

const NATIVE: Record<string, CompareOperation> = {
  "=": "=",
  "==": "=",
  "<=": "<",
  ">=": ">",
  "<": "<<",
  ">": ">>",
  "<>": "<>",
  "!=": "<>",
  "/=": "<>",
};

/** For each native comparison, the one that is met exactly when it is not. */
export const OPPOSITE: Record<CompareOperation, CompareOperation> = {
  "=": "<>",
  "<>": "=",
  "<": ">>",
  ">>": "<",
  ">": "<<",
  "<<": ">",
};

/** A compare point such as `>>4`. Unlike any `TargetMod`, it always has an operator, and its value is never lazy. */
export interface ComparePoint extends TargetMod {
  mod: CompareOperation;
  value: DiceNode;
}

/** The native comparison for an operator as other rollers write it. */
export function strictComparison(operator: string): CompareOperation {
  return NATIVE[operator];
}

export function nativePoint(mod: CompareOperation, value: DiceNode): ComparePoint {
  return { type: "target", mod, value };
}

/** Whether it is certain that no value meets both compare points. */
export function areDisjoint(a: ComparePoint, b: ComparePoint): boolean {
  if (a.value.type !== "number" || b.value.type !== "number") return false;
  const [first, second] = [a.value.value, b.value.value];
  // The two numbers cut the number line into five parts, and each point treats all the values in a part alike.
  const samples = [-Infinity, first, (first + second) / 2, second, Infinity];
  return !samples.some((value) => meets(value, a.mod, first) && meets(value, b.mod, second));
}

export function strictPoint(operator: string, value: DiceNode): ComparePoint {
  return nativePoint(NATIVE[operator], value);
}
