// Putting a macro's `?{…}` to the player. Nothing waits for the answer: the macro is stopped, and when the answer comes
// it is run again from the start, with all the answers so far.
import { renderDiscordMenus, type Query, type QueryOption } from "dicewright/chat";
import {
  ActionRowBuilder,
  ButtonStyle,
  LabelBuilder,
  ModalBuilder,
  StringSelectMenuBuilder,
  TextInputBuilder,
  TextInputStyle,
  type BaseMessageOptions,
} from "discord.js";
import type { Press } from "../command.js";
import { button, rowsOf } from "../replies.js";
import { clipped, code } from "../text.js";

// These limits are Discord's.
const MOST_MENUS = 5;
const LONGEST_FORM_LABEL = 45;

/** Undefined stands for the query's default. */
export type Answer = QueryOption | string | undefined;

/** Stops a macro at a query that has no answer yet. */
export class Unanswered extends Error {
  constructor(readonly query: Query) {
    super(query.prompt);
  }
}

/** The `ask` of `runChat`, which gives these answers in turn. */
export function answerWith(answers: Answer[]): (query: Query) => Answer {
  const remaining = [...answers];
  return (query) => {
    if (!remaining.length) throw new Unanswered(query);
    return remaining.shift();
  };
}

/** Menus, or for free text a button that opens a form, since Discord shows a form only in answer to a click. */
export function questionFor(query: Query, id: string): BaseMessageOptions {
  const menus = renderDiscordMenus(query)
    .slice(0, MOST_MENUS)
    .map(({ placeholder, options }, index) =>
      new ActionRowBuilder<StringSelectMenuBuilder>().addComponents(
        new StringSelectMenuBuilder().setCustomId(`${id}:${index}`).setPlaceholder(placeholder).addOptions(options),
      ),
    );
  const buttons = [
    button(`${id}:form`, "Type an answer", ButtonStyle.Primary),
    button(`${id}:default`, query.default ? `Use ${query.default}` : "Leave it blank"),
  ];
  return { content: `This roll asks: ${code(query.prompt)}`, components: menus.length ? menus : rowsOf(buttons) };
}

export function formFor({ prompt }: Query, id: string): ModalBuilder {
  const input = new TextInputBuilder().setCustomId("answer").setStyle(TextInputStyle.Short);
  const label = new LabelBuilder().setLabel(clipped(prompt, LONGEST_FORM_LABEL)).setTextInputComponent(input);
  return new ModalBuilder().setCustomId(`${id}:typed`).setTitle("This roll asks").addLabelComponents(label);
}

export function answerIn(interaction: Press, query: Query): Answer {
  if (interaction.isStringSelectMenu()) return query.options[Number(interaction.values[0])];
  return interaction.isModalSubmit() ? interaction.fields.getTextInputValue("answer") : undefined;
}
