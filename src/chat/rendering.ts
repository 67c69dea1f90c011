// What the three renderers of messages share.
import { invalidArgument } from "../errors";
import { escaped, type RollFormat } from "../renderer/format";
import type { Roll } from "../roller/rollTypes";
import { clip } from "../text";
import { resultText } from "./formula";
import type { Message, Part, TemplateField } from "./types";

export interface ChatRenderOptions {
  /** Renders what a private message says. Without this it is only a notice, which is safe to post anywhere. */
  showPrivate?: boolean;
  /** Whether to show the dice behind each inline roll. The default is true. */
  breakdown?: boolean;
}

/** Runs a renderer, for which a stored message may be malformed. */
export function guarded<Result>(render: () => Result): Result {
  try {
    return render();
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    throw Object.assign(invalidArgument("This is not a message from runChat."), { cause });
  }
}

/** Says who a private message is for. Empty for a public one. */
export function privacyMark({ type, to, private: isPrivate }: Message): string {
  if (!isPrivate) return "";
  if (type === "script" || type === "command") return type === "script" ? "(For a script)" : "(Unknown command)";
  return type === "gmroll" ? "(GM roll)" : `(Whisper to ${clip(to ?? "", 80)})`;
}

/** The line's parts, after the speaker's name for an emote and the command for a script. */
export function lineParts({ type, speaker, command, parts }: Message): Part[] {
  if (type === "script" || type === "command") return [`${type === "script" ? "!" : "/"}${command} `, ...parts];
  return type === "emote" && speaker ? [`${speaker} `, ...parts] : parts;
}

/** A template's title is its `name` field, as in Roll20's default template, or else its own name. */
export function titled({ name, fields }: NonNullable<Message["template"]>): { title: string; rows: TemplateField[] } {
  const title = fields.find(({ key }) => key.toLowerCase() === "name");
  return { title: title?.value || name, rows: fields.filter((field) => field !== title) };
}

/** Whether a roll has more to show than its total. */
export function hasBreakdown(roll: Roll): boolean {
  return roll.type !== "number";
}

export interface PartMarks {
  format: RollFormat;
  lineBreak: string;
  /** Marks a roll's escaped result. */
  roll(result: string, roll: Roll): string;
}

/** Renders parts, with at most about `length` characters of their text. */
export function renderParts(parts: Part[], { inlineRolls }: Message, marks: PartMarks, length = Infinity): string {
  let left = length;
  let text = "";
  for (const part of parts) {
    if (left <= 0) return `${text}…`;
    const plain = typeof part === "string" ? part : resultText(inlineRolls[part.roll]);
    const lines = clip(plain, left)
      .split("\n")
      .map((line) => escaped(line, marks.format));
    text +=
      typeof part === "string" ? lines.join(marks.lineBreak) : marks.roll(lines.join(" "), inlineRolls[part.roll]);
    if ((left -= plain.length || 1) < 0) break;
  }
  return text;
}
