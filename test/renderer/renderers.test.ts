import { parse as parseMarkdown } from "discord-markdown-parser";
import fc from "fast-check";
import {
  DiceRoller,
  DiscordRollRenderer,
  HtmlRollRenderer,
  PlainTextRollRenderer,
  RollRenderer,
  seededRandom,
} from "../../src";
import { hostileText, runs } from "../support/arbitraries";
import { errorOf, rollerWith } from "../support/dice";

const STYLES = ["classic", "notation"] as const;
const notation = { style: "notation" } as const;

/** What Discord would show of `markdown`, and the kinds of markup in it. */
function asShown(markdown: string) {
  const kinds = new Set<string>();
  const textOf = (node) => {
    if (node.type !== "text" && node.type !== "twemoji") kinds.add(node.type);
    return Array.isArray(node.content) ? node.content.map(textOf).join("") : (node.content ?? "");
  };
  return {
    text: parseMarkdown(markdown, "extended").map(textOf).join("").replaceAll("\u200b", ""),
    kinds: [...kinds].sort(),
  };
}

test.each([
  ["4d6kh3+2", "d6:1,4,5,6", "4d6kh3 (~~1~~, 4, 5, **6**) + 2 = **17**", "(~~1~~, 4, 5, **6** = 15) + 2 = 17"],
  ["{2d4kh1,5}kh1 hit", "d4:2,3", "{~~2d4kh1 (2, 3) = 3~~, 5}kh1 = **5** hit", "{ ~~(2, 3 = 3)~~ + 5 } = 5"],
  ["2#1d4+1", "d4:2,3", "{1d4 (2) + 1 = 3, 1d4 (3) + 1 = 4} = **7**", "{ ((2 = 2) + 1 = 3), ((3 = 3) + 1 = 4) } = 7"],
  ["1d4+1>=3", "d4:2", "1d4 (2) + 1 = 3 >= 3 → **success**", "((2 = 2) + 1 = 3) >= 3 = **success**"],
  ["(2d4)<<3", "d4:2,3", "2d4 (2, 3) = 5 < 3 → *failure*", "(2, 3 = 5) < 3 = *failure*"],
  ["1d{a_b,c}", "d2:1", '1d{"a\\_b",c} (a\\_b) = **0**', "a\\_b = 0"],
  ["-(1+2)*3[x]", "", "-(1 + 2) \\* 3 [x] = **-9**", "(-(1 + 2 = 3) = -3) * 3 (x) = -9"],
  ["(1d2)d4", "d2:1 d4:3", "(1d2)d4 → 1d4 (3) = **3**", "3[*Rolling: (*1* = 1)d4*] = 3"],
  ["{2,5}>3", "", "{2, 5 **✓**}>3 = **1**", "{ 0 + 1 } = 1"],
])("%s in Discord", (text, dice, inNotationStyle, inClassicStyle) => {
  const roll = rollerWith(dice).roll(text);
  expect([new DiscordRollRenderer(notation).render(roll), new DiscordRollRenderer().render(roll)]).toEqual([
    inNotationStyle,
    inClassicStyle,
  ]);
});

test("plain text, HTML and a format of one's own", () => {
  const roll = rollerWith("d6:1,6").roll("2d6kh1[<i>\x1b\n]");
  expect(new PlainTextRollRenderer(notation).render(roll)).toBe("2d6kh1 (~1~, 6) [<i> ] = 6");
  expect(new HtmlRollRenderer(notation).render(roll)).toBe(
    '<span class="dice-roll">2d6kh1 (<s class="dice-dropped">1</s>, <b class="dice-critical-success">6</b>) <span class="dice-label">[&lt;i&gt; ]</span> = <b class="dice-total">6</b></span>',
  );
  expect(new RollRenderer({ dropped: (text) => `[s]${text}[/s]` }).render(roll)).toBe("[s]1[/s], 6 = 6");
});

test.each(STYLES)("users' text is only ever text in Discord, in the %s style", (style) => {
  const property = fc.property(hostileText, (text) => {
    const quoted = text.replace(/["\\]/g, "\\$&");
    const markdown = new DiscordRollRenderer({ style }).render(
      new DiceRoller(() => 0).roll(`1d{"${quoted}"}+2[${text.replace(/[[\]]/g, "")}] // ${text}`),
    );
    expect(asShown(markdown).kinds).toEqual(style === "classic" ? [] : ["strong"]);
    expect(markdown).not.toMatch(/@everyone|<[@#]\d|[\n\u202e]/);
  });
  fc.assert(property, runs(400));
});

test.each(STYLES)("operators start no emphasis in the %s style", (style) => {
  for (const text of ["2**3**2", "2*3*4", "(2**2)*(2**2)", "2**2*1d1*1d2**2"]) {
    const shown = asShown(new DiscordRollRenderer({ style }).render(new DiceRoller(() => 0.5).roll(text)));
    expect(shown.text.match(/\*\*|\^|\*/g)).toHaveLength(text.match(/\*\*|\*/g).length);
  }
});

describe("maxLength", () => {
  const roll = new DiceRoller(seededRandom(1)).roll(`1000d6kh500+{200d20,3#30d4}kl1+5[${"long ".repeat(300)}]`);

  test.each(STYLES)("keeps the total and whole markup in the %s style", (style) => {
    for (const maxLength of [undefined, 500, 120, 40, 12, 4]) {
      const markdown = new DiscordRollRenderer({ style, maxLength }).render(roll);
      expect(markdown.length).toBeLessThanOrEqual(maxLength ?? 2000);
      expect(asShown(markdown).text).toMatch(new RegExp(`^[^*~]*${roll.value}$`));
    }
  });

  test("uses the room that there is", () => {
    expect(new DiscordRollRenderer().render(new DiceRoller().roll("1000d100"))).toMatch(/^.{1900,}… \d+ more = \d+$/);
  });
});

describe("renderError", () => {
  const error = errorOf(() => new DiceRoller().roll("[@here<b>`]1 + 3 d 8"));

  test("shows the place and the suggestion", () => {
    expect(new PlainTextRollRenderer().renderError(errorOf(() => new DiceRoller().roll("1[火]+1d2O")))).toBe(
      "`O` does not belong here. Join terms with an operator, as in `2d6+3`.\n1[火]+1d2O\n         ^\nDid you mean `1[火]+1d20`?",
    );
  });

  test("keeps users' text inert", () => {
    const markdown = new DiscordRollRenderer().renderError(error);
    expect([
      asShown(markdown).kinds.filter((kind) => !/^(br|newline)$/.test(kind)),
      markdown.includes("@here"),
    ]).toEqual([["codeBlock", "inlineCode"], false]);
    expect(new HtmlRollRenderer().renderError(error)).toContain("[@here&lt;b&gt;`]1 + 3 <mark>d 8</mark>");
  });
});

test.each([null, {}, { type: "die" }, { type: "number", value: "<b>" }])("%j is not a roll", (roll) => {
  expect(errorOf(() => new HtmlRollRenderer().render(roll as never)).code).toBe("INVALID_ARGUMENT");
});
