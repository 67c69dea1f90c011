// Who sees a roll. A player says so with the `private` option, or by typing a mark such as `/gmroll` or `secret`.
import type { Validation } from "dicewright";
import type { SlashCommandStringOption } from "discord.js";

export type Audience = "everyone" | "me" | "gm";

/** `/sr` is left out. It is Roll20's secret roll but Foundry's self roll, and a roll that was sent cannot be unsent. */
const MARK_FOR_GM = /^.(gmroll|gmr|gr|blindroll|broll|br|(super)?secretroll|ssr|w(hisper)?\s+["'@]?gm["']?[,.:;]?)$/i;

export function privateOption(option: SlashCommandStringOption): SlashCommandStringOption {
  return option
    .setName("private")
    .setDescription("Hide the roll from the channel")
    .addChoices({ name: "Only me", value: "me" }, { name: "Me and the GM", value: "gm" });
}

/**
 * The casual dialect refuses a text with such a mark, so that no bot posts it by mistake. This cuts the mark out. It
 * does not roll the error's suggestion, which would also settle any other doubt without asking, as in `/gr 2d20L`.
 */
export function withoutPrivateMark(text: string, checked: Validation): { text: string; audience: Audience } {
  if (checked.valid || checked.error.reason !== "privateRoll" || !checked.error.span) {
    return { text, audience: "everyone" };
  }
  const { start, end } = checked.error.span;
  const audience = MARK_FOR_GM.test(text.slice(start, end)) ? "gm" : "me";
  return { text: `${text.slice(0, start)}${text.slice(end)}`.trim(), audience };
}
