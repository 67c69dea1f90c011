import { games } from "../../../src/games";
import { useBot } from "../discord/BotProcess";
import { ADA, seen, type StandIn } from "../discord/StandIn";

const { start } = useBot();
let discord: StandIn;
beforeAll(async () => ({ discord } = await start({ REROLLS: "3" })));

async function expectExamplesToRoll(help: string) {
  const examples = [...help.matchAll(/`\/roll ([^`<[]+)`/g)].map(([, dice]) => dice);
  expect(examples).not.toEqual([]);
  for (const dice of examples) expect((await discord.command("roll", { dice }))[0].content).toMatch(/^<@1> rolls/);
}

test("/help is one private message that names every command and game, and its examples roll", async () => {
  const posts = await discord.command("help");
  expect(seen(posts)).toEqual([[ADA, expect.stringContaining("You get 3 for each roll")]]);
  const names = [...discord.api.commands.map(({ name }) => `\`/${name}`), ...games.map(({ title }) => title)];
  expect(names.filter((name) => !posts[0].content.includes(name))).toEqual([]);
  await discord.command("save", { name: "axe", dice: "1d12" });
  await expectExamplesToRoll(posts[0].content);
});

test("/help says where `secret` must stand, and anywhere else the roll is public", async () => {
  expect((await discord.command("help"))[0].content).toContain("Put `secret` straight before the dice");
  for (const dice of ["d20 secret", "secret door d20"]) {
    expect(seen(await discord.command("roll", { dice }))).toEqual([["everyone", expect.stringContaining("1d20")]]);
  }
});

test.each(games)("$title is completed and explained, and its examples roll", async ({ name, title, usage }) => {
  expect((await discord.complete("help", "game", title)).map(({ value }) => value)).toContain(name);
  const [{ content }] = await discord.command("help", { game: name });
  expect(content).toContain(usage);
  await expectExamplesToRoll(content);
});
