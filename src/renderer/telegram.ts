import type { RollBase } from "../roller/rollTypes";
import type { RendererOptions } from "./BaseRenderer";
import { caretUnder, type RollFormat } from "./format";
import { RollRenderer } from "./RollRenderer";
import { unlinked } from "./unlinked";

const MESSAGE_LENGTH = 4096;
/**
 * Telegram ignores any markup after this many pieces, which would show dropped dice as kept. So lists are shortened.
 */
const MOST_MARKS = 100;

const bold = (text: string): string => `*${text}*`;
const italic = (text: string): string => `_${text}_`;
const literal = (text: string): string => text.replace(/[\\`]/g, "\\$&");

const TELEGRAM: Partial<RollFormat> = {
  text: (text) => unlinked(text).replace(/[\\_*[\]()~`>#+\-=|{}.!]/g, "\\$&"),
  dropped: (text) => `~${text}~`,
  criticalSuccess: bold,
  criticalFailure: italic,
  success: bold,
  failure: italic,
  // An italic inside an underline would end in `___`, which Telegram misreads. An empty bold, `**`, separates the two.
  matched: (text) => `__${text}${text.endsWith("_") ? "**" : ""}__`,
  total: bold,
  code: (text) => `\`${literal(text)}\``,
  place: (before, at, after) => `\`\`\`\n${literal(caretUnder(before, at, after))}\n\`\`\``,
};

function marksIn(markdown: string): number {
  return (markdown.replace(/\\./g, "").match(/__|[*_~]/g)?.length ?? 0) / 2;
}

/** Renders rolls as Telegram's MarkdownV2, within one message's length unless `maxLength` says otherwise. */
export class TelegramRollRenderer extends RollRenderer {
  private readonly options: RendererOptions;

  constructor(options?: RendererOptions) {
    super(TELEGRAM, { ...options, maxLength: options?.maxLength ?? MESSAGE_LENGTH });
    this.options = { ...options };
  }

  override render(roll: RollBase): string {
    let text = super.render(roll);
    for (let marks = marksIn(text); marks > MOST_MARKS; marks = marksIn(text)) {
      const maxLength = Math.floor((text.length * MOST_MARKS) / marks);
      text = new RollRenderer(TELEGRAM, { ...this.options, maxLength }).render(roll);
    }
    return text;
  }
}
