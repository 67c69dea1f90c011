// Showing a roll to its audience. Once its player has seen a roll it counts, so no later failure may keep it from the
// GM, or end in the bot's advice to try again.
import { MessageFlags, type BaseMessageOptions, type RepliableInteraction } from "discord.js";
import { sendDirect } from "../directMessages.js";
import { logError } from "../log.js";
import { say, tellOnly } from "../replies.js";
import type { Audience } from "./audience.js";

export async function post(
  interaction: RepliableInteraction,
  message: BaseMessageOptions,
  audience: Audience,
  gameMasterId: string | undefined,
): Promise<void> {
  const notices: string[] = [];
  try {
    await say(interaction, audience === "everyone" ? message : { ...message, flags: MessageFlags.Ephemeral });
  } catch (error) {
    // Only a reroll has been answered by now, with an edit that shows its result.
    if (!interaction.replied) throw error;
    logError(error);
    notices.push("Your reroll counts, but the bot could not announce it here.");
  }
  if (audience === "gm" && interaction.user.id !== gameMasterId) {
    if (!gameMasterId) notices.push("This bot has no GM, so only you saw that.");
    else notices.push(...(await sendDirect(interaction.client, gameMasterId, { content: message.content })));
  }
  await tellOnly(interaction, ...notices).catch(logError);
}
