// Stand-ins for Discord's interactions. They check each payload with discord.js's own builders, and connect to nothing.
import {
  ActionRowBuilder,
  ButtonBuilder,
  ComponentType,
  EmbedBuilder,
  embedLength,
  MessageFlags,
  MessagePayload,
  SlashCommandStringOption,
  StringSelectMenuBuilder,
} from "discord.js";

function rebuiltComponent({ type, custom_id: id, label, style, placeholder, options }) {
  return type === ComponentType.Button
    ? new ButtonBuilder().setCustomId(id).setLabel(label).setStyle(style)
    : new StringSelectMenuBuilder().setCustomId(id).setPlaceholder(placeholder).addOptions(options);
}

/** What discord.js would send, once it is known to be within Discord's limits. */
function bodyOf(options) {
  const client = { options: { jsonTransformer: (json) => json } };
  const body = JSON.parse(JSON.stringify(MessagePayload.create({ client } as never, options).resolveBody().body));
  const { content = "", embeds = [], components = [] } = body;
  for (const { title = null, description = null, fields = [], footer = null } of embeds) {
    const embed = new EmbedBuilder().setTitle(title).setDescription(description).setFields(fields).setFooter(footer);
    expect(embedLength(embed.toJSON())).toBeLessThanOrEqual(6000);
  }
  const rows = components.map((row) => row.components);
  for (const row of rows) new ActionRowBuilder().addComponents(row.map(rebuiltComponent)).toJSON();
  const controls = rows.flat();
  expect(Math.max(rows.length, ...rows.map((row) => row.length))).toBeLessThanOrEqual(5);
  expect(new Set(controls.map((control) => control.custom_id)).size).toBe(controls.length);
  expect(content.length).toBeLessThanOrEqual(2000);
  expect(content.length + embeds.length + controls.length).toBeGreaterThan(0);
  if (content || embeds.length) expect(body.allowed_mentions).toEqual({ parse: [] });
  return { content, embeds, controls };
}

export type Post = ReturnType<typeof bodyOf> & { seenBy: string };

interface Act {
  user?: string;
  /** The labels to choose from menus, in turn. Once they run out, the wait times out. */
  choices?: string[];
  /** Users who take no direct messages. */
  closed?: string[];
}

/** One interaction, and every message that it leaves. A post's `seenBy` is a user id or "everyone". */
function interactionOf(kind: string, fields: object, { user = "1", choices = [], closed = [] }: Act) {
  const posts: Post[] = [];
  let original: Post | undefined;
  let deferredFor: string | undefined;
  const audience = (options) => (options?.flags === MessageFlags.Ephemeral ? user : "everyone");
  const post = (options, seenBy: string) => posts[posts.push({ ...bodyOf(options), seenBy }) - 1];
  const answer = (options) => {
    expect([original, deferredFor]).toEqual([undefined, undefined]);
    original = post(options, audience(options));
  };
  const awaitMessageComponent = async () => {
    const label = choices.shift();
    const { value } = original.controls.flatMap(({ options }) => options).find((option) => option.label === label);
    return { values: [value], deferUpdate: async () => {} };
  };
  const interaction = {
    ...fields,
    user: { id: user },
    get deferred() {
      return !!deferredFor;
    },
    isChatInputCommand: () => kind === "command",
    isAutocomplete: () => kind === "autocomplete",
    isButton: () => kind === "button",
    isRepliable: () => kind !== "autocomplete",
    reply: async (options) => answer(options),
    update: async (options) => answer(options),
    deferReply: async (options) => void (deferredFor = audience(options)),
    async editReply(options) {
      original = original ? Object.assign(original, bodyOf(options)) : post(options, deferredFor);
      return { awaitMessageComponent };
    },
    // As in Discord, the first follow-up to an unanswered deferral becomes that reply, and its own flags are ignored.
    followUp: async (options) => void (original ? post(options, audience(options)) : interaction.editReply(options)),
    deleteReply: async () => void posts.splice(posts.indexOf(original), 1),
    client: {
      users: {
        send: async (id, options) =>
          closed.includes(id) ? Promise.reject(new Error("Cannot send")) : post(options, id),
      },
    },
  };
  return { interaction, posts };
}

/** Ways to act on a bot, each of which gives the messages that it left. */
export function serverFor(bot: { handle(interaction: never): Promise<void> }) {
  const act = async (kind: string, fields: object, how: Act = {}) => {
    const { interaction, posts } = interactionOf(kind, fields, how);
    await bot.handle(interaction as never);
    return posts;
  };
  return {
    command(commandName: string, values: Record<string, string | number>, how?: Act) {
      const get = (name: string) => values[name] ?? null;
      return act("command", { commandName, options: { getString: get, getNumber: get } }, how);
    },
    press: ({ controls }: Post, label: string, how?: Act) =>
      act("button", { customId: controls.find((button) => button.label === label).custom_id }, how),
    async complete(commandName: string, typed: string, how?: Act) {
      let names: string[] = [];
      const respond = async (choices) => {
        names = new SlashCommandStringOption().addChoices(choices).choices.map(({ name }) => name);
      };
      await act("autocomplete", { commandName, options: { getFocused: () => typed }, respond }, how);
      return names;
    },
  };
}
