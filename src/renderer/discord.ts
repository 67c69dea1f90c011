import { BaseRenderer, type RendererOptions } from "./BaseRenderer";
import { caretUnder, type RollFormat } from "./format";

export const DISCORD_MESSAGE_LENGTH = 2000;

/** A zero-width space leaves mentions, channel links, timestamps and web addresses readable but inert. */
function defuse(text: string): string {
  return defuseBareLinks(text).replace(/@|<(?=[#:/a-z])|:(?=\/\/)/gi, "$&\u200b");
}

/**
 * Discord needs no `https://` to find its own addresses: invites, server templates and gifts, as in `discord.gg/…`,
 * `discord.com/invite/…` and `discord.gift/…`. It also links a phone number written as `<+1555…>`.
 */
function defuseBareLinks(text: string): string {
  return text.replace(/(?<=discord(?:app)?)\.(?=[a-z])|\.(?=gg\/)|<(?=\+\d)/gi, "$&\u200b");
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\*_~`|[\]]|(?<=^\s*)(>(?=>* )|[#+-](?=#* ))|(?<=^\s*\d+)\.(?= )/g, "\\$&");
}

/** Escapes markdown, except inside a custom emoji or a link, which a backslash would break. */
function keepingMentions(text: string): string {
  return text
    .split(/(<a?:\w+:\d+>|https?:\/\/[^\s*`|]+)/)
    .map((part, index) => (index % 2 ? part : escapeMarkdown(part)))
    .join("");
}

const bold = (text: string): string => `**${text}**`;
const italic = (text: string): string => `*${text}*`;

/**
 * Notation in an error. Players copy it, and a zero-width space would spoil `@str` or `1d20<d6`, so only what could be
 * a mention or a link is defused.
 */
function literal(text: string): string {
  return defuseBareLinks(text)
    .replace(/@(?=everyone|here|[!&\d])|<(?=[#:/]|[a-z]+:)|:(?=\/\/)/gi, "$&\u200b")
    .replaceAll("`", "'");
}

export const DISCORD: RollFormat = {
  text: (text) => defuse(escapeMarkdown(text)),
  dropped: (text) => `~~${text}~~`,
  criticalSuccess: bold,
  criticalFailure: italic,
  success: bold,
  failure: italic,
  matched: (text) => `__${text}__`,
  label: (text) => text,
  aside: italic,
  total: bold,
  // dice-roller-parser writes `2 ** 3` unescaped. The classic text must match, so the escapes come off again wherever
  // no later `**` could pair with this one and make the text between them bold.
  roll: (text) => (text.includes(" \\*\\* ") ? text.replace(/^([^\\]*) \\\*\\\* (?![^]*\*\\?\*)/, "$1 ** ") : text),
  code: (text) => `\`${literal(text)}\``,
  place: (before, at, after) => `\`\`\`\n${literal(caretUnder(before, at, after))}\n\`\`\``,
  error: (lines) => lines.join("\n"),
};

export interface DiscordRendererOptions extends RendererOptions {
  /** Leaves custom emoji, mentions and links in users' text as typed. Send the reply with `allowedMentions`. */
  keepMentions?: boolean;
}

/** Renders rolls as Discord markdown, within one message's length unless `maxLength` says otherwise. */
export class DiscordRollRenderer extends BaseRenderer {
  constructor(options?: DiscordRendererOptions) {
    super(options?.keepMentions ? { ...DISCORD, text: keepingMentions } : DISCORD, {
      ...options,
      maxLength: options?.maxLength ?? DISCORD_MESSAGE_LENGTH,
    });
  }
}
