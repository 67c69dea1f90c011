import { DiceRoller, type Variables } from "dicewright";
import type { Character } from "dicewright/chat";
import { createSheet, parseTemplate, rest, rollSkill, rollStat } from "dicewright/sheets";
import { runAlias, toCharacter, toVariables } from "dicewright/sheets";
import type * as Sheets from "dicewright/sheets";

const strength: Sheets.Statistic = { min: 1, max: 20 };
const extreme: Sheets.CustomCritical = { sign: "<=", value: "$/5", onNaturalDice: false, affectSkill: true };
const template: Sheets.Template = {
  charName: false,
  statistics: { strength, might: { combination: "strength*2", exclude: true } },
  critical: {},
  customCritical: { extreme },
  damage: { jab: "1d4" },
};
export const templates: Sheets.Template[] = [
  parseTemplate({ ...template, total: 20, diceType: "1d20+$", critical: { success: 20, failure: 1 } }),
  ...["{}"].map(parseTemplate),
];

const ki: Sheets.Counter = { value: 1, min: 0, max: "level", reset: "short", display: "bubble" };
const options: Sheets.SheetOptions = {
  name: "Ada",
  variables: { level: 3, title: "Monk" },
  counters: { ki, gold: { value: 9 } },
  spellSlots: { 1: 4, 2: { current: 1, max: 2 } },
  hp: { max: 20 },
};
export const firstCounter: Sheets.Counter | undefined = options.counters?.ki;

interface OwnedSheet extends Sheets.Sheet {
  ownerId: string;
}
const sheet: OwnedSheet = {
  version: 1,
  template,
  stats: {},
  variables: {},
  counters: {},
  spellSlots: {},
  ownerId: "1",
};
export const sheets: Sheets.Sheet[] = [
  createSheet(template, { strength: "12" }, options),
  rest({ ...sheet, spellSlots: { 1: { current: 0, max: 2 } }, hp: { current: 1, max: 9, temp: 0 } }, "long"),
  (["short", "long"] as const).reduce<Sheets.Sheet>(rest, sheet),
];
export const converted: [Variables, Character] = [toVariables(sheet), toCharacter(sheet)];

const roller = new DiceRoller();
const rollOptions: Sheets.SheetRollOptions = { roller };
export const rolls: Sheets.SheetRoll[] = [
  rollStat(sheet, "strength", rollOptions),
  rollSkill(sheet, "jab"),
  { roll: roller.roll("1d20"), success: true, critical: "extreme" },
];

const aliasOptions: Sheets.AliasOptions = { sheet, args: ["Bo"], roller, functions: { twice: (x: number) => 2 * x } };
export const results: Sheets.AliasResult[] = [runAlias("{{twice(2)}}", aliasOptions), { text: "4", sheet }];
