import { DISCORD, DISCORD_MESSAGE_LENGTH, DiscordRollRenderer } from "../renderer/discord";
import { escaped } from "../renderer/format";
import { fitted } from "../renderer/RollRenderer";
import {
  guarded,
  hasBreakdown,
  lineParts,
  privacyMark,
  renderParts,
  titled,
  type ChatRenderOptions,
  type PartMarks,
} from "./rendering";
import type { Message, Part } from "./types";

export interface DiscordEmbed {
  title: string;
  fields: { name: string; value: string; inline: boolean }[];
  /** Says how many fields did not fit. */
  footer?: { text: string };
}

/** What discord.js takes for a reply. */
export interface DiscordReply {
  content: string;
  embeds: DiscordEmbed[];
  allowedMentions: { parse: [] };
  /** On a private message that is shown: Discord's "ephemeral" flag. */
  flags?: 64;
}

const LIMITS = { name: 256, value: 1024, fields: 25, embed: 6000 };
const EPHEMERAL = 64;
const BREAKDOWN_LENGTH = 200;
const MOST_BREAKDOWNS = 10;
/** Fields this short sit side by side. */
const INLINE_LENGTH = 60;
/** Discord refuses an empty name or value. */
const BLANK = "\u200b";

const MARKS: PartMarks = { format: DISCORD, lineBreak: "\n", roll: (result) => DISCORD.total(result.trim() || BLANK) };

/** A function that gives `parts` within a length: with as many breakdowns as fit, or else cut short. */
function fitting(parts: Part[], message: Message, showsDice = false): (length: number) => string {
  const renderer = new DiscordRollRenderer({ style: "notation", maxLength: BREAKDOWN_LENGTH });
  const rolls = new Set(
    parts.flatMap((part) => (typeof part === "string" || !showsDice ? [] : message.inlineRolls[part.roll])),
  );
  const breakdowns = [...rolls]
    .filter(hasBreakdown)
    .slice(0, MOST_BREAKDOWNS)
    .map((roll) => `\n> ${renderer.render(roll)}`);
  const whole = renderParts(parts, message, MARKS, DISCORD_MESSAGE_LENGTH + 1);
  return (length) => {
    if (whole.length > length) return fitted(length, (detail) => renderParts(parts, message, MARKS, detail)) ?? "…";
    return breakdowns.reduce((text, line) => (text.length + line.length > length ? text : text + line), whole);
  };
}

function embedOf(template: NonNullable<Message["template"]>, message: Message, showsDice: boolean): DiscordEmbed {
  const { title, rows } = titled(template);
  const hidden = rows.length - LIMITS.fields;
  const footer = hidden > 0 ? { text: `… and ${hidden} more` } : undefined;
  const heading = fitting([title], message)(LIMITS.name).trim() || BLANK;
  const writers = rows
    .slice(0, LIMITS.fields)
    .map(({ key, parts }) => [fitting([key], message), fitting(parts, message, showsDice)]);
  // Every field gets the same allowance, lowered until the whole embed fits. Short fields do not feel it.
  for (let allowance = LIMITS.value; ; allowance = Math.floor(allowance * 0.85)) {
    const fields = writers.map(([writeName, writeValue]) => {
      const value = writeValue(allowance).trim() || BLANK;
      return {
        name: writeName(Math.min(allowance, LIMITS.name)).trim() || BLANK,
        value,
        inline: value.length <= INLINE_LENGTH,
      };
    });
    const length = fields.reduce(
      (sum, { name, value }) => sum + name.length + value.length,
      heading.length + (footer?.text.length ?? 0),
    );
    if (length <= LIMITS.embed) return { title: heading, fields, ...(footer && { footer }) };
  }
}

/** A message as a Discord reply within Discord's limits: text, and an embed for a template. It can ping nobody. */
export function renderDiscord(message: Message, options?: ChatRenderOptions): DiscordReply {
  return guarded(() => {
    const mark = escaped(privacyMark(message), DISCORD);
    const reply: DiscordReply = { content: mark, embeds: [], allowedMentions: { parse: [] } };
    if (mark && !options?.showPrivate) return reply;
    const showsDice = options?.breakdown !== false;
    const maxLength = DISCORD_MESSAGE_LENGTH - ((mark && mark.length + 1) || 0);
    const body = message.roll
      ? new DiscordRollRenderer({ style: "notation", maxLength }).render(message.roll)
      : fitting(lineParts(message), message, showsDice)(maxLength);
    if (message.template) reply.embeds.push(embedOf(message.template, message, showsDice));
    reply.content = `${mark} ${body}`.trim() || (message.template ? "" : BLANK);
    return mark ? { ...reply, flags: EPHEMERAL } : reply;
  });
}
