// Completing the names of games and saved rolls.
import type { Game } from "dicewright";
import { games } from "dicewright/games";
import type { AutocompleteInteraction } from "discord.js";
import { offer } from "./replies.js";
import type { SavedRolls } from "./saved/SavedRolls.js";

export const UNKNOWN_GAME = "Pick a game from the list that appears as you type. `/help` names them all.";

const labelOf = ({ title, usage }: Game): string => `${title}: ${usage}`;

/** Discord sends the name of a game that was picked, and otherwise whatever is in the field, such as "vampire". */
export function findGame(text: string): Game | undefined {
  const typed = text.trim().toLowerCase();
  const matches = games.filter((game) => labelOf(game).toLowerCase().includes(typed));
  return games.find(({ name }) => name === typed) ?? (matches.length === 1 ? matches[0] : undefined);
}

export function completeGame(interaction: AutocompleteInteraction): Promise<void> {
  const choices = games.map((game) => ({ name: labelOf(game), value: game.name }));
  return offer(interaction, choices);
}

/** What was typed comes first, so that pressing Enter never swaps it for another roll. */
export function completeDice(interaction: AutocompleteInteraction, saved: SavedRolls): Promise<void> {
  const typed = interaction.options.getFocused().trim();
  const gameNames = typed ? games.map(({ name }) => name) : [];
  return offer(interaction, [...new Set([typed, ...saved.of(interaction.user.id).keys(), ...gameNames])]);
}
