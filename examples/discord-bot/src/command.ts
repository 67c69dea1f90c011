import type {
  AutocompleteInteraction,
  ButtonInteraction,
  ChatInputCommandInteraction,
  ModalMessageModalSubmitInteraction,
  SlashCommandOptionsOnlyBuilder,
  StringSelectMenuInteraction,
} from "discord.js";

/** The use of a button or a menu under one of the bot's messages, or of a form that a button opened. */
export type Press = ButtonInteraction | StringSelectMenuInteraction | ModalMessageModalSubmitInteraction;

/** A slash command, and the controls under its replies. */
export interface Command {
  data: SlashCommandOptionsOnlyBuilder;
  run(interaction: ChatInputCommandInteraction): Promise<void>;
  complete?(interaction: AutocompleteInteraction): Promise<void>;
  /** A control's id is `<command>:<key>:<choice>`, where the key is from a `Recent`. */
  press?(interaction: Press, key: string, choice: string): Promise<void>;
}
