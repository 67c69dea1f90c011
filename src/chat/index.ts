export { renderDiscord, type DiscordEmbed, type DiscordReply } from "./renderDiscord";
export type { ChatRenderOptions } from "./rendering";
export { renderHtml, renderPlainText } from "./renderText";
export { runChat } from "./runChat";
export type * from "./types";
