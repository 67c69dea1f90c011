// /roll, with a button to roll again and one to reroll each die.
import { validate, type DiceRoller, type Roll } from "dicewright";
import { casual } from "dicewright/dialects";
import { diceOf, reroll, type RolledDie } from "dicewright/play";
import { ButtonBuilder, ButtonStyle, SlashCommandBuilder, userMention, type BaseMessageOptions } from "discord.js";
import type { Command } from "./command.js";
import { Recent } from "./Recent.js";
import { EXPIRED, MOST_BUTTONS, rowsOf, tellOnly } from "./replies.js";
import { clipped, renderer } from "./text.js";

interface Rolled {
  text: string;
  userId: string;
  /** Left out of a huge roll, which would be costly to keep. */
  roll?: Roll;
}

const MOST_KEPT_CHARACTERS = 20_000;

function labelOf(die: RolledDie): string {
  return clipped(`Reroll ${die.text ?? die.roll} (d${die.type === "roll" ? die.die : "F"})`, 80);
}

/** Each die that still counts or was dropped, with its index. Where there are too many, the lowest. */
function offeredDice(roll: Roll): [number, RolledDie][] {
  return [...diceOf(roll).entries()]
    .filter(([, die]) => !die.rerolledBy)
    .sort(([, a], [, b]) => a.roll - b.roll)
    .slice(0, MOST_BUTTONS - 1)
    .sort(([a], [b]) => a - b);
}

/** It names the roller, since Discord does not show who pressed a button. */
function contentOf(text: string, userId: string, roll: Roll): string {
  const checked = validate(text, { dialect: casual });
  const warnings = checked.valid ? checked.warnings.slice(0, 1) : [];
  const lines = [`${userMention(userId)} rolls`, renderer.render(roll)];
  return [...lines, ...warnings.map((warning) => renderer.renderError(warning))].join("\n");
}

export function rollCommand(roller: DiceRoller): Command {
  const recent = new Recent<Rolled>();

  function replyFor(text: string, userId: string, roll: Roll): BaseMessageOptions {
    const isKept = JSON.stringify(roll).length <= MOST_KEPT_CHARACTERS;
    const key = recent.add({ text, userId, roll: isKept ? roll : undefined });
    const button = (choice: string | number, label: string, style: ButtonStyle): ButtonBuilder =>
      new ButtonBuilder().setCustomId(`roll:${key}:${choice}`).setLabel(label).setStyle(style);
    const dice = isKept ? offeredDice(roll) : [];
    const buttons = [
      button("again", "Roll again", ButtonStyle.Primary),
      ...dice.map(([index, die]) => button(index, labelOf(die), ButtonStyle.Secondary)),
    ];
    return { content: contentOf(text, userId, roll), components: rowsOf(buttons) };
  }

  return {
    data: new SlashCommandBuilder()
      .setName("roll")
      .setDescription("Roll dice")
      .addStringOption((option) =>
        option.setName("dice").setDescription("Such as d20+5 adv, or 4d6 drop lowest").setRequired(true),
      ),

    async run(interaction) {
      const text = interaction.options.getString("dice", true);
      await interaction.reply(replyFor(text, interaction.user.id, roller.roll(text)));
    },

    async press(interaction, key, choice) {
      const rolled = recent.get(key);
      if (!rolled) return tellOnly(interaction, EXPIRED);
      const { text, userId, roll } = rolled;
      if (choice === "again" || !roll) {
        await interaction.reply(replyFor(text, interaction.user.id, roller.roll(text)));
        return;
      }
      if (interaction.user.id !== userId) return tellOnly(interaction, "Only whoever rolled can reroll a die.");
      const again = reroll(text, roll, (_, index) => index === Number(choice), { roller });
      // A second click on the old buttons must not reroll the old roll, and so hide this one.
      await recent.spend(key, () => interaction.update(replyFor(text, userId, again)));
    },
  };
}
