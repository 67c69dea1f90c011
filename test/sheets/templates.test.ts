import { readFileSync } from "node:fs";
import { DiceRoller, PlainTextRollRenderer } from "../../src";
import { runChat } from "../../src/chat";
import {
  createSheet,
  parseTemplate,
  rest,
  rollSkill,
  rollStat,
  runAlias,
  toCharacter,
  toVariables,
} from "../../src/sheets";
import { errorOf, rollerWith } from "../support/dice";

const GAME = {
  $schema: "ignored",
  total: "130",
  statistics: {
    Strength: { min: "1", max: 80, combinaison: "" },
    "Force d'Âme": { min: 0, max: "" },
    Luck: { exclude: true, max: 0 },
    Guard: { combinaison: "floor((strength + Vigour) / 2)" },
    Vigour: { combination: "force d'ame + 1" },
  },
  diceType: "1D100<=$",
  critical: { success: 1, failure: "100" },
  customCritical: {
    Major: { sign: "<=", value: "round($/2)", affectSkill: true },
    Extreme: { sign: "<=", value: "round($/5)", affectSkill: true },
    Cursed: { sign: "==", value: 66, onNaturalDice: true },
  },
  damage: {
    "Instinct (Strength)": "1d100 <= Strength",
    "Knife (thrown)": "1d100<=50",
    "Gamble (1d4*10)": "1d100<=50",
    Punch: "1d4 + {{ceil(FORCE D'ÂME / 3)}}",
  },
};
const STATS = { strength: 60, "force d'ame": "10", Luck: 5 };
const sheet = createSheet(parseTemplate(`\ufeff${JSON.stringify(GAME)}`), STATS, { name: "Ada" });

test("a template is read as Dicelette writes it", () => {
  expect(sheet.template).toMatchObject({ charName: false, total: 130, critical: { success: 1, failure: 100 } });
  expect(Object.values(sheet.template.statistics).slice(0, 3)).toEqual([
    { min: 1, max: 80 },
    { min: 0 },
    { exclude: true },
  ]);
  expect(parseTemplate({ total: 0, critical: { success: 0, failure: "" } })).toEqual({
    charName: false,
    statistics: {},
    critical: {},
    customCritical: {},
    damage: {},
  });
  expect(sheet.stats).toEqual({ Strength: 60, "Force d'Âme": 10, Luck: 5, Vigour: 11, Guard: 35 });
});

test.each([
  ["{", ""],
  [[], ""],
  [{ total: "many" }, "total"],
  [{ statistics: [] }, "statistics"],
  [{ statistics: { a: { min: 5, max: 2 } } }, "statistics.a.min"],
  [{ statistics: { a: { max: 2, combinaison: "1" } } }, "statistics.a"],
  [{ statistics: { É: {}, e: {} } }, "statistics.e"],
  [{ diceType: "1d" }, "diceType"],
  [{ diceType: "1d20 fire +$" }, "diceType"],
  ['{"damage":{"\ufffdme":"1"}}', ""],
  [{ damage: { Hit: "1d6+Might" } }, "damage.Hit"],
  [{ customCritical: { X: { sign: "=<", value: 1 } } }, "customCritical.X.sign"],
  [{ customCritical: { X: { sign: "<" } } }, "customCritical.X.value"],
])("%j is wrong at %j", (template, path) =>
  expect(errorOf(() => parseTemplate(template))).toMatchObject({ code: "INVALID_TEMPLATE", path }),
);

test.each([
  [{ strength: 81 }, "above its maximum of 80"],
  [{ strength: 0 }, "below its minimum of 1"],
  [{ Luck: 61 }, "131 points"],
  [{ Luck: undefined }, "missing"],
  [{ Charm: 1 }, "not a stat"],
])("a sheet with %j is refused", (change, problem) => {
  expect(errorOf(() => createSheet(sheet.template, { ...STATS, ...change }))).toMatchObject({
    code: "INVALID_SHEET",
    message: expect.stringContaining(problem),
  });
});

test.each([
  [{ aa: { combinaison: "bb" }, bb: { combinaison: "aa+1" } }, "`aa` → `bb` → `aa`"],
  [{ aa: { combinaison: "1d6" } }, "may not roll dice"],
  [{ aa: { combinaison: "4 mod 3" } }, "left out"],
])("the combined stats %j are refused", (statistics, problem) =>
  expect(errorOf(() => createSheet(parseTemplate({ statistics }), {})).message).toContain(problem),
);

test.each([
  [61, false, undefined],
  [60, true, undefined],
  [30, true, "Major"],
  [12, true, "Extreme"],
  [1, true, "Critical Success"],
  [100, false, "Critical Failure"],
  [66, false, "Cursed"],
])("a stat roll of %d", (face, success, critical) => {
  expect(rollStat(sheet, "STRENGTH", { roller: rollerWith(`d100:${face}`) })).toEqual({
    roll: expect.any(Object),
    success,
    critical,
  });
});

test.each([
  ["1d6>$", 4, { success: false }],
  ["1d6>$", 5, { success: true }],
  ["1d6+$", 2, { roll: { value: 6 } }],
  ["1d6 + {{ceil($ / 3)}}", 2, { roll: { value: 4 } }],
  ["1d6 > {{ceil($ / 2)}}", 3, { success: true }],
  ["1d6+Max Speed==6", 2, { success: true }],
  ["1d6!=$", 4, { success: false }],
  ["1d6r<1+$>=6", 2, { success: true }],
  ["1d6[max speed] max speed", 2, { roll: { labels: ["max speed"], comment: "max speed" } }],
])("%s, rolling %d with a stat of 4", (diceType, face, expected) => {
  const simple = createSheet(parseTemplate({ diceType, statistics: { "Max speed": {} } }), { "Max speed": 4 });
  expect(rollStat(simple, "max  speed", { roller: rollerWith(`d6:${face}`) })).toMatchObject(expected);
});

test.each([
  ["instinct", "d100:12", "Extreme"],
  ["Instinct (Strength)", "d100:1", "Extreme"],
  ["Instinct", "d100:66", undefined],
  ["Knife", "d100:1", undefined],
  ["Gamble", "d100:15 d4:3", "Major"],
  ["Punch", "d4:1", undefined],
])("the skill %s with %s", (name, dice, critical) =>
  expect(rollSkill(sheet, name, { roller: rollerWith(dice) }).critical).toBe(critical),
);

test("a skill's stat is in its last parentheses that can be rolled, and a short name must be one skill's", () => {
  const damage = { "Fight (Brawl) (かき)": "$ # vs > 3", "Fight (かぎ) (thrown)": "$" };
  const fighter = createSheet(parseTemplate({ statistics: { かき: {}, かぎ: {} }, damage }), { かき: 1, かぎ: 2 });
  expect(Object.keys(damage).map((name) => rollSkill(fighter, name).roll)).toMatchObject([
    { name: "かき", value: 1 },
    { value: 2 },
  ]);
  expect(errorOf(() => rollSkill(fighter, "Fight")).message).toContain("could be");
});

test.each([
  { value: 9, max: 3 },
  { value: 1, max: "nope" },
])("the counter %j is refused", (Ki) => {
  expect(errorOf(() => createSheet(sheet.template, STATS, { counters: { Ki } }))).toMatchObject({
    path: "counters.Ki",
  });
});

test("results go through the usual renderers", () => {
  const render = ({ roll }) => new PlainTextRollRenderer({ style: "notation" }).render(roll);
  expect(render(rollSkill(sheet, "Punch", { roller: rollerWith("d4:2") }))).toBe(
    "1d4 (2) + ceil(@Force d'Âme (10) / 3) = 6",
  );
  expect(render(rollSkill(sheet, "Gamble", { roller: rollerWith("d100:15 d4:3") }))).toBe(
    "1d100 (15) <= 50 → success (1d4*10 = 30)",
  );
});

test.each<[string, () => unknown, string]>([
  ["an excluded stat", () => rollStat(sheet, "luck"), "INVALID_ARGUMENT"],
  ["an unknown stat", () => rollStat(sheet, "constructor"), "UNKNOWN_NAME"],
  ["an unknown skill", () => rollSkill(sheet, "Fly"), "UNKNOWN_NAME"],
  ["a later version", () => toVariables({ ...sheet, version: 2 as never }), "INVALID_SHEET"],
])("%s", (_, action, code) => expect(errorOf(action).code).toBe(code));

// Never regenerate this file: it is what users of the first release have stored.
test("a stored version 1 sheet opens whole", async () => {
  const stored = JSON.parse(readFileSync("test/fixtures/version1-sheet.json", "utf8"));
  expect(runAlias("", { sheet: stored }).sheet).toEqual(stored);
  expect(rollStat(stored, "Strength", { roller: rollerWith("d20:20") })).toMatchObject({
    roll: { value: 34 },
    critical: "Critical Success",
  });
  expect(new DiceRoller().rollValue("@strengthMod+@Might", { variables: toVariables(stored) })).toBe(19);
  expect((await runChat("@{Ki}/@{Ki|max} @{hp}/@{hp|max}", { speaker: toCharacter(stored) })).messages[0].text).toBe(
    "1/3 9/20",
  );
  expect(rest(stored, "short")).toMatchObject({
    counters: { Ki: { value: 3 }, Rage: { value: 0 } },
    hp: { current: 9 },
  });
  expect(rest(stored, "long")).toMatchObject({
    counters: { Rage: { value: 2 } },
    hp: { current: 20, temp: 0 },
    spellSlots: { 1: { current: 2 } },
  });
});
