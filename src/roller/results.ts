// Builds roll objects from the pool.
import type { DiceNode, FullRoll } from "../syntax/tree";
import { FATE_DIE } from "./die";
import { isReroll } from "./modifiers/chain";
import type { Entry } from "./pool";
import type { CriticalType, DieRoll, FateDieRoll, NumberRoll, Roll, RollBase } from "./rollTypes";
import { notationOf } from "./rules";

/** What every roll object starts with, for the kinds that are not built often enough to spell it out. */
export function common(value: number): Omit<RollBase, "type"> {
  return { value, success: false, valid: true, order: 0 };
}

export function numberRoll(value: number): NumberRoll {
  return { type: "number", value, success: false, valid: true, order: 0 };
}

/** Copies a node's labels and comment to its roll, which may already have those of an inline roll's inside. */
export function labelRoll(roll: Roll, { label, labels, comment }: DiceNode): Roll {
  if (labels) roll.labels = [...(roll.labels ?? []), ...labels];
  if (comment) roll.comment = comment;
  if (label) roll.label = roll.label && !comment ? `${roll.label} ${label}` : label;
  return roll;
}

function defaultCritical({ natural, die }: Entry): CriticalType {
  if (die.faces || die.bottom !== 1) return null;
  return natural === die.top ? "success" : natural === 1 ? "failure" : null;
}

/** For a term with `cs` or `cf`, each of which replaces its default. */
function markedCritical(entry: Entry, { mods }: FullRoll): CriticalType {
  const firstMark = mods.findIndex(({ type }) => type === "crit" || type === "critfail");
  const remover = entry.removedBy?.source.modifier;
  // As in dice-roller-parser, a die removed by a modifier written before the marks keeps its default.
  if (remover && mods.slice(0, firstMark).some((modifier) => modifier === remover)) return defaultCritical(entry);
  const preset = defaultCritical(entry);
  return (
    entry.critical ?? (mods.some(({ type }) => type === (preset === "success" ? "crit" : "critfail")) ? null : preset)
  );
}

/** `marked` is the term, if it has `cs` or `cf`. */
export function dieRoll(entry: Entry, order: number, success: boolean, marked?: FullRoll): DieRoll | FateDieRoll {
  const { die, removedBy, explodedBy, value: shown } = entry;
  const value = success ? (removedBy ? 0 : entry.score) : shown;
  const valid = !removedBy;
  const matched = valid && entry.matchSize > 0;
  const critical = marked ? markedCritical(entry, marked) : defaultCritical(entry);
  const roll: DieRoll | FateDieRoll =
    die === FATE_DIE
      ? { matched, order, roll: shown, success, type: "fateroll", valid, value, ...(critical && { critical }) }
      : { critical, die: die.sides, matched, order, roll: shown, success, type: "roll", valid, value };
  if (removedBy) {
    if (isReroll(removedBy) || removedBy.type === "unique") roll.rerolledBy = notationOf(removedBy);
    else roll.droppedBy = notationOf(removedBy);
  }
  if (explodedBy) roll.explodedBy = notationOf(explodedBy);
  if (entry.natural !== shown) roll.natural = entry.natural;
  if (entry.parts) roll.parts = entry.parts;
  if (entry.text !== undefined) roll.text = entry.text;
  return roll;
}

/** Records on the roll of a group's member what the group's modifiers did to it. */
export function markMember(roll: Roll, entry: Entry, isTested: boolean): Roll {
  if (entry.removedBy) {
    roll.valid = false;
    roll.droppedBy = notationOf(entry.removedBy);
  }
  if (entry.matchSize) roll.inMatch = true;
  if (isTested) {
    roll.success = true;
    roll.total = roll.value;
    roll.value = entry.score;
  }
  return roll;
}
