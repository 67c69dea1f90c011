// /character: one of the stored rolls of the player's Roll20 character.
import { DiceRoller, secureRandom } from "dicewright";
import { runChat, type ChatResult, type Message, type Query } from "dicewright/chat";
import { applyTemplate, findRoll } from "dicewright/roll20";
import { MessageFlags, SlashCommandBuilder, type BaseMessageOptions, type RepliableInteraction } from "discord.js";
import type { Command, Press } from "../command.js";
import { logError } from "../log.js";
import { CHAT_LIMITS } from "../notation.js";
import { Recent } from "../Recent.js";
import { button, EXPIRED, offer, rowsOf, say, tellOnly } from "../replies.js";
import type { Settings } from "../settings.js";
import { renderer } from "../text.js";
import { deliver, type Outgoing } from "./delivery.js";
import type { Player, Players } from "./players.js";
import { answerIn, answerWith, formFor, questionFor, Unanswered, type Answer } from "./queries.js";

const MOST_MESSAGES = 10;
const MOST_WARNINGS = 5;

interface MacroRun {
  player: Player;
  macro: string;
  answers: Answer[];
}

export function characterCommand(players: Players, { gameMasterId }: Settings): Command {
  // Macros are native notation, so this roller has no dialect.
  const roller = new DiceRoller({ random: secureRandom(), limits: CHAT_LIMITS });
  const buttonSets = new Recent<{ player: Player; macros: string[] }>();
  const questions = new Recent<{ run: MacroRun; query: Query }>();

  function userCalled(name: string | undefined): string | undefined {
    const folded = name?.toLowerCase();
    if (folded === "gm") return gameMasterId;
    const owners = [...players].filter(([, { character }]) => character.name.toLowerCase() === folded);
    return owners.length === 1 ? owners[0][0] : undefined;
  }

  function outgoingOf(plain: Message, player: Player): Outgoing {
    const message = player.sheet ? applyTemplate(plain, player.sheet) : plain;
    const { buttons = [] } = message;
    const key = buttons.length ? buttonSets.add({ player, macros: buttons.map(({ action }) => action) }) : "";
    return {
      message,
      characterName: player.character.name,
      addresseeId: userCalled(message.to),
      buttons: rowsOf(buttons.map(({ label }, index) => button(`character:${key}:${index}`, label))),
    };
  }

  async function publish(interaction: RepliableInteraction, player: Player, result: ChatResult): Promise<void> {
    const { messages, warnings, talkToMyself } = result;
    player.talkToMyself = talkToMyself;
    const outgoing = messages.slice(0, MOST_MESSAGES).map((message) => outgoingOf(message, player));
    const notices = await deliver(interaction, outgoing);
    if (!messages.length) notices.push("That roll has nothing to show.");
    if (messages.length > MOST_MESSAGES) notices.push(`Only the first ${MOST_MESSAGES} messages were sent.`);
    notices.push(...warnings.slice(0, MOST_WARNINGS).map((warning) => renderer.renderError(warning)));
    // Warnings may give away what a whisper holds, so they are for the player alone, as questions and errors are.
    await tellOnly(interaction, ...new Set(notices));
  }

  /** Runs a macro to its end, or to the next query that the player must answer. */
  async function attempt({ player, macro, answers }: MacroRun): Promise<ChatResult | Unanswered> {
    const { character: speaker, talkToMyself } = player;
    return runChat(macro, { roller, speaker, talkToMyself, ask: answerWith(answers) }).catch((error: unknown) => {
      if (error instanceof Unanswered) return error;
      throw error;
    });
  }

  const questionOf = (run: MacroRun, { query }: Unanswered): BaseMessageOptions =>
    questionFor(query, `character:${questions.add({ run, query })}`);

  async function begin(interaction: RepliableInteraction, player: Player, macro: string): Promise<void> {
    const run = { player, macro, answers: [] };
    const result = await attempt(run);
    if (result instanceof Unanswered)
      await say(interaction, { ...questionOf(run, result), flags: MessageFlags.Ephemeral });
    else await publish(interaction, player, result);
  }

  /** If the answer breaks the roll, the question stays, so the player can answer it again. */
  async function resume(interaction: Press, run: MacroRun): Promise<void> {
    const result = await attempt(run);
    if (result instanceof Unanswered) await interaction.update(questionOf(run, result));
    else {
      await interaction.update({ content: "Rolled.", components: [] });
      await publish(interaction, run.player, result);
      // The roll has been made, so the player must not be told to try again if only this fails.
      await interaction.deleteReply().catch(logError);
    }
  }

  return {
    data: new SlashCommandBuilder()
      .setName("character")
      .setDescription("Roll from your Roll20 character")
      .addStringOption((option) =>
        option.setName("roll").setDescription("An attack, spell or save").setRequired(true).setAutocomplete(true),
      ),

    complete: (interaction) => offer(interaction, players.get(interaction.user.id)?.rollNames ?? []),

    async run(interaction) {
      const player = players.get(interaction.user.id);
      if (!player) return tellOnly(interaction, "You have no character here. Give its export to the bot's owner.");
      await begin(interaction, player, findRoll(player.character, interaction.options.getString("roll", true)).macro);
    },

    async press(interaction, key, choice) {
      const question = questions.get(key);
      if (question) {
        const { run, query } = question;
        if (choice === "form" && interaction.isButton())
          return interaction.showModal(formFor(query, `character:${key}`));
        const answers = [...run.answers, answerIn(interaction, query)];
        return questions.spend(key, () => resume(interaction, { ...run, answers }));
      }
      const buttons = buttonSets.get(key);
      if (!buttons) return tellOnly(interaction, EXPIRED);
      if (buttons.player !== players.get(interaction.user.id)) {
        return tellOnly(interaction, "Only this character's player can roll that.");
      }
      await begin(interaction, buttons.player, buttons.macros[Number(choice)]);
    },
  };
}
