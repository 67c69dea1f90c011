import { DiceRollError } from "../errors";
import { Engine } from "../roller/engine";
import type { Variables } from "../roller/variables";
import { quote } from "../text";
import { toNative } from "./notation";

/** The value of a formula of named numbers that may not roll dice: a combined stat, or a counter's bound. */
export function fixedValue(formula: string, variables: Variables, engine = new Engine()): number {
  const value = engine.dryRun(toNative(formula, Object.keys(variables)).text, variables);
  if (Number.isNaN(value)) throw new DiceRollError("INVALID_ARGUMENT", `${quote(formula)} may not roll dice.`);
  return value;
}
