import { caretUnder, type RollFormat } from "./format";
import { RollRenderer, type RendererOptions } from "./RollRenderer";

export const DISCORD_MESSAGE_LENGTH = 2000;

/** A zero-width space leaves mentions, channel links, timestamps and web addresses readable but inert. */
function defuse(text: string): string {
  return text.replace(/@|<(?=[#:/a-z])|:(?=\/\/)|\.(?=gg\/)/gi, "$&\u200b");
}

const bold = (text: string): string => `**${text}**`;
const italic = (text: string): string => `*${text}*`;
const literal = (text: string): string => defuse(text).replaceAll("`", "'");

export const DISCORD: RollFormat = {
  text: (text) => defuse(text.replace(/[\\*_~`|[\]]|(?<=^\s*)(>(?=>* )|[#+-](?=#* ))|(?<=^\s*\d+)\.(?= )/g, "\\$&")),
  dropped: (text) => `~~${text}~~`,
  criticalSuccess: bold,
  criticalFailure: italic,
  success: bold,
  failure: italic,
  matched: (text) => `__${text}__`,
  label: (text) => text,
  aside: italic,
  total: bold,
  // The classic style leaves a lone power as dice-roller-parser writes it, since nothing after it can close emphasis.
  roll: (text) => (text.includes(" \\*\\* ") ? text.replace(/^([^\\]*) \\\*\\\* (?![^]*\*\\?\*)/, "$1 ** ") : text),
  code: (text) => `\`${literal(text)}\``,
  place: (before, at, after) => `\`\`\`\n${literal(caretUnder(before, at, after))}\n\`\`\``,
  error: (lines) => lines.join("\n"),
};

/** Renders rolls as Discord markdown, within one message's length unless `maxLength` says otherwise. */
export class DiscordRollRenderer extends RollRenderer {
  constructor(options?: RendererOptions) {
    super(DISCORD, { style: options?.style, maxLength: options?.maxLength ?? DISCORD_MESSAGE_LENGTH });
  }
}
