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
import type { Settings } from "../settings.js";
import { renderer } from "../text.js";
import type { Question } from "./worker.js";

/** A worker that runs out of time is stopped, since everyone else's odds are waiting behind it. */
async function askWorker(question: Question, seconds: number): Promise<string> {
  const worker = new Worker(new URL("worker.js", import.meta.url), { workerData: question });
  const signal = AbortSignal.timeout(seconds * 1000);
  try {
    const [answer] = await once(worker, "message", { signal });
    return answer;
  } catch (error) {
    if (signal.aborted) return "Those odds take too long to work out. Try a smaller roll.";
    throw error;
  } finally {
    await worker.terminate();
  }
}

export function oddsCommand(saved: SavedRolls, { oddsSeconds }: Settings): Command {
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
        .then(() => queue.run(() => askWorker(question, oddsSeconds)))
        .finally(() => waitingUsers.delete(userId));
      await say(interaction, { content: answer });
      // A histogram leaves no room for a warning.
      const [warning] = checked.warnings;
      if (warning) await say(interaction, { content: renderer.renderError(warning) });
    },
  };
}
