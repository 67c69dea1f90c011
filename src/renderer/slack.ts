import type { RendererOptions } from "./BaseRenderer";
import { caretUnder, type RollFormat } from "./format";
import { RollRenderer } from "./RollRenderer";
import { unlinked } from "./unlinked";

/** The most that a section block holds. A message's own text may be longer. */
const SECTION_LENGTH = 3000;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
/** Slack has no way to escape its marks, so they give way to characters that look like them. */
const LOOKALIKES: Record<string, string> = { "*": "\u2217", "~": "\u223c", _: "\u02cd", "`": "\u02cb" };
/** An underscore inside a word marks nothing, and names of emoji need theirs. */
const MARK = /[*~`]|(?<![a-z\d])_|_(?![a-z\d])/gi;

const withEntities = (text: string): string => unlinked(text).replace(/[&<>]/g, (found) => ENTITIES[found]);
const literal = (text: string): string => withEntities(text).replaceAll("`", LOOKALIKES["`"]);
const bold = (text: string): string => `*${text}*`;
const italic = (text: string): string => `_${text}_`;

const SLACK: Partial<RollFormat> = {
  text: (text) => withEntities(text).replace(MARK, (found) => LOOKALIKES[found]),
  dropped: (text) => `~${text}~`,
  criticalSuccess: bold,
  criticalFailure: italic,
  success: bold,
  failure: italic,
  total: bold,
  code: (text) => `\`${literal(text)}\``,
  place: (before, at, after) => `\`\`\`\n${literal(caretUnder(before, at, after))}\n\`\`\``,
};

/** Renders rolls as Slack's mrkdwn, within one section's length unless `maxLength` says otherwise. */
export class SlackRollRenderer extends RollRenderer {
  constructor(options?: RendererOptions) {
    super(SLACK, { ...options, maxLength: options?.maxLength ?? SECTION_LENGTH });
  }
}
