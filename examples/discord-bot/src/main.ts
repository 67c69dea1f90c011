// Starts the bot and connects it to Discord. A fault that it cannot work around stops it, with one line for its owner.
import { Client, DiscordjsErrorCodes, Events, GatewayCloseCodes, GatewayIntentBits } from "discord.js";
import { createBot } from "./bot.js";
import { logError } from "./log.js";
import { readSettings } from "./settings.js";

const WRONG_TOKEN = "Discord refused DISCORD_TOKEN. Get a new one from your application's Bot page.";

function stop(reason: string): never {
  console.error(reason);
  process.exit(1);
}

async function start(): Promise<void> {
  const settings = readSettings(process.env);
  const bot = await createBot(settings);
  const client = new Client({
    intents: [GatewayIntentBits.Guilds],
    // The renderers break up mentions, and this covers any other text too.
    allowedMentions: { parse: [] },
    rest: settings.api ? { api: settings.api } : {},
  });

  client.on(Events.Error, logError);
  client.on(Events.InteractionCreate, bot.handle);
  // discord.js reconnects by itself where it can, and sends this event only when it has given up.
  client.on(Events.ShardDisconnect, ({ code }) => {
    if (code === GatewayCloseCodes.AuthenticationFailed) stop(WRONG_TOKEN);
    stop(`Discord closed the connection with the code ${code} (${GatewayCloseCodes[code]}).`);
  });
  client.once(Events.ClientReady, async ({ application }) => {
    await application.commands
      .set(bot.commands)
      .catch((error: Error) => stop(`Could not register the commands: ${error.message}`));
    const invitation = `https://discord.com/oauth2/authorize?client_id=${application.id}&scope=bot+applications.commands`;
    console.log(`Ready. Add the bot to a server at ${invitation}`);
  });

  await client.login(settings.token).catch((error: NodeJS.ErrnoException) => {
    if (error.code === DiscordjsErrorCodes.TokenInvalid) stop(WRONG_TOKEN);
    stop(`Could not connect to Discord: ${error.message || error.code}`);
  });
}

await start().catch((error: Error) => stop(error.message));
