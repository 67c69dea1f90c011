import { Refusal } from "../discord/Api";
import { useBot, type BotProcess } from "../discord/BotProcess";
import { StandIn } from "../discord/StandIn";

const { launch, start } = useBot();

/** The owner gets one line and no stack trace, and whatever runs the bot can tell that it failed. */
async function expectStop(bot: BotProcess, cause: RegExp) {
  expect(await bot.ended).toBe(1);
  expect(bot.output.replace(/^Ready.*\n/, "").split("\n")).toEqual([expect.stringMatching(cause), ""]);
}

test("it prints its invitation, and stops when its token is reset while it runs", async () => {
  const { discord, bot } = await start();
  expect(bot.output).toContain("oauth2/authorize?client_id=500&");
  discord.gateway.close(4004);
  await expectStop(bot, /refused DISCORD_TOKEN/);
});

test.each([
  [{ DISCORD_TOKEN: "" }, /Set DISCORD_TOKEN/],
  [{ DISCORD_TOKEN: "wrong" }, /refused DISCORD_TOKEN/],
  [{ REROLLS: "many" }, /REROLLS must be a whole number/],
  [{ ODDS_SECONDS: "0" }, /ODDS_SECONDS must be a whole number from 1/],
  [{ GM_USER_ID: "@gm" }, /GM_USER_ID must be a user's id/],
])("%j stops it", async (settings, cause) => expectStop((await launch(settings)).bot, cause));

test("a login that the gateway refuses stops it", async () => {
  const discord = new StandIn();
  discord.gateway.refusal = 4011;
  await expectStop((await launch({}, discord)).bot, /4011 \(ShardingRequired\)/);
});

test("a failed registration stops it", async () => {
  const discord = new StandIn();
  discord.api.faults.set("register", new Refusal(403, 50001, "Missing Access"));
  await expectStop((await launch({}, discord)).bot, /Could not register the commands: Missing Access/);
});

test("an API out of reach stops it, and under test any but its own stand-in is out of reach", async () => {
  const other = new StandIn();
  const { bot } = await launch({ DISCORD_API: `http://127.0.0.1:${await other.listen()}/api` });
  await expectStop(bot, /Could not connect to Discord: The test allows no connection/).finally(() => other.close());
});
