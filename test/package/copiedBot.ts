// Follows the example bot's README outside the repository, and runs what that builds against the stand-in for Discord.
// It installs from the registry, so it is run by `npm run test:bot` and not by `npm test`.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TOKEN } from "../examples/discord/Api";
import { BotProcess, EXAMPLE } from "../examples/discord/BotProcess";
import { faces, seen, StandIn } from "../examples/discord/StandIn";

const scratch = mkdtempSync(join(tmpdir(), "dicewright-copied-bot-"));
const discord = new StandIn();
let bot: BotProcess;

afterAll(async () => {
  await bot?.kill();
  discord.close();
  rmSync(scratch, { recursive: true });
});

/** What the README's steps use of a checkout. It is already built, so `npm pack` is spared building it again. */
function copyOfCheckout() {
  const checkout = join(scratch, "checkout");
  const { scripts, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const path of ["dist", "docs", EXAMPLE]) cpSync(path, join(checkout, path), { recursive: true });
  writeFileSync(join(checkout, "package.json"), JSON.stringify({ ...manifest, scripts: { ...scripts, prepare: "" } }));
  return checkout;
}

test("the README's steps give a bot that compiles, rolls, saves and works out odds", async () => {
  const readme = readFileSync(join(EXAMPLE, "README.md"), "utf8");
  const [install, start] = [...readme.matchAll(/^```sh\n([^]*?)^```/gm)].map(([, commands]) => commands);
  const env = { ...process.env, npm_config_prefer_offline: "true", npm_config_audit: "false" };
  execFileSync("sh", ["-ec", install], { cwd: copyOfCheckout(), env, stdio: "pipe" });

  const settings = { DISCORD_TOKEN: undefined, npm_config_update_notifier: "false" };
  const command = ["sh", "-ec", start.replace("your-token", TOKEN)];
  bot = new BotProcess(join(scratch, "dice-bot"), await discord.listen(), settings, command);
  await bot.prints("Ready.");

  await discord.command("save", { name: "axe", dice: "d12+3" });
  expect(seen(await discord.command("roll", { dice: "axe" }, { dice: faces(12, 7) }))).toEqual([
    ["everyone", "<@1> rolls\naxe: 1d12 (7) + 3 = **10**\n-# `axe = 1d12+3`"],
  ]);
  expect((await discord.command("odds", { dice: "axe" }))[0].content).toContain("Average: **9.5**");
  expect(discord.api.violations).toEqual([]);
}, 600_000);
