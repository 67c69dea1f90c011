import { DiscordAPIError, userMention, type Client, type MessageCreateOptions } from "discord.js";

/** Discord's codes for a user who takes no direct messages, and for one who shares no server with the bot. */
const CLOSED_INBOX: unknown[] = [50007, 50278];

/** Sends a direct message. If that fails, it logs why, and gives a notice for the sender. */
export async function sendDirect(client: Client, userId: string, message: MessageCreateOptions): Promise<string[]> {
  try {
    await client.users.send(userId, message);
    return [];
  } catch (error) {
    console.error(`A direct message to user ${userId} failed: ${error}`);
    return error instanceof DiscordAPIError && CLOSED_INBOX.includes(error.code)
      ? [`${userMention(userId)} takes no direct messages from this bot, and so did not get that.`]
      : [`The bot could not send that to ${userMention(userId)}. Its log says why.`];
  }
}
