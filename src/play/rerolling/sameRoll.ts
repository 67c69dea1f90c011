// Compares a stored roll with its replay, part by part. This is how `reroll` knows that a roll of `2d6+1` is not one of
// `2d6+2`. Deep equality would be too strict, since the roll may have been stored as JSON by an older version.
import { inputsOf, partsOfRoll } from "../../roller/rollParts";
import type { Roll } from "../../roller/rollTypes";
import { isDie } from "../rolls/parts";

/**
 * The fields that identify a roll's text and result. Any other field is derived from these, or was added by the host.
 */
const FIELDS = [
  "type",
  "value",
  "valid",
  "total",
  "label",
  "roll",
  "name",
  "names",
  "parameters",
  "op",
  "ops",
  "mod",
  "modifiers",
  "separate",
];
/** Older rolls lack these, so each is compared only if the stored roll has it. */
const NEWER_FIELDS = ["notation", "text", "parts", "droppedBy", "rerolledBy", "explodedBy"];

function isSameField(stored: unknown, replayed: unknown): boolean {
  if (typeof replayed === "number") {
    // An older roll may hold 0.30000000000000004 where the roller now gives 0.3.
    const tolerance = Number.isInteger(stored) ? 0 : 1e-9 * (1 + Math.abs(replayed));
    return stored != null && Math.abs(Number(stored) - replayed) <= tolerance;
  }
  // A field that is missing equals one that is null, false or empty.
  if (!Array.isArray(replayed)) return (stored || "") === (replayed || "");
  return (
    Array.isArray(stored) &&
    stored.length === replayed.length &&
    replayed.every((item, at) => isSameField(stored[at], item))
  );
}

function areSameRolls(stored: Roll[], replayed: Roll[]): boolean {
  return stored.length === replayed.length && replayed.every((roll, index) => isSameRoll(stored[index], roll));
}

/** Whether a stored roll is the one that was `replayed` from its faces. */
export function isSameRoll(stored: Roll, replayed: Roll): boolean {
  const agrees = (field: string): boolean => isSameField(stored[field as keyof Roll], replayed[field as keyof Roll]);
  const inputs = inputsOf(stored);
  return (
    FIELDS.every(agrees) &&
    NEWER_FIELDS.every((field) => !(field in stored) || agrees(field)) &&
    (!isDie(replayed) || agrees("die")) &&
    areSameRolls(partsOfRoll(stored), partsOfRoll(replayed)) &&
    (!inputs || areSameRolls(inputs, inputsOf(replayed) ?? []))
  );
}
