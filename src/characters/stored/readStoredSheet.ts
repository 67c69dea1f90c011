// Hosts store sheets as JSON, and may hand back anything. So every public function starts with `readStoredSheet`, which
// checks the sheet and gives a copy that is safe to change.
import type { CallBudget } from "../../budget/CallBudget";
import { readNumber } from "../../files/numbers";
import { SheetFormulas } from "../sheet/SheetFormulas";
import type { Counter, Sheet } from "../types";
import { withoutUndefined, JsonField } from "./JsonField";
import { readTemplate } from "./readTemplate";

export const RESETS = ["short", "long", "none"] as const;
export const DISPLAYS = ["default", "bubble"] as const;
export const SHAPES = ["square", "hex", "star"] as const;
export type Shape = (typeof SHAPES)[number];

function required(field: JsonField): number {
  return field.number() ?? field.missing();
}

function numberOrText(field: JsonField): number | string | undefined {
  return typeof field.value === "string" ? field.value : field.number();
}

/** Version 1.0.0 ignored `resetTo` and `resetBy`, so a value that is no number or text is the host's own. */
function readReset({ value }: JsonField): number | string | undefined {
  return typeof value === "string" ? value : readNumber(value);
}

/** Version 1.0.0 ignored `shape` too, so one that is not ours, such as "circle", is the host's own. */
export function knownShape(value: unknown): Shape | undefined {
  return typeof value === "string" ? SHAPES.find((shape) => shape === value.trim().toLowerCase()) : undefined;
}

function readCounter(field: JsonField): Counter {
  const { value, min, max, reset, resetTo, resetBy, display, shape } = field.fields(
    "value",
    "min",
    "max",
    "reset",
    "resetTo",
    "resetBy",
    "display",
    "shape",
  );
  return withoutUndefined({
    value: required(value),
    min: numberOrText(min),
    max: numberOrText(max),
    reset: reset.choice(RESETS),
    resetTo: readReset(resetTo),
    resetBy: readReset(resetBy),
    display: display.choice(DISPLAYS),
    shape: knownShape(shape.value),
  });
}

/** Spell slots or hit points. Both `4` and `{ max: 4 }` mean `{ current: 4, max: 4 }`. */
function readCurrentAndMax(field: JsonField): { current: number; max: number } {
  if (typeof field.value !== "object") return { current: required(field), max: required(field) };
  const { current, max } = field.fields("current", "max");
  return { current: current.number() ?? required(max), max: required(max) };
}

function readHitPoints(field: JsonField): Sheet["hp"] {
  if (field.isUnset) return undefined;
  const temp = typeof field.value === "object" ? field.fields("temp").temp.number() : 0;
  return { ...readCurrentAndMax(field), temp: temp ?? 0 };
}

/** Text that is no formula, such as a `resetTo` of "dawn", is the host's own too. Only the whole sheet can tell. */
function withoutHostsResets(sheet: Sheet, budget: CallBudget): Sheet {
  let formulas: SheetFormulas | undefined;
  for (const counter of Object.values(sheet.counters)) {
    for (const key of ["resetTo", "resetBy"] as const) {
      const written = counter[key];
      if (typeof written !== "string") continue;
      formulas ??= new SheetFormulas(sheet, budget);
      if (!formulas.isFormula(written, { mayRollDice: key === "resetBy" })) delete counter[key];
    }
  }
  return sheet;
}

/** Top-level keys that are not ours, such as a host's `ownerId`, are kept. */
export function readStoredSheet(source: unknown, budget: CallBudget): Sheet {
  const root = new JsonField(source, { code: "INVALID_SHEET", budget });
  const keys = root.fields("version", "name", "template", "stats", "variables", "counters", "spellSlots", "hp");
  if (readNumber(keys.version.value) !== 1) keys.version.fail("sheetVersion");
  // Keys match in any case, but `hp` and `name` are optional, so an `HP` or a `Name` may be the host's own key. `HP` is
  // ours only if `version` is not written exactly either, and `Name` only if it holds text.
  const hp = root.at("version").isUnset ? keys.hp : root.at("hp");
  const name = typeof keys.name.value === "string" ? keys.name : root.at("name");
  const sheet = withoutUndefined<Sheet>({
    ...(source as object),
    version: 1,
    name: name.text(),
    template: readTemplate(keys.template),
    stats: keys.stats.record(required),
    variables: keys.variables.record((field) => numberOrText(field) ?? field.missing()),
    counters: keys.counters.record(readCounter),
    spellSlots: keys.spellSlots.record(readCurrentAndMax),
    hp: readHitPoints(hp),
  });
  return withoutHostsResets(sheet, budget);
}
