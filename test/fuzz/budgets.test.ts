// Each entry point gets costly notation, repeated as often as its input allows. However often that is, the call must do
// a bounded amount of work. A path that starts a fresh budget for each repeat does hundreds of times as much.
import fc from "fast-check";
import { join, pick, runs } from "../support/arbitraries";
import { startCounting, stopCounting, workOf } from "../support/countWork";

/** The heaviest calls that keep to their budget count about half of this. */
const MOST_WORK = 6_000_000;
/** `reroll` accepts any roll that could be made, so it may replay a whole budget of dice twice. */
const MOST_REROLL_WORK = 2 * MOST_WORK;

async function loadLibrary() {
  return {
    ...(await import("../../src")),
    ...(await import("../../src/chat")),
    ...(await import("../../src/dialects")),
    ...(await import("../../src/games")),
    ...(await import("../../src/odds")),
    ...(await import("../../src/play")),
    ...(await import("../../src/roll20")),
    ...(await import("../../src/sheets")),
  };
}
let dice: Awaited<ReturnType<typeof loadLibrary>>;

beforeAll(async () => {
  await startCounting();
  dice = await loadLibrary();
});
afterAll(stopCounting);

const costlyDice = pick(
  ..."sum(90#1000d6) 500d6!>~(1d2+1) 1000d100!>3 (40d6!)! 1000#{2d6+1}kh1>3".split(" "),
  "(if 1 then 1 else 90#1000d6)",
  `${"1d6+".repeat(200)}1`,
);
const costlyConstant = pick("sum(between(1,20000))", "sum(1000#(1+2+3+4+5+6+7+8))", `${"1+".repeat(400)}1`);
/** Some end in a fault, since finding its place and a suggestion is work too. */
const anyFormula = join(fc.oneof(costlyDice, costlyConstant), pick("", "", "", "+1d2O", "+", "+1/0"));
/** These calls would refuse dice at once. */
const NEED_CONSTANTS = ["runAlias, on counters", "createSheet", "rest", "toCharacter"];

/** A call is given formulas that all differ, so that no cache can stand in for a budget. */
type Call = (formulas: string[]) => unknown;

const keyed = <Value>(texts: string[], value: (text: string) => Value) =>
  Object.fromEntries(texts.map((text, index) => [`n${index}`, value(text)]));
const within = (length: number, pieces: string[], separator = "") =>
  pieces.slice(0, length / (pieces.at(-1).length + separator.length)).join(separator);
const sum = (texts: string[]) => within(10_000, texts, "+");
const roller = () => new dice.DiceRoller({ seed: 1 });
const sheetWith = (fields: object) => ({ version: 1, stats: { Might: 3 }, ...fields }) as never;
const withCounters = (texts: string[]) =>
  sheetWith({ counters: keyed(texts, (max) => ({ value: 0, max, reset: "short" })) });
const withCriticals = (texts: string[]) => {
  const customCritical = keyed(texts.slice(0, 22), (value) => ({ sign: ">", value, affectSkill: true }));
  return sheetWith({ template: { diceType: "1d6", damage: { Hit: "1d6>3" }, customCritical } });
};
const eachIn = (texts: string[], wrap: (text: string) => string) => within(99_000, texts.map(wrap));

const CALLS: Record<string, Call> = {
  roll: (texts) => new dice.DiscordRollRenderer().render(roller().roll(sum(texts))),
  validate: (texts) => dice.validate(sum(texts)),
  "a dialect": (texts) => new dice.DiceRoller({ seed: 1, dialect: dice.casual }).roll(sum(texts)),
  "a game": (texts) =>
    new dice.DiceRoller({ seed: 1, definitions: dice.games }).roll(sum(texts.map((text) => `sr(min(${text},50))`))),
  // The odds are allowed more than other calls, so here they get a small share of their usual budgets.
  odds: (texts) => dice.odds(sum(texts), { maxWork: 1e6, iterations: 1, seed: 1 }),
  rollWith: ([text]) => {
    const random = dice.seededRandom(1);
    return dice.rollWith(text, (sides) => sides.map((most) => 1 + Math.floor(random() * most)));
  },
  reroll: ([text]) => dice.reroll(text, roller().roll(text), () => true, { roller: roller() }),
  runChat: (texts) =>
    dice.runChat(
      eachIn(texts, (text) => `[[${text}]]\n`),
      { roller: roller() },
    ),
  "runAlias, rolling": (texts) =>
    dice.runAlias(
      eachIn(texts, (text) => `{{roll("${text}")}}`),
      { roller: roller() },
    ),
  "runAlias, on counters": (texts) =>
    dice.runAlias("{{[[c.max for c in character().consumables] for n in range(999)]}}", { sheet: withCounters(texts) }),
  parseTemplate: (texts) => dice.parseTemplate({ damage: keyed(texts, (text) => text) }),
  createSheet: (texts) =>
    dice.createSheet({ statistics: keyed(texts, (text) => ({ combination: text })) } as never, {}),
  rollStat: (texts) => dice.rollStat(withCriticals(texts), "Might", { roller: roller() }),
  rollSkill: (texts) => dice.rollSkill(withCriticals(texts), "Hit", { roller: roller() }),
  rest: (texts) => dice.rest(withCounters(texts), "short"),
  toCharacter: (texts) => dice.toCharacter(withCounters(texts)),
  applyTemplate: async (texts) => {
    const css = texts.map((_, index) => `.sheet-rolltemplate-t .a .x${index} .b { display: none }`).join("\n");
    const source = '<div class="a"><span class="b">{{a}}</span></div>'.repeat(texts.length);
    const sheet = dice.readSheet(`<rolltemplate class="sheet-rolltemplate-t">${source}</rolltemplate>`, { css });
    const { messages } = await dice.runChat("&{template:t} {{a=[[1d6]]}}");
    return dice.applyTemplate(messages[0], sheet);
  },
};

test.each(Object.keys(CALLS))("the work of %s is bounded, however much it is given", async (name) => {
  const formulas = NEED_CONSTANTS.includes(name) ? costlyConstant : anyFormula;
  const property = fc.asyncProperty(formulas, fc.integer({ min: 100, max: 500 }), async (formula, times) => {
    const texts = Array.from({ length: times }, (_, index) => `${index}+${formula}`);
    const work = await workOf(async () => {
      try {
        await CALLS[name](texts);
      } catch (error) {
        expect(error).toBeInstanceOf(dice.DiceError);
      }
    });
    expect(work).toBeGreaterThan(0);
    expect(work).toBeLessThan(name === "reroll" ? MOST_REROLL_WORK : MOST_WORK);
  });
  const examples: [string, number][] =
    formulas === anyFormula
      ? [
          ["500d6!>~(1d2+1)", 500],
          ["sum(90#1000d6)", 500],
          ["(if 1 then 1 else 90#1000d6)+1d2O", 500],
        ]
      : [];
  await fc.assert(property, { ...runs(7), examples, endOnFailure: true });
});
