import { DiceError, invalidArgument } from "../errors";
import { Engine, type EngineOptions } from "../roller/engine";
import type { Variables } from "../roller/variables";
import type { DiceNode } from "../syntax/tree";
import { warningsFor, type DiceWarning } from "./warnings";

export interface ValidateOptions extends EngineOptions {
  /** When given, a variable that is not among them is an error. Otherwise any name passes. */
  variables?: Variables;
}

export type Validation = { valid: true; tree: DiceNode; warnings: DiceWarning[] } | { valid: false; error: DiceError };

/** Finds every fault that can be known without rolling, and warns of likely slips. Never throws and never rolls. */
export function validate(text: string, options?: ValidateOptions): Validation {
  try {
    const engine = new Engine(options);
    engine.dryRun(text, options?.variables);
    return { valid: true, ...warningsFor(text, engine, options?.variables) };
  } catch (cause) {
    const error =
      cause instanceof DiceError ? cause : Object.assign(invalidArgument("The options cannot be read."), { cause });
    return { valid: false, error };
  }
}
