import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createBot } from "../../examples/discord-bot/src/bot";
import { loadPlayers } from "../../examples/discord-bot/src/character/players";
import { DiceRoller } from "../../src";
import { casual } from "../../src/dialects";
import { serverFor, type Post } from "./interactions";

const [ADA, BEN, GM] = ["1", "2", "9"];
const MACROS = {
  Sneak: "/em hides\n/w gm Stealth [[1d20]]",
  Secret: "/ssr 1d20",
  Psst: "/w Ben the key is under the mat",
  Lost: "/w Nobody hello",
  Quiet: "/talktomyself on",
  Broken: "/w gm [[@{treachery}]]",
  Wide: `?{Pick|${Array.from({ length: 60 }, (_, index) => `item ${index}`).join("|")}}`,
};

const folder = mkdtempSync(join(tmpdir(), "dicewright-bot-"));
beforeAll(() => {
  cpSync("test/fixtures/roll20", join(folder, ADA), { recursive: true });
  const ada = JSON.parse(readFileSync(join(folder, ADA, "ada.json"), "utf8"));
  ada.abilities.push(...Object.entries(MACROS).map(([name, action]) => ({ name, action })));
  writeFileSync(join(folder, ADA, "character.json"), JSON.stringify(ada));
  mkdirSync(join(folder, BEN));
  writeFileSync(join(folder, BEN, "character.json"), '{ "name": "Ben", "attributes": {} }');
});
afterAll(() => rmSync(folder, { recursive: true }));

// The bot logs what it cannot explain to a player, which includes any payload that the stand-ins refuse.
let logged: jest.SpyInstance;
beforeEach(() => void (logged = jest.spyOn(console, "error").mockImplementation(() => {})));
afterEach(() => {
  const { calls } = logged.mock;
  logged.mockRestore();
  expect(calls).toEqual([]);
});

/** A server whose dice show `faces` in turn, and then 2s. */
function start(...faces: number[]) {
  const dice = (sides: number) => faces.shift() ?? Math.min(sides, 2);
  const [roller, macroRoller] = [new DiceRoller({ dice, dialect: casual }), new DiceRoller({ dice })];
  const bot = createBot({ roller, macroRoller, players: loadPlayers(folder), gameMasterId: GM });
  return { ...serverFor(bot), commands: bot.commands };
}

const labels = ({ controls }: Post) => controls.map(({ label }) => label);
const seen = (posts: Post[]) => posts.map(({ seenBy, content }) => [seenBy, content]);

test("the commands pass discord.js's builders", () => {
  expect(start().commands.map(({ name }) => name)).toEqual(["roll", "odds", "character"]);
});

describe("/roll", () => {
  test("reads the casual dialect, and offers each die", async () => {
    const [post] = await start(4, 17).command("roll", { dice: "d20+5 adv" });
    expect(seen([post])).toEqual([["everyone", "<@1> rolls\n2d20kh1 (~~4~~, 17) + 5 = **22**"]]);
    expect(labels(post)).toEqual(["Roll again", "Reroll 4 (d20)", "Reroll 17 (d20)"]);
  });

  test("anyone may roll again", async () => {
    const server = start(4, 5);
    const [post] = await server.command("roll", { dice: "d20" });
    expect(seen(await server.press(post, "Roll again", { user: BEN }))).toEqual([
      ["everyone", "<@2> rolls\n1d20 (5) = **5**"],
    ]);
  });

  test("only the roller may reroll a die, and only from the latest buttons", async () => {
    const server = start(2, 3, 5, 4);
    const [first] = await server.command("roll", { dice: "2d6" });
    expect(seen(await server.press(first, "Reroll 2 (d6)", { user: BEN }))).toEqual([
      [BEN, expect.stringContaining("Only")],
    ]);
    const [second] = await server.press(first, "Reroll 2 (d6)");
    expect(seen(await server.press(first, "Reroll 3 (d6)"))).toEqual([[ADA, expect.stringContaining("expired")]]);
    const [third] = await server.press(second, "Reroll 3 (d6)");
    expect(third.content).toBe("<@1> rolls\n2d6 (~~2~~ → 5, ~~3~~ → 4) = **9**");
  });

  test("a mistake is shown to its author alone", async () => {
    expect(seen(await start().command("roll", { dice: "3d6 adv" }))).toEqual([
      [ADA, expect.stringContaining("4d6kh3")],
    ]);
  });

  test.each([
    ["40d6", 25],
    ["1000d1000", 1],
    ["4dF", 5],
    [`d{"${"😀".repeat(90)}","${"😀".repeat(91)}"}`, 2],
    [`1d20 // @everyone ${"*_".repeat(2000)}`, 2],
  ])("roll %# fits in a message", async (dice, buttons) => {
    const [post] = await start().command("roll", { dice });
    expect([post.seenBy, post.controls.length, post.content.includes("@everyone")]).toEqual([
      "everyone",
      buttons,
      false,
    ]);
  });
});

describe("/odds", () => {
  test("gives figures and a histogram", async () => {
    const [{ content }] = await start().command("odds", { dice: "4d6 drop lowest", at_least: 15 });
    expect(content).toMatch(
      /^`4d6dl?1`\nAverage: \*\*12\.24\*\*\nAt least 15: \*\*23\.15%\*\*\n```\n 3 +0\.08%[^]*```$/,
    );
  });

  test.each(["1d20+5 to hit, 1d8 damage", "var x=1d4; 1d20+@x; 1d8"])("says that %s is summed", async (dice) => {
    const [{ content }] = await start().command("odds", { dice });
    expect(content).toContain("added together");
  });

  test("warns of a likely slip", async () => {
    const [, { content }] = await start().command("odds", { dice: "5d10!>=8" });
    expect(content).toContain("does not count successes");
  });

  test.each([
    ["d{heads,tails}", "heads +50"],
    ["d20 vs 16", "success +25"],
  ])("%s has no average", async (dice, row) => {
    const [{ content }] = await start().command("odds", { dice });
    expect([content, content.includes("Average")]).toEqual([expect.stringMatching(row), false]);
  });

  test.each([
    "100d100*1e15/7",
    "1d6 // ``` @everyone",
    "1/(1d2-1)",
    `d{${Array.from({ length: 40 }, (_, at) => `"${at} ${"`".repeat(99)}"`)}}`,
  ])("roll %# gets one reply that fits", async (dice) => {
    expect(await start().command("odds", { dice })).toHaveLength(1);
  });

  test("a mistake is shown to its author alone", async () => {
    expect(seen(await start().command("odds", { dice: "2d6+" }))).toEqual([[ADA, expect.any(String)]]);
  });
});

describe("/character", () => {
  test("completes the names of the player's own rolls", async () => {
    expect(await start().complete("character", "RAP")).toEqual(["Rapier", "Rapier (damage)"]);
    expect(await start().complete("character", "", { user: GM })).toEqual([]);
  });

  test("asks a menu, posts the sheet's layout, and runs its button for the player alone", async () => {
    const server = start(15, 9, 3, 4, 7);
    const posts = await server.command("character", { roll: "rapier" }, { choices: ["Disadvantage"] });
    expect(posts).toMatchObject([
      {
        seenBy: "everyone",
        embeds: [{ title: "Rapier (+5)", description: expect.stringMatching(/~~.*20.*~~.*\*\*14\*\*/) }],
      },
    ]);
    expect(seen(await server.press(posts[0], "Roll damage", { user: BEN }))).toEqual([[BEN, expect.any(String)]]);
    expect(seen(await server.press(posts[0], "Roll damage"))).toEqual([
      ["everyone", expect.stringContaining("1d8 (7)")],
    ]);
  });

  test("a long menu is split, and one that is left rolls nothing", async () => {
    expect(seen(await start().command("character", { roll: "Wide" }, { choices: ["item 59"] }))).toEqual([
      ["everyone", expect.stringContaining("item 59")],
    ]);
    expect(seen(await start().command("character", { roll: "Wide" }))).toEqual([
      [ADA, expect.stringContaining("nothing was rolled")],
    ]);
  });

  test.each([
    ["Sneak", "Stealth", [], [GM, ADA]],
    ["Sneak", "Stealth", [GM, ADA], []],
    ["Secret", "1d20", [], [GM]],
    ["Psst", "under the mat", [], [BEN, ADA]],
    ["Lost", "hello", [], [ADA]],
    ["Broken", "treachery", [], [ADA]],
  ])("%s shows %j, with direct messages closed for %j, to %j", async (roll, secret, closed, readers) => {
    const posts = await start().command("character", { roll }, { closed });
    expect(posts.filter((post) => JSON.stringify(post).includes(secret)).map(({ seenBy }) => seenBy)).toEqual(readers);
    expect(posts.some(({ content }) => content.includes("takes no direct messages"))).toBe(closed.length > 0);
  });

  test("/talktomyself lasts from one roll to the next", async () => {
    const server = start();
    await server.command("character", { roll: "Quiet" });
    const posts = await server.command("character", { roll: "Rapier (damage)" });
    expect(posts.map(({ seenBy }) => seenBy)).toEqual([ADA, ADA]);
  });

  test.each([
    [GM, "no character"],
    [ADA, "`fireball`"],
  ])("user %s is told what is missing", async (user, said) => {
    expect(seen(await start().command("character", { roll: "fireball" }, { user }))).toEqual([
      [user, expect.stringContaining(said)],
    ]);
  });

  test("an unreadable export stops only its own player", () => {
    mkdirSync(join(folder, "3"));
    writeFileSync(join(folder, "3", "character.json"), "{");
    expect([...loadPlayers(folder).keys()]).toEqual([ADA, BEN]);
    expect(logged).toHaveBeenCalledTimes(1);
    logged.mockClear();
    rmSync(join(folder, "3"), { recursive: true });
  });
});
