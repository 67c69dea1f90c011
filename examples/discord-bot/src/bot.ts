// Sends each interaction to the command that it belongs to.
import { DiceError } from "dicewright";
import type { Interaction, RESTPostAPIChatInputApplicationCommandsJSONBody } from "discord.js";
import { characterCommand } from "./character/command.js";
import { loadPlayers } from "./character/players.js";
import type { Command } from "./command.js";
import { helpCommand } from "./help.js";
import { logError } from "./log.js";
import { oddsCommand } from "./odds/command.js";
import { tellOnly } from "./replies.js";
import { rollCommands } from "./roll/commands.js";
import { savedRollCommands } from "./saved/commands.js";
import { SavedRolls } from "./saved/SavedRolls.js";
import type { Settings } from "./settings.js";
import { renderer } from "./text.js";

const FAILED = "Something went wrong. Please try again, and tell the bot's owner if it keeps happening.";

export interface Bot {
  commands: RESTPostAPIChatInputApplicationCommandsJSONBody[];
  /** Never rejects, so one bad interaction cannot stop the bot. */
  handle(interaction: Interaction): Promise<void>;
}

async function dispatch(interaction: Interaction, commands: Command[]): Promise<void> {
  const called = (name: string): Command | undefined => commands.find(({ data }) => data.name === name);
  if (interaction.isChatInputCommand()) return called(interaction.commandName)?.run(interaction);
  if (interaction.isAutocomplete()) return called(interaction.commandName)?.complete?.(interaction);
  const isForm = interaction.isModalSubmit() && interaction.isFromMessage();
  if (!(isForm || interaction.isButton() || interaction.isStringSelectMenu())) return;
  const [name, key, choice] = interaction.customId.split(":");
  return called(name)?.press?.(interaction, key, choice);
}

async function report(error: unknown, interaction: Interaction): Promise<void> {
  // A DiceError is the player's mistake, and its message is written for them.
  if (!(error instanceof DiceError)) logError(error);
  if (!interaction.isRepliable()) return;
  await tellOnly(interaction, error instanceof DiceError ? renderer.renderError(error) : FAILED);
}

export async function createBot(settings: Settings): Promise<Bot> {
  const saved = await SavedRolls.open(settings.savedRollsFile);
  const commands = [
    ...rollCommands(saved, settings),
    oddsCommand(saved, settings),
    ...savedRollCommands(saved),
    characterCommand(loadPlayers(settings.charactersFolder), settings),
    helpCommand(settings),
  ];
  return {
    commands: commands.map(({ data }) => data.toJSON()),
    handle: (interaction) =>
      dispatch(interaction, commands)
        .catch((error) => report(error, interaction))
        .catch(logError),
  };
}
