// What the replies of every command have in common.
import {
  ActionRowBuilder,
  ButtonBuilder,
  ButtonStyle,
  MessageFlags,
  type AutocompleteInteraction,
  type InteractionReplyOptions,
  type RepliableInteraction,
} from "discord.js";
import { clipped } from "./text.js";

export const EXPIRED = "That has expired or was already used. Please run the command again.";

// These limits are Discord's.
export const LONGEST_MESSAGE = 2000;
export const MOST_BUTTONS = 25;
const BUTTONS_PER_ROW = 5;
const LONGEST_LABEL = 80;
const MOST_CHOICES = 25;
const LONGEST_CHOICE = 100;

export function button(id: string, label: string, style = ButtonStyle.Secondary): ButtonBuilder {
  return new ButtonBuilder().setCustomId(id).setLabel(clipped(label, LONGEST_LABEL)).setStyle(style);
}

export function rowsOf(buttons: ButtonBuilder[]): ActionRowBuilder<ButtonBuilder>[] {
  const rows: ActionRowBuilder<ButtonBuilder>[] = [];
  for (let start = 0; start < Math.min(buttons.length, MOST_BUTTONS); start += BUTTONS_PER_ROW) {
    rows.push(new ActionRowBuilder<ButtonBuilder>().addComponents(buttons.slice(start, start + BUTTONS_PER_ROW)));
  }
  return rows;
}

/**
 * Sends the reply, or a further message once there is one. The first message after `deferReply` takes the place of
 * "thinking…", and Discord ignores its flags, so it must hold no secret.
 */
export async function say(interaction: RepliableInteraction, message: InteractionReplyOptions): Promise<void> {
  if (interaction.replied) await interaction.followUp(message);
  else if (interaction.deferred) await interaction.editReply({ content: message.content });
  else await interaction.reply(message);
}

/** Sends lines that only whoever acted can see, in as many messages as they need. */
export async function tellOnly(interaction: RepliableInteraction, ...lines: string[]): Promise<void> {
  while (lines.length) {
    let content = lines.shift() ?? "";
    while (lines.length && content.length + lines[0].length < LONGEST_MESSAGE) content += `\n${lines.shift()}`;
    await say(interaction, { content, flags: MessageFlags.Ephemeral });
  }
}

/** Offers the choices whose names hold what has been typed so far. */
export async function offer(
  interaction: AutocompleteInteraction,
  choices: (string | { name: string; value: string })[],
): Promise<void> {
  const typed = interaction.options.getFocused().trim().toLowerCase();
  const matches = choices
    .map((choice) => (typeof choice === "string" ? { name: choice, value: choice } : choice))
    .filter(({ name }) => name.trim() && name.length <= LONGEST_CHOICE && name.toLowerCase().includes(typed));
  await interaction.respond(matches.slice(0, MOST_CHOICES));
}
