// How the bot reads what players type: in the casual dialect, with the games and their own saved rolls.
import type { Limits, ValidateOptions } from "dicewright";
import { casual } from "dicewright/dialects";
import { games } from "dicewright/games";
import type { SlashCommandStringOption } from "discord.js";

export const LONGEST_ROLL = 1000;

/** Rolls run on the bot's one thread while everyone else waits, so each gets a twentieth of the usual work. */
export const CHAT_LIMITS: Partial<Limits> = { maxSteps: 5000 };

/** The options for a roller or for `validate`. With no `variables`, `validate` would let any `@name` pass. */
export function readingWith(savedRolls: string[]): ValidateOptions {
  return { dialect: casual, definitions: [...games, ...savedRolls], variables: {}, limits: CHAT_LIMITS };
}

export function diceOption(option: SlashCommandStringOption): SlashCommandStringOption {
  return option
    .setName("dice")
    .setDescription("Such as d20+5 adv, 4d6 drop lowest, or the name of a saved roll")
    .setMaxLength(LONGEST_ROLL)
    .setRequired(true);
}
