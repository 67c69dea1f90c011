// Sending a macro's messages. Private ones go only by direct message, since the ephemeral flag would show one to its
// sender and never to its addressee.
import { renderDiscord, type Message } from "dicewright/chat";
import { escapeMarkdown, userMention, type BaseMessageOptions, type RepliableInteraction } from "discord.js";
import { sendDirect } from "../directMessages.js";
import { LONGEST_MESSAGE, say, tellOnly } from "../replies.js";
import { clipped, code } from "../text.js";

export interface Outgoing {
  message: Message;
  characterName: string;
  /** The user whom a whisper is for, if the bot knows them. */
  addresseeId?: string;
  buttons: BaseMessageOptions["components"];
}

/** The message under the names of its character and player. A full message has no room for them, so they go before. */
function partsOf({ message, characterName, buttons }: Outgoing, senderId: string): BaseMessageOptions[] {
  const heading = `${userMention(senderId)} as **${escapeMarkdown(clipped(characterName, 80), { maskedLink: true })}**`;
  const { content, embeds } = renderDiscord(message, { showPrivate: true, markdown: true });
  const whole = `${heading}\n${content}`.trim();
  return whole.length <= LONGEST_MESSAGE
    ? [{ content: whole, embeds, components: buttons }]
    : [{ content: heading }, { content, embeds, components: buttons }];
}

async function whisper({ client, user }: RepliableInteraction, outgoing: Outgoing): Promise<string[]> {
  const { message, addresseeId } = outgoing;
  const notices = message.to && !addresseeId ? [`The bot does not know who ${code(message.to)} is.`] : [];
  for (const readerId of new Set([addresseeId, message.secret ? undefined : user.id])) {
    if (!readerId) continue;
    const copy = readerId === user.id ? outgoing : { ...outgoing, buttons: [] };
    for (const part of partsOf(copy, user.id)) notices.push(...(await sendDirect(client, readerId, part)));
  }
  return notices;
}

/** Gives a notice for each private message that did not reach someone. */
export async function deliver(interaction: RepliableInteraction, all: Outgoing[]): Promise<string[]> {
  for (const outgoing of all.filter(({ message }) => !message.private)) {
    for (const part of partsOf(outgoing, interaction.user.id)) await say(interaction, part);
  }
  const whispers = all.filter(({ message }) => message.private);
  // This comes first, since direct messages may take longer than the three seconds that Discord waits.
  if (whispers.length) await tellOnly(interaction, "Private results go by direct message.");
  const notices: string[] = [];
  for (const outgoing of whispers) notices.push(...(await whisper(interaction, outgoing)));
  return notices;
}
