import { DiceError, DiceRoller, DiscordRollRenderer, SlackRollRenderer, TelegramRollRenderer } from "../../src";
import { renderDiscord, runChat } from "../../src/chat";
import { rollerWith } from "../support/dice";

// In these tables, `¦` stands for the zero-width space.
const typed = (broken) => broken.replaceAll("¦", "");
const shown = (reply) =>
  reply.replaceAll("\u200b", "¦").replaceAll("\\", "").replaceAll("&lt;", "<").replaceAll("&gt;", ">");
const labelled = (label) => new DiceRoller().roll(`1[${label}]+1`);

const IN_DISCORD = [
  "discord.¦gg/abc",
  "discord.¦com/invite/abc",
  "DISCORD.¦COM/invite/abc",
  "canary.discord.¦com/invite/abc",
  "discordapp.¦com/invite/abc",
  "https:¦//discord.¦com/invite/abc",
  "discord.¦new/abc",
  "discord.¦gift/abc",
  "<¦+15555550100>",
];
const IN_TELEGRAM_AND_SLACK = [
  "192.0.¦2.1",
  "http:¦//¦192.0.¦2.1:8080/a",
  "#¦general",
  "see (#¦général)",
  "#¦2024-plans",
  "#¦骰子",
  "$¦USD",
  "example.¦com",
  "उदाहरण.¦भारत",
  "ada@¦example.¦com",
  "tg:¦//¦settings",
  "/¦start",
];
const ORDINARY = ["1.5", "1.5, 2.25", "v1.2.3", "3#1d6", "attack #2", "C# minor", "$5", "US$D", "on discord. Then 1/2"];

describe.each([
  ["Discord", DiscordRollRenderer, IN_DISCORD],
  ["Telegram", TelegramRollRenderer, IN_TELEGRAM_AND_SLACK],
  ["Slack", SlackRollRenderer, IN_TELEGRAM_AND_SLACK],
])("in %s", (_, Renderer, links) => {
  const renderer = new Renderer({ style: "notation" });

  test.each([...links, ...ORDINARY])("a label or a comment shows %s", (text) => {
    expect(shown(renderer.render(labelled(typed(text))))).toContain(`[${text}]`);
    expect(shown(renderer.render(new DiceRoller().roll(`1 // see ${typed(text)}`)))).toContain(`see ${text}`);
  });

  test.each([
    ["1d6*1.5+0.25", "d6:3"],
    ["3#1d6", "d6:2,3,4"],
    ["{1.5,2.5,3.5}kh1", ""],
  ])("%s is not broken up", (text, dice) => {
    expect(renderer.render(rollerWith(dice).roll(text))).not.toContain("\u200b");
  });
});

// Telegram finds no links in code.
test.each([...IN_DISCORD.map((text) => [text, DiscordRollRenderer]), ["#¦general", SlackRollRenderer]])(
  "the notation in an error shows %s",
  (text, Renderer) => {
    const error = Object.assign(new DiceError("INVALID_NOTATION", "No."), { suggestion: typed(text) });
    expect(shown(new Renderer().renderError(error))).toContain(`\`${text}\``);
  },
);

test("an invite in a macro is broken up", async () => {
  const { messages } = await runChat("Join discord.com/invite/abc");
  expect(shown(renderDiscord(messages[0]).content)).toBe("Join discord.¦com/invite/abc");
});

test("keepMentions keeps an invite", () => {
  const renderer = new DiscordRollRenderer({ style: "notation", keepMentions: true });
  expect(renderer.render(labelled("discord.com/invite/abc"))).toContain("discord.com/invite/abc");
});

test.each([
  ["discord.¦gg/abc discord.¦com/invite/abc", DiscordRollRenderer],
  ["example.¦com 192.0.¦2.1", TelegramRollRenderer],
  ["@¦here #¦general", SlackRollRenderer],
])("the classic style breaks up %s too", (text, Renderer) => {
  expect(shown(new Renderer().render(labelled(typed(text))))).toBe(`1 (${text}) + 1 = 2`);
});
