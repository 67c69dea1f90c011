// /odds. Working odds out can take seconds, and Discord waits only three for the answer to anyone else's roll. So each
// request gets a worker thread. They take turns, which leaves the bot a core, and each user has one place in the queue.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { validate } from "dicewright";
import { SlashCommandBuilder } from "discord.js";
import type { Command } from "../command.js";
import { completeDice } from "../completion.js";
import { diceOption, readingWith } from "../notation.js";
import { Queue } from "../Queue.js";
import { say, tellOnly } from "../replies.js";
import type { SavedRolls } from "../saved/SavedRolls.js";
import { renderer } from "../text.js";
import type { Question } from "./worker.js";

async function askWorker(question: Question): Promise<string> {
  const [answer] = await once(new Worker(new URL("worker.js", import.meta.url), { workerData: question }), "message");
  return answer;
}

export function oddsCommand(saved: SavedRolls): Command {
  const queue = new Queue();
  const waitingUsers = new Set<string>();

  return {
    data: new SlashCommandBuilder()
      .setName("odds")
      .setDescription("Show the odds of a roll")
      .addStringOption((option) => diceOption(option).setAutocomplete(true))
      .addNumberOption((option) => option.setName("at_least").setDescription("Give the chance of this total or more")),

    complete: (interaction) => completeDice(interaction, saved),

    async run(interaction) {
      const userId = interaction.user.id;
      if (waitingUsers.has(userId)) return tellOnly(interaction, "Your last `/odds` is still being worked out.");
      const savedRolls = saved.definitionsOf(userId);
      const checked = validate(interaction.options.getString("dice", true), readingWith(savedRolls));
      // This comes before deferring, while a mistake can still be shown to its author alone.
      if (!checked.valid) throw checked.error;

      const question = { tree: checked.tree, savedRolls, target: interaction.options.getNumber("at_least") };
      waitingUsers.add(userId);
      const answer = await interaction
        .deferReply()
        .then(() => queue.run(() => askWorker(question)))
        .finally(() => waitingUsers.delete(userId));
      await say(interaction, { content: answer });
      // A histogram leaves no room for a warning.
      const [warning] = checked.warnings;
      if (warning) await say(interaction, { content: renderer.renderError(warning) });
    },
  };
}
