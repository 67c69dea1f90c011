// Walking a roll object: listing the rolls and dice inside it, and checking one that comes from outside.
import { invalidArgument } from "../../errors";
import { playProblem } from "../../messages/play";
import { inputsOf, partsOfRoll } from "../../roller/rollParts";
import type { DieRoll, FateDieRoll, Roll, RollBase } from "../../roller/rollTypes";

/** One die of a roll. */
export type RolledDie = DieRoll | FateDieRoll;

export function isDie(roll: Roll): roll is RolledDie {
  return roll.type === "roll" || roll.type === "fateroll";
}

/** A term's dice as they stood before any sort. */
export function inThrownOrder(dice: RolledDie[]): RolledDie[] {
  return [...dice].sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}

/** `roll` and every roll inside it, parents first. */
export function rollsIn(roll: Roll, found: Roll[] = []): Roll[] {
  found.push(roll);
  for (const part of partsOfRoll(roll)) rollsIn(part, found);
  for (const input of inputsOf(roll) ?? []) rollsIn(input, found);
  return found;
}

/** The names of the variables that a roll binds or reads. */
function namesIn(roll: Roll): string[] {
  if (roll.type === "program") return roll.bindings.map(({ name }) => name);
  if (roll.type === "call") return [...(roll.parameters ?? [])];
  return roll.type === "variable" ? [roll.name] : [];
}

/** Whether the fields of this one roll, leaving aside the rolls inside it, are safe to read. */
function hasValidFields(roll: Roll): boolean {
  // dice-roller-parser stores the sides of `d%` as text.
  if (!Number.isFinite(roll.type === "number" ? +roll.value : roll.value)) return false;
  if (![roll.label ?? "", ...(roll.labels ?? []), ...namesIn(roll)].every((text) => typeof text === "string")) {
    return false;
  }
  if (isDie(roll)) {
    return (
      Number.isFinite(roll.roll) && Array.isArray(roll.previous ?? []) && Number.isInteger(roll.origin?.cause ?? 0)
    );
  }
  if (roll.type === "die") return roll.rolls.every(isDie);
  return !("ops" in roll) || roll.ops.length === roll.dice.length - 1;
}

/** People store rolls as JSON, so a roll from outside is checked before anything reads it. */
export function checkedRoll(roll: RollBase): Roll {
  try {
    if (rollsIn(roll as Roll).every(hasValidFields)) return roll as Roll;
  } catch {
    // A part is missing, is of no known type, or holds itself.
  }
  throw invalidArgument(playProblem("malformedRoll"));
}

/** Every die of a roll in the order shown, dropped and rerolled ones too. They are the roll's own objects. */
export function diceOf(roll: RollBase): RolledDie[] {
  return rollsIn(checkedRoll(roll)).filter(isDie);
}
