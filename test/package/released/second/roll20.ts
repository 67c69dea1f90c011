import type { Character, Message } from "dicewright/chat";
import { applyTemplate, findRoll, listRolls, readCharacter, readMacros, readSheet } from "dicewright/roll20";
import type * as Roll20 from "dicewright/roll20";

const warning: Roll20.SheetWarning = { code: "SCRIPTED_SHEET", reason: "scripted", values: {}, message: "Scripts." };
const stored: Roll20.Roll20Sheet = {
  version: 1,
  defaults: { hp: 9 },
  buttons: { jab: "/r 1d4" },
  scripted: [],
  sections: {},
  translations: {},
  formulas: [],
  templates: {
    attack: {
      source: "<b>{{name}}</b>",
      rules: [
        { steps: [{ classes: ["sheet-off"] }], look: { display: "none" } },
        { steps: [{ tag: "b", classes: [], isChild: true, sibling: "next" }], look: { bold: true, grey: true } },
      ],
    },
  },
  warnings: [warning],
};

const sheetOptions: Roll20.SheetOptions = { translations: { hit: "Treffer" }, css: new Uint8Array() };
export const sheets: Roll20.Roll20Sheet[] = [readSheet(new Uint8Array(), sheetOptions), ...["<input>"].map(readSheet)];
export const isScripted: boolean = sheets[0].warnings.some(({ code }) => code === "SCRIPTED_SHEET");

const characterOptions: Roll20.CharacterOptions = { sheet: stored };
const characters: Character[] = [readCharacter({}, characterOptions), ...["{}"].map(readCharacter)];
export const macros: Record<string, string> = readMacros("{}");
export const rolls: Roll20.StoredRoll[] = [
  ...listRolls(characters[0]),
  findRoll({ name: "Ada", attributes: {} }, "jab"),
  { name: "Jab", macro: "/r 1d4", section: "attacks" },
];
export const idOf = (message: Message & { id: number }): number => applyTemplate(message, stored).id;
