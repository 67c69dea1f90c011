import { DiceError, DiceRoller } from "../../src";
import { renderDiscord, renderHtml, renderPlainText, runChat, type ChatOptions } from "../../src/chat";
import { rollerWith } from "../support/dice";

const hero = {
  name: "Hero",
  attributes: {
    Str: 3,
    hp: { current: 7, max: 12 },
    explode: "!",
    hand: "left",
    left_bonus: 2,
    attack: "1d8+@{str}",
    loop: "@{again}",
    again: "@{loop}",
    rude: "@everyone <b>",
  },
  abilities: { smite: "smites for [[@{attack}]]" },
};
const orc = {
  name: "Orc Chief",
  attributes: { str: 5, attack: "1d4+@{str}", ac: { current: 13, max: 15 } },
  abilities: { roar: "@{str}!" },
};

const WORLD: ChatOptions = {
  speaker: hero,
  selected: orc,
  characters: [orc],
  target: () => orc,
  macros: { init: "[[1d8]]", two: "one\n#init" },
  tables: { loot: ["gem", { name: "sword, old", weight: 2 }, "10"], coins: [1, 5] },
  translations: { hit: "Treffer" },
};

const run = (text: string, dice = "", options: ChatOptions = {}) =>
  runChat(text, { ...WORLD, roller: rollerWith(dice), ...options });
const failure = (text: string, options: ChatOptions = {}) =>
  run(text, "", { roller: new DiceRoller(), ...options }).then(
    () => "no error",
    (error) => error,
  );

test.each([
  ["@{STR} @{hp}/@{hp|max} @{character_name}", "", "3 7/12 Hero"],
  ["@{orc chief|str} @{selected|str} @{target|ac} @{target|Foe|ac|max} @{target|ac|max}", "", "5 5 13 15 15"],
  ["@{@{hand}_bonus} [[@{Orc Chief|attack}]] %{selected|roar}", "d4:1", "2 6 5!"],
  ["%{smite} #init #unknown #init, ^{hit}", "d8:2,6", "smites for 5 6 #unknown #init, Treffer"],
  ["[[2d4@{explode}]]", "d4:4,1,2", "7"],
  ["?{A|1} ?{A} ?{B|x|y} ?{C|Low,1|High,2} (?{D|})", "", "1 1 x 1 ()"],
  ["?{A|One,?{B&#124;Two&#44;?{C&amp;#124;3&amp;#125;&#124;z&#125;|y}", "", "3"],
  ["[[ [[1d4]]d8 + [[1-3]]**2 ]] $[[0]] $[[1]] $[[2]]", "d4:1 d8:5", "9 1 -2 9"],
  ["$[[0]] [[[a]1d4[b]]] [[[[2]]]] [[[3]]] [[x] y]", "d4:4", "4 4 2 [3] [[x] y]"],
  ["[[3t[loot]]] / [[(1+1)t[COINS]+1]]", "d4:1,3,4 d2:2,1", "gem, sword, old, 10 / 7"],
  ["[[1d4+@{none}]] [[2d4@{none}]] (@{none}) &{noerror}", "d4:1,2,3", "1 5 ()"],
])("%s", async (text, dice, shown) => {
  expect((await run(text, dice)).messages.map((message) => message.text)).toEqual([shown]);
});

test("each line is a message with its command", async () => {
  const macro =
    '/r 1d4 [a]\r\n/gr 1d4 &{tracker:+}\\n/w "Orc Chief" psst\n\n/me waves\n/desc Rain.\n!spawn orc [[2]]\n/fx burn\n#two';
  expect((await run(macro, "d4:1,2 d8:3")).messages).toMatchObject([
    { type: "roll", private: false, roll: { value: 1 }, speaker: "Hero" },
    { type: "gmroll", private: true, to: "gm", tracker: { change: "add", value: 2 } },
    { type: "whisper", private: true, to: "Orc Chief", text: "psst" },
    { type: "emote", text: "waves" },
    { type: "description", text: "Rain." },
    { type: "script", command: "spawn", text: "orc 2", inlineRolls: [{ value: 2 }] },
    { type: "command", command: "fx", text: "burn" },
    { type: "text", text: "one" },
    { type: "text", parts: [{ roll: 0 }] },
  ]);
});

test("a template has ordered fields, whatever brackets and line breaks they hold", async () => {
  const { messages } = await run(
    "&{template:atk} {{a=@{str}}}{{b=[[{{1,2}kh1,{1}}kl1 &{tracker}]]}} {{c=x\ny=[[4[z]]]}} {{d={1,2}}} {{flag}} tail\nnext",
  );
  expect(messages).toMatchObject([{ text: "tail", tracker: { change: "set", value: 1 } }, { text: "next" }]);
  expect(messages[0].template.fields.map(({ key, value }) => [key, value])).toEqual([
    ["a", "3"],
    ["b", "1"],
    ["c", "x\ny=4"],
    ["d", "{1,2}"],
    ["flag", ""],
  ]);
});

test("ask is called once for each prompt, and target once for each label", async () => {
  const ask = jest.fn(async ({ prompt }) => (prompt === "Mode" ? "High" : "a\n/r 1\\n"));
  const target = jest.fn(async () => orc);
  const { messages } = await run(
    "/w gm ?{Mode|Low,1|High,2}?{Mode} ?{Note|none} @{target|ac}@{target|str}@{target|B|str}",
    "",
    { ask, target },
  );
  expect(messages.map(({ text }) => text)).toEqual(["22 a /r 1\\n 1355"]);
  expect(ask.mock.calls.flat()).toEqual([
    {
      prompt: "Mode",
      default: "1",
      options: [
        { label: "Low", value: "1" },
        { label: "High", value: "2" },
      ],
    },
    { prompt: "Note", default: "none", options: [] },
  ]);
  expect(target.mock.calls.flat()).toEqual(["Target", "B"]);
});

test.each([
  ["1d4+2)", 3],
  ["1d4+2)+5", 3],
  ["1d4+", 1],
  ["1d4fire", 1],
  ["1d4+(2", 1],
  ["1d4+2 1d6", 3],
  ["1d4+2>1", 3],
  ["1d4 - luck", 1],
  ["1d4 fire + 2d6", 1],
  ["1d4t[loot]", 1],
])("the leftover of %s is a comment, with a warning", async (formula, value) => {
  expect(await run(`/r ${formula}`, "d4:1")).toMatchObject({
    messages: [{ roll: { value } }],
    warnings: [{ code: "LEFTOVER_TEXT" }],
  });
});

test.each(
  [
    ["@{luck}", "UNKNOWN_NAME", "luck"],
    ["@{__proto__}", "UNKNOWN_NAME", "__proto__"],
    ["@{Nobody|str}", "UNKNOWN_NAME", "Nobody"],
    ["%{fly}", "UNKNOWN_NAME", "fly"],
    ["[[1t[gold]]]", "UNKNOWN_NAME", "gold"],
    ["?{Bonus}", "UNANSWERED_QUERY", "Bonus"],
    ["[[oops]]", "INVALID_NOTATION", "oops"],
    ["[[1d20+1d4>15]]", "AMBIGUOUS_NOTATION", "two things"],
    ["[[{1d20+1d4+1}>15]]", "AMBIGUOUS_NOTATION", "two things"],
    ["@{loop}", "LIMIT_EXCEEDED", "`@{loop}` → `@{again}` → `@{loop}`"],
    ["?{A|?{A&#125;}", "LIMIT_EXCEEDED", "`?{A}` → `?{A}`"],
    ["[[1000d6]]".repeat(101), "LIMIT_EXCEEDED", "maxSteps"],
    ["x".repeat(100_001), "LIMIT_EXCEEDED", "100000"],
    [`${"[[".repeat(200)}1${"]]".repeat(200)}`, "LIMIT_EXCEEDED", "99"],
  ].map(([text, code, named]) => ({ name: text.slice(0, 30), text, code, named })),
)("$name is $code", async ({ text, code, named }) => {
  const error = await failure(text);
  expect(error).toBeInstanceOf(DiceError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(named) });
});

test.each(["", "long text "])("a macro that doubles at every level is stopped, with leaves of %j", async (leaf) => {
  const macros = Object.fromEntries(
    Array.from({ length: 40 }, (_, level) => [`m${level}`, level ? `#m${level - 1} #m${level - 1}` : leaf]),
  );
  expect(await failure("#m39", { macros })).toMatchObject({
    code: "LIMIT_EXCEEDED",
    message: expect.stringContaining("`#m39` → `#m38`"),
  });
});

test.each([
  ["/w gm ?{Note} secret", "?{b|&#10;}"],
  ["say ?{Note}\n/w gm &{template:a} {{b=secret}}", "&{template:a} {{x="],
  ["/w gm &{template:a} {{b=?{Note}\nsecret}}", "}}"],
  ["say ?{Note}\n/w gm secret]]", "[[1 "],
  ["!power {{\n--a|secret [[1]]\n}}", ""],
  ["&{noerror} /w gm secret", ""],
  ["?{W|Yes,/w gm |No,}secret", "Yes"],
])("%j answered with %j keeps its secret", async (text, answer) => {
  const { messages } = await run(text, "", { ask: () => answer });
  expect(messages.filter((message) => JSON.stringify(message).includes("secret"))).toMatchObject([{ private: true }]);
  expect(messages.map(({ to }) => to)).not.toContain("gmsecret");
});

test("a typed answer may be notation", async () => {
  expect(
    (await run("[[?{A}+1]] ?{B}", "d4:2,3", { ask: ({ prompt }) => (prompt === "A" ? "{1d4[x],1}kh1" : "[[1d4]]") }))
      .messages[0].text,
  ).toBe("3 3");
});

describe("rendering", () => {
  const first = async (text, dice = "") => (await run(text, dice)).messages[0];

  test("a template, with breakdowns and inert text", async () => {
    const message = await first("&{template:default} {{name=Axe}} {{hit=[[1d8+1]] @{rude}}}", "d8:4");
    expect(renderDiscord(message)).toEqual({
      content: "",
      embeds: [
        {
          title: "Axe",
          fields: [{ name: "hit", value: "**5** @\u200beveryone <\u200bb>\n> 1d8 (4) + 1 = **5**", inline: true }],
        },
      ],
      allowedMentions: { parse: [] },
    });
    expect(renderPlainText(message)).toBe("Axe\n  hit: 5 ‹1d8 (4) + 1 = 5› @everyone <b>");
    expect(renderPlainText(message, { breakdown: false })).toBe("Axe\n  hit: 5 @everyone <b>");
    expect(renderHtml(message)).toContain(
      '<td><b class="dice-inline" title="1d8 (4) + 1 = 5">5</b> @everyone &lt;b&gt;</td>',
    );
  });

  test("a table roll shows its name, not its items", async () => {
    expect(renderPlainText(await first("/r 1t[loot]", "d4:1"))).toBe("1t[loot] (gem) = 0");
  });

  test.each(["/w gm secret 77", "/gr 77", "/w gm &{template:a} {{b=77}}", "/secretroll 77"])(
    "%s is withheld unless asked for",
    async (text) => {
      const message = await first(text);
      for (const render of [renderDiscord, renderPlainText, renderHtml]) {
        expect(JSON.stringify(render(message))).not.toContain("77");
        expect(JSON.stringify(render(message, { showPrivate: true }))).toMatch(
          /\((Whisper to gm|GM roll|Unknown command)\).*77/,
        );
      }
      expect(renderDiscord(message, { showPrivate: true }).flags).toBe(64);
    },
  );

  test("within Discord's limits", async () => {
    const long = "*word* [[1]] ".repeat(150);
    const fields = Array.from(
      { length: 30 },
      (_, index) => `{{${"k".repeat(300)}${index}=${index % 2 ? long : ""}}}`,
    ).join("");
    const {
      content,
      embeds: [embed],
    } = renderDiscord(await first(`${long.repeat(2)}&{template:a} {{name=${long}}}${fields}`));
    const lengths = embed.fields.flatMap(({ name, value }) => [name.length, value.length]);
    expect(content.length).toBeLessThanOrEqual(2000);
    expect([embed.title.length <= 256, embed.fields.length, embed.footer.text]).toEqual([true, 25, "… and 5 more"]);
    expect(lengths.every((length, index) => length > 0 && length <= (index % 2 ? 1024 : 256))).toBe(true);
    expect(lengths.reduce((a, b) => a + b, embed.title.length + embed.footer.text.length)).toBeLessThanOrEqual(6000);
  });
});
