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
  /** If the macro is a button of a private message, whom that message was for. */
  privacy?: Pick<Message, "private" | "to" | "toSelf">;
}

export function characterCommand(players: Players, { gameMasterId }: Settings): Command {
  // Macros are native notation, so this roller has no dialect.
  const roller = new DiceRoller({ random: secureRandom(), limits: CHAT_LIMITS });
  const buttonSets = new Recent<MacroRun[]>();
  const questions = new Recent<{ run: MacroRun; query: Query }>();

  function userCalled(name: string | undefined): string | undefined {
    const folded = name?.toLowerCase();
    if (folded === "gm") return gameMasterId;
    const owners = [...players].filter(([, { character }]) => character.name.toLowerCase() === folded);
    return owners.length === 1 ? owners[0][0] : undefined;
  }

  function outgoingOf(plain: Message, run: MacroRun): Outgoing {
    const { player } = run;
    // The damage of a whispered attack goes to the same readers, unless it has an address of its own.
    const addressed = plain.private ? plain : { ...plain, ...run.privacy };
    const message = player.sheet ? applyTemplate(addressed, player.sheet) : addressed;
    const { buttons = [], to, toSelf } = message;
    const privacy = message.private ? { private: true, to, toSelf } : undefined;
    const runs = buttons.map(({ action }) => ({ player, macro: action, answers: [], privacy }));
    const key = runs.length ? buttonSets.add(runs) : "";
    return {
      message,
      characterName: player.character.name,
      addresseeId: userCalled(to),
      buttons: rowsOf(buttons.map(({ label }, index) => button(`character:${key}:${index}`, label))),
    };
  }

  async function publish(interaction: RepliableInteraction, run: MacroRun, result: ChatResult): Promise<void> {
    const { messages, warnings, talkToMyself } = result;
    run.player.talkToMyself = talkToMyself;
    const outgoing = messages.slice(0, MOST_MESSAGES).map((message) => outgoingOf(message, run));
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

  async function begin(interaction: RepliableInteraction, run: MacroRun): Promise<void> {
    const result = await attempt(run);
    if (result instanceof Unanswered)
      await say(interaction, { ...questionOf(run, result), flags: MessageFlags.Ephemeral });
    else await publish(interaction, run, result);
  }

  /** If the answer breaks the roll, the question stays, so the player can answer it again. */
  async function resume(interaction: Press, run: MacroRun): Promise<void> {
    const result = await attempt(run);
    if (result instanceof Unanswered) await interaction.update(questionOf(run, result));
    else {
      await interaction.update({ content: "Rolled.", components: [] });
      await publish(interaction, run, result);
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
      const { macro } = findRoll(player.character, interaction.options.getString("roll", true));
      await begin(interaction, { player, macro, answers: [] });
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
      const run = buttonSets.get(key)?.[Number(choice)];
      if (!run) return tellOnly(interaction, EXPIRED);
      if (run.player !== players.get(interaction.user.id)) {
        return tellOnly(interaction, "Only this character's player can roll that.");
      }
      await begin(interaction, run);
    },
  };
}
