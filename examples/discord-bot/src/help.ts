// /help, for the bot or for one game.
import type { Game } from "dicewright";
import { games } from "dicewright/games";
import { SlashCommandBuilder } from "discord.js";
import type { Command } from "./command.js";
import { completeGame, findGame, UNKNOWN_GAME } from "./completion.js";
import { tellOnly } from "./replies.js";
import type { Settings } from "./settings.js";
import { code } from "./text.js";

function botHelp({ rerolls }: Settings): string[] {
  return [
    "**Rolling**",
    "`/roll d20+5 adv` rolls dice as you would say them. So do these:",
    "- `/roll 4d6 drop lowest`",
    "- `/roll d20+5 vs 15`",
    "- `/roll d20+7 to hit, 2d6+4 slashing`",
    "`/roll secret d20` is for your eyes only, and `/roll /gmroll d20` goes to the GM too. Or use the `private` option.",
    "Put `secret` straight before the dice. Anywhere else it is only a label, and everyone sees the roll.",
    rerolls
      ? `Press a die to reroll it. You get ${rerolls} for each roll, and each is announced.`
      : "Rerolling single dice is turned off here.",
    "`/odds 2d6+3` shows how likely each total is.",
    "",
    "**Your own rolls**",
    "`/save` gives a roll a name, such as axe, for `/roll axe` or `/roll axe +2`. `/saved` lists them, and `/forget` deletes one.",
    "`/character` rolls from your Roll20 character, once the bot's owner has its export.",
    "",
    "**Games**",
    "`/game` finds a game by its title, and `/help` with a game explains it. Its short name works too: `/roll fitd 2`.",
    games.map(({ title }) => title).join(" · "),
  ];
}

function gameHelp({ title, usage, description = "", examples }: Game): string[] {
  return [
    `**${title}**`,
    `${code(`/roll ${usage}`)}${usage.includes("[") ? ", where `[…]` may be left out" : ""}`,
    description,
    `Try ${examples.map((example) => code(`/roll ${example}`)).join(" or ")}.`,
  ];
}

export function helpCommand(settings: Settings): Command {
  return {
    data: new SlashCommandBuilder()
      .setName("help")
      .setDescription("Show how to use this bot")
      .addStringOption((option) => option.setName("game").setDescription("Explain one game").setAutocomplete(true)),

    complete: completeGame,

    async run(interaction) {
      const typed = interaction.options.getString("game");
      if (typed === null) return tellOnly(interaction, ...botHelp(settings));
      const game = findGame(typed);
      await tellOnly(interaction, ...(game ? gameHelp(game) : [UNKNOWN_GAME]));
    },
  };
}
