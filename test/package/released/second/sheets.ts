import { DiceRoller } from "dicewright";
import { createSheet, parseTemplate, rollStat, runAlias } from "dicewright/sheets";
import type * as Sheets from "dicewright/sheets";

const templateOptions: Sheets.TemplateOptions = { roller: new DiceRoller() };
const warning: Sheets.TemplateWarning = { code: "OURS", reason: "ours", values: {}, message: "Hm.", path: "total" };
const template: Sheets.Template = { ...parseTemplate("{}", templateOptions), forceDistrib: true, warnings: [warning] };

interface Stats {
  strength: number;
}
interface Notes {
  title: string;
}
interface Counters {
  ki: Sheets.Counter;
}
interface Slots {
  1: number;
}
const stats: Stats = { strength: 12 };
const options: Sheets.SheetOptions<Notes, Counters, Slots> = {
  variables: { title: "Monk" },
  counters: { ki: { value: 1 } },
  spellSlots: { 1: 4 },
};
const sheet = createSheet(template, stats, options);

const { roll, parts } = rollStat(sheet, "strength", { expression: "1d4" });
export const bulk: Sheets.SheetRoll = { roll, parts: parts ?? [{ roll }] };
export const text: string = runAlias("{{ctx.author}}", { sheet, values: { ctx: { author: "Kim" } } }).text;

interface DrawnCounter extends Sheets.Counter {
  shape: { sides: number };
}
const round = { value: 1, shape: "circle", resetTo: "dawn", resetBy: "the GM" };
export const ownCounters = (drawn: DrawnCounter): Sheets.Counter[] => [drawn, round];
