// What a player asked to roll, and the text of the messages about it.
import { DiceError, validate, type DiceWarning, type Roll, type ValidateOptions } from "dicewright";
import { readingWith } from "../notation.js";
import { LONGEST_MESSAGE } from "../replies.js";
import type { SavedRolls } from "../saved/SavedRolls.js";
import { definitionsUsedBy } from "../saved/shown.js";
import { renderer } from "../text.js";
import { withoutPrivateMark, type Audience } from "./audience.js";

export interface Request {
  text: string;
  /** It holds the saved rolls as they were, so that the buttons still work after one is changed. */
  reading: ValidateOptions;
  audience: Audience;
  /** The lines that show the saved rolls that it uses. */
  definitions: string[];
  warning?: DiceWarning;
}

/** Throws any mistake that can be found without dice. Only its author sees that, since nothing was rolled. */
export function readRequest(typed: string, saved: SavedRolls, userId: string): Request {
  const reading = readingWith(saved.definitionsOf(userId));
  const asTyped = validate(typed, reading);
  const { text, audience } = withoutPrivateMark(typed, asTyped);
  const checked = audience === "everyone" ? asTyped : validate(text, reading);
  if (!checked.valid) throw checked.error;
  const definitions = definitionsUsedBy(checked.tree, saved.of(userId));
  return { text, reading, audience, definitions, warning: checked.warnings[0] };
}

/**
 * A failure after the dice are thrown is an outcome, for the roll's whole audience. If it were private, a roll that
 * divides by zero on a low die could be tried unseen until it came up high.
 */
export function outcomeOf(roll: () => Roll): Roll | DiceError {
  try {
    return roll();
  } catch (error) {
    if (error instanceof DiceError) return error;
    throw error;
  }
}

export function textOf(outcome: Roll | DiceError): string {
  return outcome instanceof DiceError ? `The roll failed. ${renderer.renderError(outcome)}` : renderer.render(outcome);
}

/** The saved rolls always fit. The warning is left out if they leave no room for it. */
export function contentOf(heading: string, outcome: Roll | DiceError, { definitions, warning }: Request): string {
  const content = [heading, textOf(outcome), ...definitions].join("\n");
  const warned = warning ? `${content}\n${renderer.renderError(warning)}` : content;
  return warned.length <= LONGEST_MESSAGE ? warned : content;
}
