// /odds, with a histogram.
import { generate, validate, type DiceNode } from "dicewright";
import { casual } from "dicewright/dialects";
import { histogram, odds, type Distribution } from "dicewright/odds";
import { inlineCode, SlashCommandBuilder } from "discord.js";
import type { Command } from "./command.js";
import { clipped, renderer } from "./text.js";

function figures(distribution: Distribution, target: number | null): string[] {
  const { mean, named, successChance } = distribution;
  // Text counts as 0 and a success as 1, so their average would say little.
  const average = named.length || successChance !== undefined ? [] : [`Average: **${Number(mean.toFixed(2))}**`];
  if (target === null) return average;
  return [...average, `At least ${target}: **${(distribution.atLeast(target) * 100).toFixed(2)}%**`];
}

function isSeparate(tree: DiceNode): boolean {
  return tree.type === "program" ? isSeparate(tree.expr) : tree.type === "group" && tree.separate === true;
}

export function oddsCommand(): Command {
  return {
    data: new SlashCommandBuilder()
      .setName("odds")
      .setDescription("Show the odds of a roll")
      .addStringOption((option) => option.setName("dice").setDescription("Such as 2d6+3").setRequired(true))
      .addNumberOption((option) => option.setName("at_least").setDescription("Give the chance of this total or more")),

    async run(interaction) {
      const text = interaction.options.getString("dice", true);
      const checked = validate(text, { dialect: casual, variables: {} });
      // Before deferring, while a mistake can still be shown to its author alone.
      if (!checked.valid) throw checked.error;
      await interaction.deferReply();
      const distribution = odds(checked.tree);
      const lines = [
        inlineCode(clipped(generate(checked.tree).replaceAll("`", "'"), 200)),
        ...(isSeparate(checked.tree) ? ["These are the odds of the rolls added together."] : []),
        ...figures(distribution, interaction.options.getNumber("at_least")),
        histogram(distribution, { width: 20, maxRows: 21, codeBlock: true }),
      ];
      await interaction.editReply({ content: lines.join("\n") });
      // A histogram leaves no room for it.
      const [warning] = checked.warnings;
      if (warning) await interaction.followUp({ content: renderer.renderError(warning) });
    },
  };
}
