import type { DiceError } from "../errors";
import type { TreePart } from "./tree";

/** What the thrower of an error knows that can later give it a span and a suggestion. */
interface Hint {
  /** The part of the tree at fault. */
  culprit?: TreePart;
  /** Whole corrected texts, best first. */
  fixes?: string[];
  /** The names that would have been known in place of the culprit's. */
  knownNames?: string[];
}

const hints = new WeakMap<DiceError, Hint>();

export function hinted<E extends DiceError>(error: E, hint: Hint): E {
  hints.set(error, hint);
  return error;
}

export function hintOf(error: DiceError): Hint {
  return hints.get(error) ?? {};
}
