import { renderDiscord, renderDiscordMenus, renderHtml, renderPlainText, runChat } from "dicewright/chat";
import type * as Chat from "dicewright/chat";

const part: Chat.SheetPart = { defaults: { hp: 9 }, buttons: { jab: "/r 1d4" }, scripted: [] };
const sheet: Chat.CharacterSheet = { ...part, sections: { attacks: part }, translations: {} };

interface Stats {
  strength: number;
}
const hero: Chat.Character<Stats> = {
  name: "Ada",
  attributes: { strength: 3 },
  id: "-a",
  token: { id: "-t", name: "Ada", bar1: { current: 9, max: 12 }, bar2: 1, bar3: "" },
  sheet,
};
const left: Chat.QueryOption = { label: "Left", value: "1" };
const options: Chat.ChatOptions<Stats> = {
  speaker: hero,
  tracker: { Ada: 17 },
  player: "Kim",
  talkToMyself: false,
  ask: (query) => query.options[0] ?? left,
};
export const results: Promise<Chat.ChatResult>[] = [runChat("hi", options), ...["hi"].map(runChat)];

const tag: Chat.LayoutTag = "td";
const marks: Chat.LayoutMark[] = ["bold", "dropped"];
const cell: Chat.LayoutElement = { tag, classes: ["sheet-hit"], marks, colspan: 2, children: ["Hit", { parts: [] }] };
const layout: Chat.LayoutNode[] = [{ tag: "tr", children: [cell] }];
const button: Chat.Button = { label: "Damage", action: "%{damage}" };
const message: Chat.Message = {
  type: "gmroll",
  private: true,
  secret: true,
  toSelf: true,
  alias: "Bo",
  text: "",
  parts: [],
  template: { name: "default", fields: [{ key: "Hit", value: "", parts: [], keyParts: ["Hit"] }] },
  layout,
  inlineRolls: [],
  innerRolls: { 1: [0] },
};
const warning: Chat.ChatWarning = { code: "MISSING_NAME", reason: "missing", values: {}, message: "Who?" };
const result: Chat.ChatResult = { messages: [{ ...message, buttons: [button] }], warnings: [warning] };
export const labels: string[] = result.messages[0].buttons.map(({ label }) => label);
export const reason: string = warning.reason;
export const isQuiet: true | undefined = result.talkToMyself;

export const texts: string[] = [
  ...[message].map(renderHtml),
  ...[message].map(renderPlainText),
  ...[message].map(renderDiscord).map(({ content }) => content),
  renderDiscord(message, { markdown: true }).embeds[0].description ?? "",
];
export const menus: Chat.DiscordMenu[] = [
  ...renderDiscordMenus({ prompt: "Hand", options: [left] }),
  { placeholder: "Hand", options: [left] },
];
