import { DiceRoller } from "../../src";
import { runChat } from "../../src/chat";
import { createSheet, parseTemplate, rest, rollStat, runAlias, toCharacter, toVariables } from "../../src/sheets";
import { errorOf } from "../support/dice";

const recordOf = <Value>(length: number, prefix: string, value: (index: number) => Value) =>
  Object.fromEntries(Array.from({ length }, (_, index) => [prefix + index, value(index)]));

const blank = createSheet(parseTemplate({}), { Might: 3 });
const heavyBound = (index: number) => `sum(between(1,${20_000 + index}))`;
const heavy = { ...blank, counters: recordOf(100, "c", (n) => ({ value: 0, max: heavyBound(n), reset: "short" })) };
const customCritical = recordOf(22, "c", () => ({ sign: ">", value: "sum(90#1000d6)" }));

test.each<[string, () => unknown]>([
  ["parseTemplate", () => parseTemplate({ damage: recordOf(100, "s", () => `${"1d6+".repeat(2400)}1`) })],
  ["parseTemplate, of constants", () => parseTemplate({ damage: recordOf(100, "s", heavyBound) })],
  ["rollStat, opposed", () => rollStat({ ...blank, template: { diceType: "999#1d6>0>999d6" } as never }, "Might")],
  ["createSheet", () => createSheet(blank.template, {}, { counters: heavy.counters as never })],
  ["rest", () => rest(heavy as never, "short")],
  ["toCharacter", () => toCharacter(heavy as never)],
  ["toVariables", () => toVariables({ ...blank, variables: recordOf(60_000, "v", () => 1) })],
  ["rollStat", () => rollStat({ ...blank, template: { diceType: "1d6", customCritical } as never }, "Might")],
  ["runAlias", () => runAlias('{{[roll("95#1000d6+1d2O") for n in range(3000)]}}')],
])("all that %s does spends one budget", (_, call) => {
  expect(errorOf(call)).toMatchObject({ code: "LIMIT_EXCEEDED", limit: "maxSteps" });
});

test("the largest template that the other limits allow fits the budget", () => {
  const template = parseTemplate({
    statistics: recordOf(500, "Stat ", (n) => (n < 250 ? {} : { combinaison: `(Stat ${n - 1} + Stat 1) / 2` })),
    damage: recordOf(500, "Skill ", (n) => `1d20 + {{floor(Stat ${n} / 2)}} >= 15`),
  });
  const chosen = recordOf(250, "STAT ", () => 3);
  expect(createSheet(template, chosen).stats["Stat 499"]).toBe(3);
});

test("a low maxSteps is not spent on reading the sheet", () => {
  const sheet = createSheet(parseTemplate({ diceType: "1d6+$" }), { Might: 3, ...recordOf(400, "s", () => 1) });
  const roller = new DiceRoller({ dice: () => 2, limits: { maxSteps: 50 } });
  expect(rollStat(sheet, "Might", { roller }).roll.value).toBe(5);
  expect(runAlias("{{1 + 1}}", { sheet, roller }).text).toBe("2");
  expect(errorOf(() => runAlias("{{range(60)}}", { sheet, roller })).reason).toBe("aliasTooMuchWork");
});

test("a light suggestion is offered, and a heavy one is not tried to its end", () => {
  const suggestionFor = (dice: string) => errorOf(() => runAlias(`{{vroll("${dice}")}}`)).suggestion;
  expect(["8d6+1d2O", "1000d6+1d2O"].map(suggestionFor)).toEqual(["8d6+1d20", undefined]);
});

test("a macro makes at most 1,000 messages", async () => {
  expect((await runChat("a\n".repeat(1000))).messages).toHaveLength(1000);
  await expect(runChat("a\n".repeat(1001))).rejects.toMatchObject({ limit: "macroMessages", value: 1000 });
});

test("a loop of rolls indexes a large sheet's names once, and again when they change", () => {
  const sheet = { ...blank, variables: recordOf(300, "someVariable", () => 1) };
  const alias = '{{sum([roll("Might+1") for n in range(200)])}} {{edge = 2}}{{roll("Might+edge")}}';
  expect(runAlias(alias, { sheet }).text).toBe("800 5");
});
