import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readRolls } from "../../../examples/discord-bot/src/saved/file";
import { useBot, type BotProcess } from "../discord/BotProcess";
import { ADA, BEN, faces, GM, labelsOf, seen, type StandIn } from "../discord/StandIn";

const { folder, launch, start } = useBot();
const containing = expect.stringContaining;

describe("the commands", () => {
  const file = join(folder, "saved-rolls.json");
  let discord: StandIn;
  let bot: BotProcess;
  beforeAll(async () => ({ discord, bot } = await start({ REROLLS: "1" })));
  const save = (name: string, dice: string, user = ADA) => discord.command("save", { name, dice }, { user });

  test("a saved roll is its user's own, in /roll, /odds and completion", async () => {
    expect(seen(await save(" Stealth", "d20+5 adv"))).toEqual([
      [ADA, "Saved `2d20kh1+5`. Roll it with `/roll stealth`."],
    ]);
    expect(seen(await discord.command("roll", { dice: "stealth +2" }, { dice: faces(20, 4, 17) }))).toEqual([
      ["everyone", containing("+ 2 = **24**")],
    ]);
    expect((await discord.command("odds", { dice: "stealth" }))[0].content).toContain("Average: **18.8");
    expect(await discord.complete("odds", "dice", "")).toEqual([{ name: "stealth", value: "stealth" }]);
    expect(await discord.complete("roll", "dice", "", { user: BEN })).toEqual([]);
    expect((await discord.command("roll", { dice: "stealth" }, { user: BEN }))[0].seenBy).toBe(BEN);
  });

  test("a roll can be replaced and forgotten, and its old buttons still work", async () => {
    await save("axe", "1d12", BEN);
    const [post] = await discord.command("roll", { dice: "axe" }, { user: BEN, dice: faces(12, 2) });
    expect((await save("AXE", "2d6", BEN))[0].content).toContain("`2d6` in place of `1d12`");
    expect(seen(await discord.command("saved", {}, { user: BEN }))).toEqual([[BEN, "`axe = 2d6`"]]);
    expect(await discord.complete("forget", "name", "a", { user: BEN })).toEqual([{ name: "axe", value: "axe" }]);
    const forget = async () => (await discord.command("forget", { name: "axe" }, { user: BEN }))[0].content;
    expect([await forget(), await forget()]).toEqual(["Forgot `axe = 2d6`.", containing("no saved roll called")]);
    await discord.press(post, "Reroll 2 (d12)", { user: BEN, dice: faces(12, 9) });
    expect(post.content).toContain("1d12 (~~2~~ → 9)");
  });

  test.each([
    ["my axe", "1d6", "one word"],
    ["__proto__", "1d6", "one word"],
    ["vtm", "1d6", "already means"],
    ["sr6", "1d6", "already means"],
    ["d6", "1d6", "already means"],
    ["max", "1d6", "built-in function"],
    ["bow", "2d20L", "two things"],
    ["bow", "1d8+@dex", "dex"],
  ])("%s as %s is refused", async (name, dice, said) => {
    expect(seen(await save(name, dice, "4"))).toEqual([["4", containing(said)]]);
    expect((await discord.command("saved", {}, { user: "4" }))[0].content).toContain("no saved rolls");
  });

  describe("cannot hide a cheat", () => {
    const user = "6";
    const PICKY = "var r=1d20; @r+5+0/floor(@r/18)";
    const roll = (dice: string, ...shown: number[]) =>
      discord.command("roll", { dice }, { user, dice: faces(20, ...shown) });
    const definitionsIn = ({ content }) => content.split("\n").filter((line) => line.startsWith("-# "));
    beforeAll(async () => {
      await save("picky", PICKY, user);
      await save("loaded", "1d{18,19,20}", user);
      await save("atk", "loaded()+5", user);
    });

    test("a reply shows the saved rolls that it used and those inside them, as do its reroll and repeat", async () => {
      const [post] = await roll("ATK()+1d20", 1, 7);
      const shown = ["-# `atk = loaded()+5`", "-# `loaded = 1d{18,19,20}`"];
      expect(definitionsIn(post)).toEqual(shown);
      expect(definitionsIn((await discord.press(post, "Reroll 7 (d20)", { user }))[0])).toEqual(shown);
      expect(definitionsIn((await discord.press(post, "Roll again"))[0])).toEqual(shown);
      expect(definitionsIn((await roll("d20 // loaded"))[0])).toEqual([]);
    });

    test.each([
      ["picky", ["everyone"]],
      ["/gr picky", [user, GM]],
      ["secret picky", [user]],
    ])("%s fails on a low die in front of %j", async (dice, readers) => {
      const failure = expect.stringMatching(/^<@6> rolls.*\nThe roll failed\. .*zero[^]*`picky = .*floor\(@r\/18\)`$/);
      expect(seen(await roll(dice, 3))).toEqual(readers.map((reader) => [reader, failure]));
    });

    test("a reroll that fails is announced and used up", async () => {
      const [post] = await roll("picky", 18);
      expect(seen(await discord.press(post, "Reroll 18 (d20)", { user, dice: faces(20, 3) }))).toEqual([
        ["everyone", expect.stringMatching(/reroll 1 of 1.*\n.*1d20 \(18\)/)],
        ["everyone", expect.stringMatching(/uses reroll 1 of 1.*\nThe roll failed/)],
      ]);
      expect(labelsOf(post)).toEqual(["Roll again"]);
    });

    test("definitions are shown whole, or else nothing is rolled", async () => {
      const padded = `${"0+".repeat(480)}1d{19,20}`;
      await save("padded", padded, user);
      const [post] = await roll(`padded()+(5d10!>=8)[${"*_".repeat(450)}]`);
      expect([post.seenBy, ...definitionsIn(post)]).toEqual(["everyone", `-# \`padded = ${padded}\``]);
      expect(seen(await roll("padded()+picky()"))).toEqual([[user, containing("too long")]]);
      expect(seen(await save("both", "padded()+picky()", user))).toEqual([[user, containing("too long")]]);
    });
  });

  test("saves that come at once are kept and listed up to fifty, and the rest are refused", async () => {
    const names = Array.from({ length: 80 }, (_, index) => `roll_${index}`);
    const replies = await Promise.all(names.map((name) => save(name, `1d6 // ${"long ".repeat(60)}`, GM)));
    const contents = [...new Set(replies.flat())].map(({ content }) => content);
    const kept = contents.flatMap((content) => /`\/roll (\w+)`/.exec(content)?.[1] ?? []);
    expect([kept.length, contents.filter((content) => content.includes("You have 50")).length]).toEqual([50, 30]);
    expect(Object.keys(JSON.parse(readFileSync(file, "utf8"))[GM]).sort()).toEqual(kept.sort());
    const posts = await discord.command("saved", {}, { user: GM });
    expect(posts.flatMap(({ content }) => content.split("\n"))).toHaveLength(50);
    expect((await save("more", "1d6", GM))[0].content).toContain("You have 50");
    expect((await save(kept[0], "1d6", GM))[0].content).toContain("Saved");
  });

  test("a save that cannot be written is not claimed, and changes nothing", async () => {
    const before = readFileSync(file, "utf8");
    mkdirSync(`${file}.new`);
    expect((await save("bow", "1d8", "5"))[0].content).toContain("Something went wrong");
    rmSync(`${file}.new`, { recursive: true });
    expect(readFileSync(file, "utf8")).toBe(before);
    expect((await discord.command("saved", {}, { user: "5" }))[0].content).toContain("no saved rolls");
    await bot.prints("EISDIR");
  });
});

test("a crash in the middle of a write loses no saved roll, and buttons from before it get an answer", async () => {
  const settings = { SAVED_ROLLS: "crash.json" };
  const before = await start({ ...settings, CRASH_WHILE_WRITING: "bow" });
  await before.discord.command("save", { name: "axe", dice: "1d12" });
  const [post] = await before.discord.command("roll", { dice: "axe" });
  const saving = before.discord.command("save", { name: "bow", dice: "1d8" });
  expect(await Promise.race([saving, before.bot.ended.then(() => "crashed")])).toBe("crashed");

  const { discord } = await start(settings);
  await discord.command("save", { name: "club", dice: "1d4" });
  expect(seen(await discord.command("saved"))).toEqual([[ADA, "`axe = 1d12`\n`club = 1d4`"]]);
  expect(seen(await discord.press(post, "Roll again"))).toEqual([[ADA, containing("expired")]]);
});

test("a corrupt file stops the bot, and is left as it is", async () => {
  const [path, text] = [join(folder, "corrupt.json"), '{ "1": { "axe": "1d'];
  writeFileSync(path, text);
  const { bot } = await launch({ SAVED_ROLLS: path });
  expect(await bot.ended).toBe(1);
  expect(bot.output).toMatch(/^Could not read .*corrupt\.json: .*move it away.*\n$/);
  expect(readFileSync(path, "utf8")).toBe(text);
});

describe("the file's reader", () => {
  const read = (bytes) => {
    writeFileSync(join(folder, "edited.json"), bytes);
    return readRolls(join(folder, "edited.json"));
  };
  const JSON_TEXT = '{\r\n"1": { "épée": "1d8" }\r\n}';

  test("takes the byte-order mark and line ends of Windows", async () => {
    expect(await read(`\ufeff${JSON_TEXT}`)).toEqual(new Map([["1", new Map([["épée", "1d8"]])]]));
  });

  test.each([
    ["", "JSON"],
    ["[]", "it is not a JSON object"],
    ['{ "Ada": {} }', '"Ada" is not a user\'s id'],
    ['{ "1": null }', "what user 1 has is not a JSON object"],
    ['{ "1": { "axe": 5 } }', '"axe" of user 1'],
    ['{ "1": { "Axe": "1d6" } }', '"Axe" of user 1'],
    [Buffer.from(JSON_TEXT, "latin1"), "utf-8"],
    [Buffer.from(`\ufeff${JSON_TEXT}`, "utf16le"), "utf-8"],
  ])("refuses file %#", (bytes, cause) => expect(read(bytes)).rejects.toThrow(cause));
});
