// The roll object of each die in a term.
import { FATE_DIE } from "../../rules/die";
import { isReplaced, type Entry } from "../../rules/pool";
import type { FullRoll } from "../../syntax/tree";
import type { CriticalType, DieRoll, FateDieRoll } from "../rollTypes";
import { isMark, modifiersBeforeMarks, numberDice } from "../legacy";
import { notationOf } from "./results";

type Face = DieRoll | FateDieRoll;

function defaultCritical({ natural, die }: Entry): CriticalType {
  if (die.faces || die.bottom !== 1) return null;
  return natural === die.top ? "success" : natural === 1 ? "failure" : null;
}

/** For a term with `cs` or `cf`, each of which replaces its default. */
function markedCritical(term: FullRoll): (entry: Entry) => CriticalType {
  const written = new Set(term.mods.map((each) => each.type));
  const beforeMarks = modifiersBeforeMarks(term);
  return (entry) => {
    const preset = defaultCritical(entry);
    if (entry.removedBy && beforeMarks.has(entry.removedBy.modifier)) return preset;
    return entry.critical ?? (written.has(preset === "success" ? "crit" : "critfail") ? null : preset);
  };
}

function dieRoll(entry: Entry, order: number, isTested: boolean, critical: CriticalType): Face {
  const { die, removedBy, explodedBy } = entry;
  // A test looks at the face, whatever `score{…}` made of it.
  const scored = isTested ? undefined : entry.scored;
  const success = isTested || !!scored?.isCounted;
  const shown = scored && !success && !removedBy ? scored.worth : entry.value;
  const value = success ? (removedBy ? 0 : (scored?.worth ?? entry.score)) : shown;
  const valid = !removedBy;
  const matched = valid && entry.matchSize > 0;
  const roll: Face =
    die === FATE_DIE
      ? { matched, order, roll: shown, success, type: "fateroll", valid, value, ...(critical && { critical }) }
      : { critical, die: die.sides, matched, order, roll: shown, success, type: "roll", valid, value };
  if (removedBy) {
    if (isReplaced(entry)) roll.rerolledBy = notationOf(removedBy);
    else roll.droppedBy = notationOf(removedBy);
  }
  if (explodedBy) roll.explodedBy = notationOf(explodedBy);
  if (entry.natural !== shown) roll.natural = entry.natural;
  if (entry.parts) roll.parts = entry.parts;
  if (entry.text !== undefined) roll.text = entry.text;
  if (entry.origin) roll.origin = { cause: entry.origin.cause.index, draw: entry.origin.draw };
  if (entry.previous) roll.previous = entry.previous;
  return roll;
}

function sortDice(dice: Face[], direction: number): void {
  dice.forEach((die, position) => (die.position = position));
  dice.sort((a, b) => direction * (a.roll - b.roll)).forEach((die, order) => (die.order = order));
}

/** The dice of `term`, which are the `entries` from `start` to `end`. */
export function dieRolls(term: FullRoll, entries: Entry[], start: number, end: number, isTested: boolean): Face[] {
  const criticalOf = term.mods?.some(isMark) ? markedCritical(term) : defaultCritical;
  const dice = new Array<Face>(end - start);
  for (let index = start; index < end; index++) {
    // A cause always lies before the dice that follow from it, so its index is set by the time that they need it.
    entries[index].index = index - start;
    dice[index - start] = dieRoll(entries[index], index - start, isTested, criticalOf(entries[index]));
  }
  if (term.mods?.length || term.stages) numberDice(dice);
  if (term.sort) sortDice(dice, term.sort.asc ? 1 : -1);
  return dice;
}
