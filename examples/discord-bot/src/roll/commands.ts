// /roll and /game, with a button to roll again and, if the owner allows rerolls, one for each die.
import { DiceError, DiceRoller, secureRandom, type Roll } from "dicewright";
import { diceOf, reroll } from "dicewright/play";
import {
  ButtonStyle,
  SlashCommandBuilder,
  userMention,
  type BaseMessageOptions,
  type ChatInputCommandInteraction,
  type RepliableInteraction,
} from "discord.js";
import type { Command, Press } from "../command.js";
import { completeDice, completeGame, findGame, UNKNOWN_GAME } from "../completion.js";
import { diceOption, LONGEST_ROLL } from "../notation.js";
import { Recent } from "../Recent.js";
import { button, EXPIRED, rowsOf, tellOnly } from "../replies.js";
import type { SavedRolls } from "../saved/SavedRolls.js";
import type { Settings } from "../settings.js";
import { code } from "../text.js";
import { privateOption, type Audience } from "./audience.js";
import { post } from "./post.js";
import { contentOf, outcomeOf, readRequest, textOf, type Request } from "./request.js";
import { nameOf, rerollableDice } from "./rerolls.js";

interface Rolled {
  request: Request;
  userId: string;
  rerollsUsed: number;
  /** Kept only while it can be rerolled. */
  roll?: Roll;
}

const FOR_WHOM: Record<Audience, string> = { everyone: "", me: " in private", gm: " for the GM" };

const rollerFor = ({ reading }: Request): DiceRoller => new DiceRoller({ ...reading, random: secureRandom() });

/** It names the roller, since Discord does not show who pressed a button. */
function headingOf({ request, userId }: Rolled, note = ""): string {
  return `${userMention(userId)} rolls${FOR_WHOM[request.audience]}${note}`;
}

export function rollCommands(saved: SavedRolls, { rerolls, gameMasterId }: Settings): Command[] {
  const recent = new Recent<Rolled>();

  function buttonsFor(rolled: Rolled, roll: Roll): BaseMessageOptions["components"] {
    const dice = rolled.rerollsUsed < rerolls ? rerollableDice(roll) : [];
    const key = recent.add({ ...rolled, roll: dice.length ? roll : undefined });
    return rowsOf([
      button(`roll:${key}:again`, "Roll again", ButtonStyle.Primary),
      ...dice.map(([index, die]) => button(`roll:${key}:${index}`, `Reroll ${nameOf(die)}`)),
    ]);
  }

  async function rollAfresh(interaction: RepliableInteraction, request: Request, note?: string): Promise<void> {
    const outcome = outcomeOf(() => rollerFor(request).roll(request.text));
    const rolled = { request, userId: interaction.user.id, rerollsUsed: 0 };
    const components = outcome instanceof DiceError ? [] : buttonsFor(rolled, outcome);
    const reply = { content: contentOf(headingOf(rolled, note), outcome, request), components };
    await post(interaction, reply, request.audience, gameMasterId);
  }

  async function rollTyped(interaction: ChatInputCommandInteraction, typed: string): Promise<void> {
    const request = readRequest(typed, saved, interaction.user.id);
    const chosen = interaction.options.getString("private") as Audience | null;
    await rollAfresh(interaction, { ...request, audience: chosen ?? request.audience });
  }

  async function press(interaction: Press, key: string, choice: string): Promise<void> {
    const before = recent.get(key);
    if (!before) return tellOnly(interaction, EXPIRED);
    const { request, userId, roll } = before;
    if (choice === "again" || !roll) return rollAfresh(interaction, request, " again");
    if (interaction.user.id !== userId) return tellOnly(interaction, "Only whoever rolled can reroll a die.");

    const picked = Number(choice);
    const roller = rollerFor(request);
    const outcome = outcomeOf(() => reroll(request.text, roll, (_, index) => index === picked, { roller }));
    const after = { ...before, rerollsUsed: before.rerollsUsed + 1 };
    const count = `reroll ${after.rerollsUsed} of ${rerolls}`;
    // A reroll that fails is used up too, and leaves the dice as they were.
    const result = outcome instanceof DiceError ? roll : outcome;
    const content = contentOf(headingOf(after, ` (${count})`), result, request);
    await recent.spend(key, () => interaction.update({ content, components: buttonsFor(after, result) }));
    // Nobody notices an edit further up the channel, so a reroll gets a message of its own too.
    const heading = `${userMention(userId)} uses ${count} on ${code(nameOf(diceOf(roll)[picked]), 60)}`;
    await post(interaction, { content: `${heading}\n${textOf(outcome)}` }, request.audience, gameMasterId);
  }

  const roll: Command = {
    data: new SlashCommandBuilder()
      .setName("roll")
      .setDescription("Roll dice")
      .addStringOption((option) => diceOption(option).setAutocomplete(true))
      .addStringOption(privateOption),
    run: (interaction) => rollTyped(interaction, interaction.options.getString("dice", true)),
    complete: (interaction) => completeDice(interaction, saved),
    press,
  };

  const game: Command = {
    data: new SlashCommandBuilder()
      .setName("game")
      .setDescription("Roll by the rules of a game")
      .addStringOption((option) =>
        option.setName("game").setDescription("Type any part of its title").setRequired(true).setAutocomplete(true),
      )
      .addStringOption((option) =>
        option.setName("numbers").setDescription("Those after the game's name, such as 7 2").setMaxLength(LONGEST_ROLL),
      )
      .addStringOption(privateOption),
    async run(interaction) {
      const name = findGame(interaction.options.getString("game", true))?.name;
      if (!name) return tellOnly(interaction, UNKNOWN_GAME);
      await rollTyped(interaction, `${name} ${interaction.options.getString("numbers") ?? ""}`);
    },
    complete: completeGame,
  };

  return [roll, game];
}
