import { games } from "../../../src/games";
import { Refusal } from "../discord/Api";
import { useBot, type BotProcess } from "../discord/BotProcess";
import { ADA, BEN, faces, GM, labelsOf, seen, type StandIn } from "../discord/StandIn";

const { start } = useBot();
const containing = expect.stringContaining;
let discord: StandIn;
let bot: BotProcess;

/** The numbers with which each game rolls the most dice. */
const LARGEST = {
  ...{ alien: "50 50", bwg: "50 50 2 1", coc: "999 3", cod: "50 8", cpr: "99", cypher: "10", dndstats: "" },
  ...{ daggerheart: "99 99", earthdawn: "60", exalted: "100 2", fatecore: "99", fitd: "20", gurps: "99" },
  ...{ genesys: "20 20 20 20 20 20", ironsworn: "99", l5r: "50 50 99", mothership: "999", pf2e: "99 99" },
  ...{ pbta: "99", sw: "12 99 99", sr: "100 100", sta: "19 20 19 5", witcher: "99", vtm: "50 50 50" },
  ...{ wfrp: "999 99", wod: "50 2", wng: "50 50", yze: "50 50 50" },
};

describe("with no settings", () => {
  beforeAll(async () => ({ discord, bot } = await start({ GM_USER_ID: "" })));

  test("/roll reads the casual dialect, and offers no reroll", async () => {
    const [post] = await discord.command("roll", { dice: "d20+5 adv" }, { dice: faces(20, 4, 17) });
    expect(seen([post])).toEqual([["everyone", "<@1> rolls\n2d20kh1 (~~4~~, 17) + 5 = **22**"]]);
    expect(labelsOf(post)).toEqual(["Roll again"]);
  });

  test("anyone may roll again, in a new message that says so", async () => {
    const [post] = await discord.command("roll", { dice: "d20" });
    const [again] = await discord.press(post, "Roll again", { user: BEN, dice: faces(20, 5) });
    expect(seen([again])).toEqual([["everyone", "<@2> rolls again\n1d20 (5) = **5**"]]);
    expect(again).not.toBe(post);
  });

  test("a mistake is shown to its author alone, and a likely slip gets a warning", async () => {
    expect(seen(await discord.command("roll", { dice: "3d6 adv" }))).toEqual([[ADA, containing("4d6kh3")]]);
    expect(seen(await discord.command("roll", { dice: "5d10!>=8" }))).toEqual([
      ["everyone", containing("does not count successes")],
    ]);
  });

  test("a roll for the GM says that there is none", async () => {
    expect(seen(await discord.command("roll", { dice: "/gmroll d20" }))).toEqual([
      [ADA, containing("1d20")],
      [ADA, containing("no GM")],
    ]);
  });

  test.each(["var f(n) = if @n<=0 then 1d6 else f(@n-1)+f(@n-1); f(12)", "99#1000d1000s", "6#1000d6"])(
    "%s is too much work for a chat",
    async (dice) => expect((await discord.command("roll", { dice }))[0].content).toContain("maxSteps"),
  );

  test.each(games)("$title rolls at its largest", async ({ name }) => {
    expect(Object.keys(LARGEST)).toContain(name);
    const posts = await discord.command("game", { game: name, numbers: LARGEST[name] });
    expect(posts.map((post) => [post.seenBy, ...labelsOf(post)])).toEqual([["everyone", "Roll again"]]);
  });

  test("/game completes a title, and rolls by its rules", async () => {
    const [choice, ...others] = await discord.complete("game", "game", "masquerade");
    expect([choice.value, others]).toEqual(["vtm", []]);
    for (const game of [choice.value, choice.name, "Vampire"]) {
      const posts = await discord.command("game", { game, numbers: "2 1 2" }, { dice: faces(10, 7, 8) });
      expect(seen(posts)).toEqual([["everyone", containing("2 successes, **success**")]]);
    }
    expect(await discord.complete("game", "game", "")).toHaveLength(25);
  });

  test.each([
    ["vtm", "vtm <pool> [hunger] [difficulty]"],
    ["chess", "Pick a game from the list"],
    ["darkness", "Pick a game from the list"],
  ])("/game %s with no numbers says what is missing", async (game, said) => {
    expect(seen(await discord.command("game", { game }))).toEqual([[ADA, containing(said)]]);
  });

  test.each([
    ["s", ["s", "dndstats", "genesys", "gurps", "ironsworn", "mothership", "sr", "sta", "sw"]],
    ["fitd", ["fitd"]],
    ["d20+5 ", ["d20+5"]],
    ["1+".repeat(60), []],
    ["", []],
  ])("/roll completes %j, with what was typed first", async (typed, values) => {
    expect((await discord.complete("roll", "dice", typed)).map(({ value }) => value)).toEqual(values);
  });
});

describe("with a GM and two rerolls", () => {
  beforeAll(async () => ({ discord, bot } = await start({ REROLLS: "2" })));

  test.each([
    [{ dice: "d20", private: "Only me" }, [ADA]],
    [{ dice: "d20", private: "Me and the GM" }, [ADA, GM]],
    [{ dice: "secret d20" }, [ADA]],
    [{ dice: "p d20" }, [ADA]],
    [{ dice: "/w Ben d20" }, [ADA]],
    [{ dice: "/gmroll d20" }, [ADA, GM]],
    [{ dice: "d20 /GR" }, [ADA, GM]],
    [{ dice: "/w gm d20" }, [ADA, GM]],
    [{ dice: '/w "GM" d20' }, [ADA, GM]],
    [{ dice: "/w gm, d20" }, [ADA, GM]],
    [{ dice: "/ssr d20" }, [ADA, GM]],
    [{ dice: "/secretroll d20" }, [ADA, GM]],
    [{ dice: "/supersecretroll d20" }, [ADA, GM]],
    [{ dice: "/sr d20" }, [ADA]],
    [{ dice: "/w gmork d20" }, [ADA]],
    [{ dice: "/gr d20", private: "Only me" }, [ADA]],
  ])("%j is seen by %j, and so are its reroll and its repeat", async (options, readers) => {
    const readersOf = (posts, shown) => posts.filter(({ content }) => content.includes(shown)).map((p) => p.seenBy);
    const first = await discord.command("roll", options, { dice: faces(20, 4) });
    expect(readersOf(first, "1d20 (4)")).toEqual(readers);
    const rerolled = await discord.press(first[0], "Reroll 4 (d20)", { dice: faces(20, 9) });
    expect(readersOf(rerolled, "→ 9")).toEqual([ADA, ...readers]);
    const again = await discord.press(first[0], "Roll again", { dice: faces(20, 7) });
    expect(readersOf(again, "1d20 (7)")).toEqual(readers);
  });

  test.each([
    ["/gr 2d20L", "could mean two things"],
    ["/gr secret d20", "asks for a private roll"],
  ])("%s is still refused, in private", async (dice, said) => {
    expect(seen(await discord.command("roll", { dice }))).toEqual([[ADA, containing(said)]]);
  });

  test("the roller is told if the GM's copy fails", async () => {
    discord.api.faults.set(`dm ${GM}`, new Refusal(403, 50007, "Cannot send messages to this user"));
    const [, notice] = await discord.command("roll", { dice: "/gr d20" });
    expect(seen([notice])).toEqual([[ADA, containing("<@9> takes no direct messages")]]);
  });

  test("a reroll whose announcement fails still reaches the GM, and its player is told that it counts", async () => {
    const [post] = await discord.command("roll", { dice: "/gr d20" }, { dice: faces(20, 4) });
    discord.api.faults.set("followUp", new Refusal(400, 200000, "The announcement failed"));
    expect(seen(await discord.press(post, "Reroll 4 (d20)", { dice: faces(20, 9) }))).toEqual([
      [ADA, containing("(reroll 1 of 2)")],
      [GM, containing("→ 9")],
      [ADA, containing("Your reroll counts")],
    ]);
    await bot.prints("The announcement failed");
  });

  test("each reroll is announced, and they run out", async () => {
    const [post] = await discord.command("roll", { dice: "d20+5 vs 25" }, { dice: faces(20, 2) });
    const result = "1d20 (~~2~~ → 5) + 5 = 10 >= 25 → *failure* by 15";
    expect(seen(await discord.press(post, "Reroll 2 (d20)", { dice: faces(20, 5) }))).toEqual([
      ["everyone", `<@1> rolls (reroll 1 of 2)\n${result}`],
      ["everyone", `<@1> uses reroll 1 of 2 on \`2 (d20)\`\n${result}`],
    ]);
    const [, announcement] = await discord.press(post, "Reroll 5 (d20)");
    expect(announcement.content).toContain("reroll 2 of 2");
    expect(labelsOf(post)).toEqual(["Roll again"]);
  });

  test("only the roller may reroll, and a double click rerolls once", async () => {
    const [post] = await discord.command("roll", { dice: "2d6" }, { dice: faces(6, 2, 3) });
    expect(seen(await discord.press(post, "Reroll 2 (d6)", { user: BEN }))).toEqual([[BEN, containing("Only")]]);
    const clicks = await Promise.all([discord.press(post, "Reroll 2 (d6)"), discord.press(post, "Reroll 3 (d6)")]);
    const contents = [...new Set(clicks.flat())].map(({ content }) => content).sort();
    expect(contents).toEqual([containing("(reroll 1 of 2)"), containing("uses reroll 1"), containing("already used")]);
  });

  test("a failed edit is logged, and costs neither the buttons nor a reroll", async () => {
    const [post] = await discord.command("roll", { dice: "d6" }, { dice: faces(6, 2) });
    discord.api.faults.set("update", new Refusal(400, 200000, "Message was blocked by automatic moderation"));
    expect(seen(await discord.press(post, "Reroll 2 (d6)"))).toEqual([[ADA, containing("try again")]]);
    await bot.prints("automatic moderation");
    await discord.press(post, "Reroll 2 (d6)", { dice: faces(6, 5) });
    expect(post.content).toBe("<@1> rolls (reroll 1 of 2)\n1d6 (~~2~~ → 5) = **5**");
  });

  test.each([
    ["24d6", 24],
    ["25d6", 0],
    ["1000d1000", 0],
    ["2+2", 0],
    ["4dF", 4],
    ["vtm 24 5", 24],
    ["genesys 4 4 4 4 4 4", 24],
    ["var f(n) = if @n<=0 then 1d6 else 1+f(@n-1); f(200)", 0],
    [`d{"${"😀".repeat(90)}","${"😀".repeat(91)}"}`, 1],
    [`1d20 // @everyone ${"*_".repeat(490)}`, 1],
    [`(5d10!>=8)[${"*_".repeat(490)}]`, 5],
  ])("roll %# fits in a message, with a button for each die or for none", async (dice, count) => {
    const [post] = await discord.command("roll", { dice }, { dice: faces(10, 2, 2, 2, 2, 2) });
    expect([post.seenBy, labelsOf(post).length - 1]).toEqual(["everyone", count]);
    expect(post.content).not.toContain("@everyone");
  });
});

test("failed replies are logged without the private roll or the interaction's token", async () => {
  const { discord, bot } = await start({ REROLLS: "1" });
  const [post] = await discord.command("roll", { dice: "secret d6 // poison" }, { dice: faces(6, 2) });
  expect(post.content).toContain("poison");
  discord.api.faults.set("update", new Refusal(400, 200000, "The edit failed"));
  discord.api.faults.set("reply", new Refusal(404, 10062, "The apology failed"));
  await discord.press(post, "Reroll 2 (d6)", { mayGoUnanswered: true });
  await bot.prints("The apology failed");
  await bot.kill();
  expect(bot.output).toContain("DiscordAPIError[200000]: The edit failed");
  expect(bot.output).not.toMatch(/poison|Something went wrong|interactions\/\d/);
});
