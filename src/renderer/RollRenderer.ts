import { invalidArgument, type DiceError } from "../errors";
import type { Roll, RollBase } from "../roller/rollTypes";
import { clip, flatten } from "../text";
import { ClassicWalk } from "./classic";
import { escaped, PLAIN_TEXT, type RollFormat } from "./format";
import { NotationWalk } from "./notation";

export interface RendererOptions {
  /** "classic", the default, is dice-roller-parser's text. "notation" is `4d6kh3 (1, 4, 5, 6) + 2 = 17`. */
  style?: "classic" | "notation";
  /** The most characters to return. Lists of dice are shortened to fit, and the total is always kept. */
  maxLength?: number;
}

/** Characters of input shown on each side of an error's place. */
const CONTEXT = 30;

/** The longest text that `write` gives for a detail from 1 to `maxLength`, if any fits. */
export function fitted(maxLength: number, write: (detail: number) => string | undefined): string | undefined {
  let best: string | undefined;
  for (let low = 1, high = maxLength; low <= high;) {
    const detail = Math.floor((low + high) / 2);
    const text = write(detail);
    if (text !== undefined && text.length <= maxLength) [best, low] = [text, detail + 1];
    else high = detail - 1;
  }
  return best;
}

/** Renders rolls in a format of your own. Marks that `format` leaves out are those of plain text. */
export class RollRenderer {
  private readonly format: RollFormat;
  private readonly Walk: typeof ClassicWalk | typeof NotationWalk;
  private readonly maxLength: number;

  constructor(format: Partial<RollFormat>, options?: RendererOptions) {
    const style = options?.style ?? "classic";
    const maxLength = options?.maxLength ?? Infinity;
    if (style !== "classic" && style !== "notation") throw invalidArgument('style must be "classic" or "notation".');
    if (typeof maxLength !== "number" || !(maxLength >= 1))
      throw invalidArgument("maxLength must be a number, 1 or more.");
    this.format = { ...PLAIN_TEXT, ...format };
    this.Walk = style === "classic" ? ClassicWalk : NotationWalk;
    this.maxLength = maxLength;
  }

  /** Renders a roll from `DiceRoller`, or any part of one. */
  render(roll: RollBase): string {
    const { format, maxLength, Walk } = this;
    try {
      const whole = new Walk(format, Infinity, maxLength).render(roll as Roll);
      if (whole !== undefined && whole.length <= maxLength) return whole;
      const shortened = fitted(maxLength, (detail) => new Walk(format, detail, maxLength).render(roll as Roll));
      return shortened ?? new Walk(format, 0, maxLength).totalOnly(roll as Roll);
    } catch (cause) {
      if (!(cause instanceof TypeError || cause instanceof RangeError)) throw cause;
      throw Object.assign(invalidArgument("This is not a roll object from DiceRoller."), { cause });
    }
  }

  /** Renders an error or warning for the player: its message, its place in the text, and the suggestion if there is one. */
  renderError(error: Pick<DiceError, "message"> & Partial<Pick<DiceError, "input" | "span" | "suggestion">>): string {
    if (typeof error?.message !== "string") throw invalidArgument("renderError needs a DiceError.");
    const { format, maxLength } = this;
    const { message, input, span, suggestion } = error;
    const sentence = (length: number): string =>
      clip(flatten(message), length)
        .split("`")
        .map((part, index) => (index % 2 && part ? format.code(part) : escaped(part, format)))
        .join("");
    const lines = [sentence(Infinity)];
    if (input && span) {
      const start = Math.max(span.start - CONTEXT, 0);
      const before = (start ? "…" : "") + input.slice(start, span.start).replace(/^[\udc00-\udfff]/, "");
      const at = clip(input.slice(span.start, span.end), 2 * CONTEXT);
      lines.push(format.place(flatten(before), flatten(at), flatten(clip(input.slice(span.end), CONTEXT))));
    }
    if (suggestion) lines.push(`Did you mean ${format.code(flatten(suggestion))}?`);
    for (; lines.length; lines.pop()) {
      const text = format.error(lines);
      if (text.length <= maxLength) return text;
    }
    return fitted(maxLength, (length) => format.error([sentence(length)])) ?? "…";
  }
}
