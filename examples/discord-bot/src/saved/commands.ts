// /save, /saved and /forget.
import { generate, validate, validateDefinition } from "dicewright";
import { games } from "dicewright/games";
import { SlashCommandBuilder, type ChatInputCommandInteraction } from "discord.js";
import type { Command } from "../command.js";
import { diceOption, readingWith } from "../notation.js";
import { offer, tellOnly } from "../replies.js";
import { code, renderer } from "../text.js";
import { ROLL_NAME } from "./file.js";
import type { SavedRolls } from "./SavedRolls.js";
import { definitionsUsedBy } from "./shown.js";

const MOST_ROLLS = 50;
const LONGEST_NAME = 32;

const nameIn = ({ options }: ChatInputCommandInteraction): string =>
  options.getString("name", true).trim().toLowerCase();

/** Whether the name already means something when it is typed, as `vtm`, `sr6` and `adv` do. */
function isTaken(name: string): boolean {
  return games.some((game) => game.name === name) || validate(name, readingWith([])).valid;
}

async function save(interaction: ChatInputCommandInteraction, saved: SavedRolls): Promise<void> {
  const userId = interaction.user.id;
  const name = nameIn(interaction);
  const old = saved.of(userId).get(name);
  if (!ROLL_NAME.test(name)) return tellOnly(interaction, "A name is one word, such as `axe` or `sneak_attack`.");
  if (!old && isTaken(name)) return tellOnly(interaction, `${code(name)} already means a roll. Choose another name.`);

  const reading = readingWith(saved.definitionsOf(userId));
  const checked = validate(interaction.options.getString("dice", true), reading);
  if (!checked.valid) throw checked.error;
  // What is stored is native notation, whose meaning never changes.
  const notation = generate(checked.tree);
  const definition = validateDefinition(`${name} = ${notation}`, reading);
  if (!definition.valid) throw definition.error;
  // This throws if the roll is too long ever to be shown, and so to be rolled.
  definitionsUsedBy({ type: "call", name, args: [] }, new Map(saved.of(userId)).set(name, notation));

  // The count is checked inside the change, since other saves may be waiting for the file.
  const isSaved = await saved.change(userId, (rolls) => {
    if (!rolls.has(name) && rolls.size >= MOST_ROLLS) return false;
    rolls.set(name, notation);
    return true;
  });
  if (!isSaved) {
    return tellOnly(interaction, `You have ${MOST_ROLLS} saved rolls, which is the most. \`/forget\` one first.`);
  }
  await tellOnly(
    interaction,
    `Saved ${code(notation)}${old ? ` in place of ${code(old)}` : ""}. Roll it with ${code(`/roll ${name}`)}.`,
    ...checked.warnings.slice(0, 1).map((warning) => renderer.renderError(warning)),
  );
}

async function list(interaction: ChatInputCommandInteraction, saved: SavedRolls): Promise<void> {
  const lines = saved.definitionsOf(interaction.user.id).map((definition) => code(definition));
  await tellOnly(interaction, ...(lines.length ? lines : ["You have no saved rolls. Make one with `/save`."]));
}

async function forget(interaction: ChatInputCommandInteraction, saved: SavedRolls): Promise<void> {
  const name = nameIn(interaction);
  const old = saved.of(interaction.user.id).get(name);
  if (old === undefined) return tellOnly(interaction, `You have no saved roll called ${code(name)}.`);
  await saved.change(interaction.user.id, (rolls) => rolls.delete(name));
  await tellOnly(interaction, `Forgot ${code(`${name} = ${old}`)}.`);
}

export function savedRollCommands(saved: SavedRolls): Command[] {
  return [
    {
      data: new SlashCommandBuilder()
        .setName("save")
        .setDescription("Save a roll under a name")
        .addStringOption((option) =>
          option.setName("name").setDescription("One word, such as axe").setMaxLength(LONGEST_NAME).setRequired(true),
        )
        .addStringOption(diceOption),
      run: (interaction) => save(interaction, saved),
    },
    {
      data: new SlashCommandBuilder().setName("saved").setDescription("List your saved rolls"),
      run: (interaction) => list(interaction, saved),
    },
    {
      data: new SlashCommandBuilder()
        .setName("forget")
        .setDescription("Delete one of your saved rolls")
        .addStringOption((option) =>
          option.setName("name").setDescription("Its name").setRequired(true).setAutocomplete(true),
        ),
      run: (interaction) => forget(interaction, saved),
      complete: (interaction) => offer(interaction, [...saved.of(interaction.user.id).keys()]),
    },
  ];
}
