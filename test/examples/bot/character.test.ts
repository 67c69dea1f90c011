import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../discord/Api";
import { useBot, type BotProcess } from "../discord/BotProcess";
import { ADA, BEN, faces, GM, labelsOf, seen, type StandIn } from "../discord/StandIn";

const MACROS = {
  Sneak: "/em hides\n/w gm Stealth [[1d20]]",
  Secret: "/ssr 1d20",
  Psst: "/w Ben the key is under the mat",
  Lost: "/w Nobody hello",
  Quiet: "/talktomyself",
  Broken: "/w gm [[@{treachery}]]",
  Wide: `?{Pick|${Array.from({ length: 60 }, (_, index) => `item ${index}`).join("|")}}`,
  Check: "/r 1d20+?{Modifier|0}",
  Twice: `[[?{First|1}]] [[?{${"A long prompt ".repeat(20)}}]] [[?{First}]]`,
  Leftover: "/r 1d6 fire + 2d6",
  Long: "word ".repeat(600),
  Many: "hello\n".repeat(12),
  Stab: "/w gm [Hurt](~Hurt) [Ask](~Check) [Tell](~Psst) [More](~More)",
  More: "More [Hurt](~Hurt)",
  Hurt: "/r 1d4",
  Heavy: "/r 6#1000d6",
  Effect: "/fx glow-fire",
};

const { folder, start } = useBot();
const containing = expect.stringContaining;
let discord: StandIn;
let bot: BotProcess;

function write(userId: string, name: string, text: string) {
  mkdirSync(join(folder, "characters", userId), { recursive: true });
  writeFileSync(join(folder, "characters", userId, name), text);
}

beforeAll(async () => {
  cpSync("test/fixtures/roll20", join(folder, "characters", ADA), { recursive: true });
  const ada = JSON.parse(readFileSync("test/fixtures/roll20/ada.json", "utf8"));
  ada.abilities.push(...Object.entries(MACROS).map(([name, action]) => ({ name, action })));
  write(ADA, "character.json", JSON.stringify(ada));
  write(BEN, "character.json", '{ "name": "Ben", "attributes": {} }');
  write(BEN, "sheet.html", '<input name="attr_hp">');
  write("3", "character.json", "{");
  ({ discord, bot } = await start());
});

const run = (roll: string, how = {}) => discord.command("character", { roll }, how);

test("the owner is told of an export that cannot be read, and of a sheet's warnings", async () => {
  await bot.prints(`${join("characters", "3")}: `);
  await bot.prints(`${join("characters", BEN)}: `);
  expect(bot.output).toMatch(/characters.2: .*no roll/);
});

test("it completes the names of the player's own rolls", async () => {
  expect((await discord.complete("character", "roll", "RAP")).map(({ name }) => name)).toEqual([
    "Rapier",
    "Rapier (damage)",
  ]);
  expect(await discord.complete("character", "roll", "", { user: GM })).toEqual([]);
});

test("it asks a menu, posts the sheet's layout, and runs its button for the player alone", async () => {
  const [question] = await run("rapier");
  expect(seen([question])).toEqual([[ADA, "This roll asks: `Edge`"]]);
  const posts = await discord.press(question, "Disadvantage", { dice: faces(20, 15, 9) });
  const embed = { title: "Rapier (+5)", description: expect.stringMatching(/~~.*20.*~~.*\*\*14\*\*/) };
  expect(posts).toMatchObject([{ seenBy: "everyone", content: "<@1> as **Ada**", embeds: [embed] }]);
  expect(seen(await discord.press(posts[0], "Roll damage", { user: BEN }))).toEqual([[BEN, containing("Only")]]);
  expect(seen(await discord.press(posts[0], "Roll damage", { dice: faces(8, 7) }))).toEqual([
    ["everyone", containing("1d8 (7)")],
  ]);
});

test("a long menu is split, and a stale one gets an answer", async () => {
  const [question] = await run("Wide");
  const stale = structuredClone(question);
  expect(seen(await discord.press(question, "item 59"))).toEqual([["everyone", containing("item 59")]]);
  expect(seen(await discord.press(stale, "item 1"))).toEqual([[ADA, containing("expired")]]);
});

test("a free-text query is asked, and takes its default or a typed answer", async () => {
  const [[first], [second]] = [await run("Check"), await run("Check")];
  expect([first.seenBy, ...labelsOf(first)]).toEqual([ADA, "Type an answer", "Use 0"]);
  const dice = faces(20, 10);
  expect(seen(await discord.press(first, "Use 0", { dice }))).toEqual([["everyone", containing("+ 0 = **10**")]]);
  expect(seen(await discord.fillIn(second, "Type an answer", "3", { dice }))).toEqual([
    ["everyone", containing("+ 3 = **13**")],
  ]);
});

test("queries are asked in turn, and each only once", async () => {
  const [question] = await run("Twice");
  await discord.fillIn(question, "Type an answer", "5");
  expect(labelsOf(question)).toEqual(["Type an answer", "Leave it blank"]);
  const [{ content }] = await discord.fillIn(question, "Type an answer", "7");
  expect(content).toMatch(/\*\*5\*\* \*\*7\*\* \*\*5\*\*/);
});

test("a question outlives a bad answer and a failed edit", async () => {
  const [question] = await run("Check");
  expect(seen(await discord.fillIn(question, "Type an answer", "5000d6"))).toEqual([[ADA, containing("maxDice")]]);
  discord.api.faults.set("update", new Refusal(400, 200000, "Message was blocked by automatic moderation"));
  expect(seen(await discord.press(question, "Use 0"))).toEqual([[ADA, containing("try again")]]);
  expect(seen(await discord.press(question, "Use 0"))).toEqual([["everyone", containing("1d20")]]);
});

test("a macro's warnings go to its player", async () => {
  expect(seen(await run("Leftover"))).toEqual([
    ["everyone", containing("1d6")],
    [ADA, containing("Only `1d6` was rolled")],
  ]);
});

test.each([
  ["Sneak", "Stealth", [GM, ADA]],
  ["Secret", "1d20", [GM]],
  ["Psst", "under the mat", [BEN, ADA]],
  ["Lost", "hello", [ADA]],
])("%s shows %j only to %j, and says whose it is", async (roll, secret, readers) => {
  const posts = (await run(roll)).filter((post) => JSON.stringify(post).includes(secret));
  expect(seen(posts)).toEqual(readers.map((reader) => [reader, expect.stringMatching(/^<@1> as \*\*Ada\*\*\n/)]));
});

test.each([
  [GM, 403, 50007, "<@9> takes no direct messages"],
  [GM, 403, 50278, "<@9> takes no direct messages"],
  [ADA, 403, 50007, "<@1> takes no direct messages"],
  [GM, 400, 40003, "The bot could not send that to <@9>"],
])("a direct message to %s that fails with %d and %d is logged, and explained", async (user, status, code, notice) => {
  discord.api.faults.set(`dm ${user}`, new Refusal(status, code, "Refused"));
  const posts = await run("Sneak");
  expect(seen(posts).at(-1)).toEqual([ADA, containing(notice)]);
  expect(posts.filter(({ content }) => content.includes("Stealth")).map(({ seenBy }) => seenBy)).toEqual([
    user === GM ? ADA : GM,
  ]);
  await bot.prints(`A direct message to user ${user} failed: DiscordAPIError[${code}]`);
});

test.each([
  [["Hurt"], "1d4", [GM, ADA]],
  [["Ask", "Use 0"], "1d20", [GM, ADA]],
  [["More", "Hurt"], "1d4", [GM, ADA]],
  [["Tell"], "under the mat", [BEN, ADA]],
])("pressing %j under a whisper to the GM shows %j only to %j", async (labels, secret, readers) => {
  let posts = await run("Stab");
  for (const label of labels) {
    const post = posts.find((each) => labelsOf(each).includes(label));
    expect(post).toMatchObject({ seenBy: ADA, isDirect: true });
    posts = await discord.press(post, label);
  }
  expect(posts.filter(({ content }) => content.includes(secret)).map(({ seenBy }) => seenBy)).toEqual(readers);
});

test("/talktomyself lasts from one roll to the next", async () => {
  await run("Quiet");
  const posts = await run("Rapier (damage)");
  await run("Quiet");
  expect(posts.map(({ seenBy }) => seenBy)).toEqual([ADA, ADA]);
});

test("a message that fills Discord's limit keeps its names and its text", async () => {
  expect(seen(await run("Long"))).toEqual([
    ["everyone", "<@1> as **Ada**"],
    ["everyone", containing("word word")],
  ]);
});

test.each([
  ["fireball", GM, 0, "no character"],
  ["fireball", ADA, 0, "`fireball`"],
  ["Broken", ADA, 0, "treachery"],
  ["Lost", ADA, 0, "does not know who `Nobody` is"],
  ["Heavy", ADA, 0, "maxSteps"],
  ["Effect", ADA, 0, "nothing to show"],
  ["Many", ADA, 10, "Only the first 10"],
])("%s by user %s posts %d messages, and tells them %j", async (roll, user, count, said) => {
  const posts = await run(roll, { user });
  expect(posts.filter(({ seenBy }) => seenBy === "everyone")).toHaveLength(count);
  expect(seen(posts).at(-1)).toEqual([user, containing(said)]);
});

test("a question that cannot be deleted is logged without the interaction's token", async () => {
  const { discord, bot } = await start();
  const [question] = await discord.command("character", { roll: "Check" });
  discord.api.faults.set("delete", new Refusal(404, 10008, "Unknown Message"));
  expect(seen(await discord.press(question, "Use 0"))).toEqual([
    [ADA, "Rolled."],
    ["everyone", containing("1d20")],
  ]);
  await bot.prints("Unknown Message");
  await bot.kill();
  expect(bot.output).not.toMatch(/webhooks\/\d/);
});
