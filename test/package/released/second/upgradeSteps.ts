// Code that compiled with this release and no longer does. docs/upgrading.md has a step for each line. The narrower
// types would be untrue of what is returned today.
import type { Roll20Sheet, SheetWarning } from "dicewright/roll20";
import type { Counter } from "dicewright/sheets";

// @ts-expect-error: `readSheet` gives version 2.
export const versionOf = (sheet: Roll20Sheet): 1 => sheet.version;
// @ts-expect-error: there are more codes.
export const advice: Record<SheetWarning["code"], string> = { SCRIPTED_SHEET: "Roll it by hand." };
// @ts-expect-error: a counter has a `resetTo` of its own, which is a number or text.
export const flagged = (counter: { value: number; resetTo: boolean }): Counter => counter;
