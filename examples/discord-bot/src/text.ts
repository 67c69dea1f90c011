// Text for Discord. The odds worker uses it too, so it does without discord.js, which is slow to load.
import { DiscordRollRenderer } from "dicewright";

/** Under half a message, so that a heading, a roll and its saved rolls or its warning fit in one. */
export const renderer = new DiscordRollRenderer({ style: "notation", maxLength: 900 });

/** One line that is not empty and has at most `length` units, as Discord wants of a label. */
export function clipped(text: string, length: number): string {
  const line = text.replace(/\s+/g, " ").trim() || "—";
  return line.length <= length ? line : `${line.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** Shows a player's text as code, where it cannot be taken for markdown, a mention or a link. */
export function code(text: string, length = 200): string {
  return `\`${clipped(text.replaceAll("`", "'"), length)}\``;
}
