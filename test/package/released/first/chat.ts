import { DiceRoller } from "dicewright";
import { renderDiscord, renderHtml, renderPlainText, runChat } from "dicewright/chat";
import type * as Chat from "dicewright/chat";

const hp: Chat.Attribute = { current: 9, max: "12" };
const hero: Chat.Character = { name: "Ada", attributes: { hp, level: 3 }, abilities: { jab: "/r 1d4" } };
const loot: Chat.TableItem[] = ["gold", 7, { name: "gem", weight: 2 }];
const query: Chat.Query = { prompt: "Hand", options: [{ label: "Left", value: "1" }] };
const ask = async ({ options, default: usual }: Chat.Query = query) => options[0]?.value ?? usual;
const options: Chat.ChatOptions = {
  roller: new DiceRoller(),
  speaker: hero,
  selected: { name: "Bo", attributes: {} },
  characters: [hero],
  target: async (label) => (label === "Target" ? hero : null),
  macros: { hi: "Hello" },
  tables: { loot },
  translations: { hit: "Treffer" },
  ask,
};
export const level: Chat.Attribute | undefined = options.speaker?.attributes.level;
export const result: Promise<Chat.ChatResult> = runChat("#hi", { ...options, characters: { hero }, ask: () => 1 });
export const nothing: Chat.ChatResult = { messages: [], warnings: [] };

const roll = new DiceRoller().roll("1d20");
const parts: Chat.Part[] = ["Hit for ", { roll: 0 }];
const field: Chat.TemplateField = { key: "attack", value: "Hit for 7", parts };
const message: Chat.Message = { type: "text", private: false, text: field.value, parts, inlineRolls: [roll] };
const whisper: Chat.Message = {
  ...message,
  type: "whisper",
  to: "gm",
  command: "w",
  speaker: "Ada",
  template: { name: "default", fields: [field] },
  roll,
  tracker: { change: "set", value: 7 },
  noerror: true,
};

const shown: Chat.ChatRenderOptions = { showPrivate: true, breakdown: false };
const embed: Chat.DiscordEmbed = { title: "Jab", fields: [{ name: "Hit", value: "7", inline: true }] };
export const replies: Chat.DiscordReply[] = [
  renderDiscord(whisper, shown),
  { content: "", embeds: [embed, { ...embed, footer: { text: "Ada" } }], allowedMentions: { parse: [] } },
];
export const flags: 64 | undefined = replies[0].flags;

const warn = ({ code, message }: Chat.ChatWarning): string => `${code}: ${message}`;
export async function transcript(text: string): Promise<string[]> {
  const { messages, warnings } = await runChat(text);
  return [...messages.map((each) => renderHtml(each, shown) + renderPlainText(each)), ...warnings.map(warn)];
}
