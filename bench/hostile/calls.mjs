// Hard inputs for the other calls of each entry point, at the default limits. Each row makes its input, and gives the
// call to measure.
import { DiceRoller, explain, isDiceNotation, tokenize, validate } from "dicewright";
import { renderDiscord, runChat } from "dicewright/chat";
import { avrae, casual, foundry, rpgDiceRoller } from "dicewright/dialects";
import { games } from "dicewright/games";
import { odds, simulate } from "dicewright/odds";
import { critical, reroll, rollWith, totalsByLabel } from "dicewright/play";
import { applyTemplate, findRoll, readCharacter, readMacros, readSheet } from "dicewright/roll20";
import { createSheet, parseTemplate, rest, rollSkill, rollStat, runAlias, toCharacter } from "dicewright/sheets";

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));
const recordOf = (length, prefix, value) =>
  Object.fromEntries(listOf(length, (index) => [prefix + index, value(index)]));
/** `piece`, repeated to about this many characters. */
const filled = (piece, length) => piece.repeat(length / piece.length);
const calling =
  (call, ...args) =>
  () =>
    call(...args);

const rolled = (text) => new DiceRoller({ seed: 1 }).roll(text);
const withoutOrigins = (roll) =>
  JSON.parse(JSON.stringify(roll, (key, value) => (key === "origin" ? undefined : value)));
const inDialect = (dialect, text) => () => new DiceRoller({ dialect }).roll(text);
const thrown = (text) => calling(rollWith, text, (dice) => dice.map((sides) => 1 + Math.floor(Math.random() * sides)));
const rerolled = (text) => calling(reroll, text, rolled(text), () => true);

function posted(macro, options) {
  return async () => {
    const { messages } = await runChat(macro, options);
    return messages.map((message) => renderDiscord(message));
  };
}

const LONG_SUM = `${filled("1d6+", 9900)}1`;
/** A roll whose suggestion, `1d20`, has to be tried out on a whole budget of dice. */
const MISTYPED = "95#1000d6+1d2O";
const HEAVY_BOUND = (index) => `sum(between(1,${20_000 + index}))`;

const sheetWith = (fields) => ({ version: 1, stats: { Might: 3 }, ...fields });
const heavyCounters = () =>
  sheetWith({ counters: recordOf(100, "c", (index) => ({ value: 0, max: HEAVY_BOUND(index), reset: "short" })) });
const largestTemplate = () => ({
  statistics: recordOf(500, "Stat ", (index) => (index < 250 ? {} : { combinaison: `(Stat ${index - 1} + Stat 1)/2` })),
  damage: recordOf(500, "Skill ", (index) => `1d20 + {{floor(Stat ${index} / 2)}} >= 15`),
});

async function templated(css) {
  const source = filled('<div class="a b"><span class="c">{{a}}</span></div>', 50_000);
  const sheet = readSheet(`<rolltemplate class="sheet-rolltemplate-t">${source}</rolltemplate>`, { css });
  return calling(applyTemplate, (await runChat("&{template:t} {{a=[[1d6]]}}")).messages[0], sheet);
}

const attributes = (length) => listOf(length, (index) => ({ name: `repeating_a_-${index}_name`, current: "x" }));

export const CALLS = {
  "`validate`, a long sum": () => calling(validate, LONG_SUM),
  "`validate`, a heavy suggestion": () => calling(validate, MISTYPED),
  "`tokenize`, a long sum": () => calling(tokenize, LONG_SUM),
  "`explain`, a long sum": () => calling(explain, LONG_SUM),
  "`isDiceNotation`, a late fault": () => calling(isDiceNotation, `${LONG_SUM})`),

  "`casual`, thousands of words": () => inDialect(casual, `${filled("d6 fire plus ", 9900)}1`),
  "`avrae`, a long sum": () => inDialect(avrae, `${filled("4d6kh3ra1rr1+", 9900)}1`),
  "`foundry`, a long sum": () => inDialect(foundry, `${filled("4d6r1kh3+", 9900)}1`),
  "`rpgDiceRoller`, a long sum": () => inDialect(rpgDiceRoller, `${filled("12d20uo+", 9900)}1`),

  "`games`, a thousand large pools": () => () => new DiceRoller({ definitions: games }).roll("1000#sr(50)"),
  "`definitions` that double": () => () =>
    new DiceRoller({ definitions: ["f(n) = if @n then f(@n-1)+f(@n-1) else 1d6"] }).roll("f(20)"),

  "`odds` of `90#1000d6`": () => calling(odds, "90#1000d6"),
  "`simulate` of `90#1000d6`": () => calling(simulate, "90#1000d6"),

  "`rollWith`, lazy explosions": () => thrown("500d6!>~(1d2+1)"),
  "`rollWith`, endless sixes": () => calling(rollWith, "1d6!", (dice) => dice),
  "`rollWith`, thousands of groups": () => thrown("3500#{2d6+1}kh1>3"),
  "`reroll` of `1000d100!>3`": () => rerolled("1000d100!>3"),
  "`reroll`, thousands of groups": () => rerolled("1000#{2d6+1}kh1>3"),
  "`reroll`, a budget of dice": () => rerolled("95#1000d6"),
  "`reroll`, guessing at an older roll": () =>
    calling(reroll, "(1000d6!)!", withoutOrigins(rolled("(1000d6!)!")), () => true),
  "`critical`, nested variables": () =>
    calling(critical, "@v0", { variables: recordOf(40, "v", (n) => (n < 39 ? `@v${n + 1}+@v${n + 1}` : "1d6")) }),
  "`totalsByLabel`, a budget of dice": () => calling(totalsByLabel, rolled("95#1000d6[a]")),

  "`runChat`, 49,000 lines": () => posted("a\n".repeat(49_000)),
  "`runChat`, 1,000 rolled lines": () => posted("/r 4d6kh3+1\n".repeat(1000)),
  "`runChat`, thousands of inline rolls": () => posted(filled("[[1d6]]", 99_000)),
  "`runChat`, heavy suggestions": () => posted(filled("[[(if 1 then 1 else 95#1000d6)+1d2O]]", 99_000)),
  "`runChat`, macros that double": () =>
    posted("#m0", { macros: recordOf(60, "m", (index) => `#m${index + 1} #m${index + 1} `) }),

  "`runAlias`, a counter's heavy bound": () =>
    calling(runAlias, '{{create_cc("c",0,"sum(between(1,20000))")}}{{[get_cc_max("c") for i in range(3000)]}}'),
  "`runAlias`, 100 stored heavy bounds": () => calling(runAlias, '{{set_cvar("a", 1)}}', { sheet: heavyCounters() }),
  "`runAlias`, heavy suggestions": () => calling(runAlias, `{{[roll("${MISTYPED}") for i in range(3000)]}}`),
  "`runAlias`, 100,000 characters of code": () => calling(runAlias, `{{[${filled("a,", 99_000)}]}}`),
  "`runAlias`, unclosed tags": () => calling(runAlias, filled("<drac2>{{", 99_000)),
  "`runAlias`, formatting": () => calling(runAlias, '{{[f"{i/7:,.50e}" for i in range(9000)]}}'),
  "`runAlias`, 100,000 stored variables": () =>
    calling(runAlias, "<a>", { sheet: sheetWith({ variables: recordOf(100_000, "V", () => "1") }) }),
  "`parseTemplate`, 1 MB of sums": () =>
    calling(parseTemplate, JSON.stringify({ damage: recordOf(100, "s", () => LONG_SUM) })),
  "`parseTemplate`, 500 stats and skills": () => calling(parseTemplate, largestTemplate()),
  "`parseTemplate`, thousands of signs": () => calling(parseTemplate, { diceType: filled("}>", 9900) }),
  "`createSheet`, 500 stats and skills": () =>
    calling(
      createSheet,
      largestTemplate(),
      recordOf(250, "STAT ", () => 3),
    ),
  "`rollStat`, 22 heavy criticals": () => {
    const customCritical = recordOf(22, "c", () => ({ sign: ">", value: "sum(90#1000d6)" }));
    return calling(rollStat, sheetWith({ template: { diceType: "1d6", customCritical } }), "Might");
  },
  "`rollSkill`, 999 opposed rolls": () =>
    calling(rollSkill, sheetWith({ template: { damage: { Hit: "999#1d6>0>999d6" } } }), "Hit"),
  "`rest`, 100 heavy bounds": () => calling(rest, heavyCounters(), "short"),
  "`toCharacter`, 100 heavy bounds": () => calling(toCharacter, heavyCounters()),

  "`applyTemplate`, 5,000 CSS rules": () =>
    templated(listOf(5000, (index) => `.sheet-rolltemplate-t .a .x${index} .c { display: none }`).join("\n")),
  "`findRoll`, 5,000 rows": () => {
    const sheet = readSheet('<fieldset class="repeating_a"><button type="roll" name="roll_b" value="1"></fieldset>');
    return calling(findRoll, readCharacter({ attribs: attributes(5000) }, { sheet }), "x");
  },
  "`readSheet`, 1 MB": () => calling(readSheet, filled('<div><input name="attr_a" value="1">', 1e6)),
  "`readCharacter`, 1 MB": () => calling(readCharacter, `// saved\n${JSON.stringify({ attribs: attributes(20_000) })}`),
  "`readMacros`, 1 MB": () =>
    calling(
      readMacros,
      JSON.stringify({ macros: listOf(25_000, (index) => ({ name: `m${index}`, action: "[[1d6]]" })) }),
    ),
};
