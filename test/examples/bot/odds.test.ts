import { Refusal } from "../discord/Api";
import { useBot } from "../discord/BotProcess";
import { ADA, BEN, seen, type StandIn } from "../discord/StandIn";

const { start } = useBot();
const containing = expect.stringContaining;
let discord: StandIn;
beforeAll(async () => ({ discord } = await start()));

test("it gives figures and a histogram", async () => {
  const [{ content }] = await discord.command("odds", { dice: "4d6 drop lowest", at_least: 15 });
  expect(content).toMatch(/^`4d6dl?1`\nAverage: \*\*12\.24\*\*\nAt least 15: \*\*23\.15%\*\*\n```\n 3 +0\.08%[^]*```$/);
});

test("while a worker is busy, others can roll and queue, and its user cannot ask again", async () => {
  let release;
  const { workersStarted } = discord;
  const held = new Promise<void>((resolve) => (release = resolve));
  const hasBegun = new Promise<void>((resolve) => (discord.workerGate = () => (resolve(), held)));

  const first = discord.command("odds", { dice: "d4" });
  await Promise.race([hasBegun, first]);
  const queued = discord.command("odds", { dice: "d6" }, { user: BEN });
  expect(seen(await discord.command("odds", { dice: "d8" }))).toContainEqual([ADA, containing("still being worked")]);
  expect(seen(await discord.command("roll", { dice: "d1" }, { user: BEN }))).toContainEqual([
    "everyone",
    containing("1d1"),
  ]);
  expect(discord.workersStarted).toBe(workersStarted + 1);

  release();
  expect(seen(await first)).toContainEqual(["everyone", containing("Average: **2.5**")]);
  expect(seen(await queued)).toContainEqual(["everyone", containing("Average: **3.5**")]);
  expect(seen(await discord.command("odds", { dice: "d8" }))).toEqual([["everyone", containing("Average: **4.5**")]]);
});

test.each(["defer", "edit"])("a failed %s does not keep its user waiting", async (request) => {
  discord.api.faults.set(request, new Refusal(400, 200000, "Message was blocked by automatic moderation"));
  expect((await discord.command("odds", { dice: "d4" }))[0].content).toContain("try again");
  expect((await discord.command("odds", { dice: "d4" }))[0].content).toContain("Average");
});

test.each([
  ["20d6", 120, "**under 0.01%**"],
  ["200d6", 1200, "**under 0.01%**"],
  ["20d6", 121, "**impossible**"],
  ["20d6", 21, "**over 99.99%**"],
  ["20d6", 20, "**certain**"],
  ["1000d1000", 999_000, "sampled rolls**"],
  ["fitd 2", 6, "**30.56%**"],
  ["d20 vs 16", 10, "no total"],
  ["d{heads,tails}", 1, "no total"],
])("%s is at least %d: %s", async (dice, target, said) => {
  const [{ content }] = await discord.command("odds", { dice, at_least: target });
  expect(content).toContain(said);
});

test.each([
  ["var x=1d4; 1d20+@x; 1d8", [/added together/]],
  ["5d10!>=8", [/Average/, /does not count successes/]],
  ["d{heads,tails}", [/^`.*`\n```\nheads +50/]],
  ["d20 vs 16", [/^`.*`\n```\nsuccess +25/]],
  ["1/(1d2-1)", [/zero/]],
  ["100d100*1e15/7", [/Average/]],
  ["1d6 // ``` @everyone", [/^`[^`]+`\n/]],
  [`d{${Array.from({ length: 30 }, (_, at) => `"${at} ${"`".repeat(25)}"`)}}`, [/%/]],
])("roll %# gets the replies %p", async (dice, patterns) => {
  const posts = await discord.command("odds", { dice });
  expect(seen(posts)).toEqual(patterns.map((pattern) => ["everyone", expect.stringMatching(pattern)]));
});

test("a mistake is shown to its author alone", async () => {
  expect(seen(await discord.command("odds", { dice: "2d6+" }))).toEqual([[ADA, containing("2d6+")]]);
});

test("a worker that never answers is given up on, and the next in the queue gets its turn", async () => {
  const { discord } = await start({ ODDS_SECONDS: "1" });
  discord.workerGate = () => new Promise(() => {});
  const replies = await Promise.all([ADA, BEN].map((user) => discord.command("odds", { dice: "d4" }, { user })));
  expect(seen([...new Set(replies.flat())])).toEqual(Array(2).fill(["everyone", containing("take too long")]));
  expect(discord.workersStarted).toBe(2);
});
