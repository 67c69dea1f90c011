// Reads text as people save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending.
import { readFileSync } from "node:fs";
import { TextDecoder } from "node:util";
import { DiceError } from "../index";
import { quote } from "../text";

/** Far over the limit on a roll's length, so that cutting a line here cannot make it valid. */
const LONGEST_LINE = 200_000;

export function fileError(path: string, problem: string): DiceError {
  return new DiceError("FILE_ERROR", `${quote(path)} ${problem}`);
}

function decoderFor([first, second]: Uint8Array): TextDecoder {
  // Without a mark, UTF-16 still shows in the zero byte of its first, surely ASCII, character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder("utf-16le");
  return new TextDecoder((first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8");
}

/** In a legacy code page `×` would turn into the start of a comment, so such text is refused rather than guessed at. */
export function isMisdecoded(text: string): boolean {
  return /[\ufffd\0]/.test(text);
}

export const MISDECODED = "is not UTF-8 or UTF-16 text. Save it as UTF-8.";

export function readText(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fileError(path, `cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
  const text = decoderFor(bytes).decode(bytes);
  if (isMisdecoded(text)) throw fileError(path, MISDECODED);
  return text;
}

export function readJsonObject(path: string): Record<string, unknown> {
  const text = readText(path);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw fileError(path, `is not JSON: ${(error as Error).message.replaceAll("`", "'")}`);
  }
  if (typeof value !== "object" || !value || Array.isArray(value)) throw fileError(path, "must hold a JSON object.");
  return value as Record<string, unknown>;
}

/** Each line as soon as it has arrived. */
export async function* linesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<string, void> {
  let decoder: TextDecoder | undefined;
  let head = Buffer.alloc(0);
  let pending = "";
  let endedInReturn = false;
  for await (const chunk of stream) {
    if (!decoder && (head = Buffer.concat([head, chunk])).length < 2) continue;
    const text: string = decoder
      ? decoder.decode(chunk, { stream: true })
      : (decoder = decoderFor(head)).decode(head, { stream: true });
    const lines = (pending + (endedInReturn ? text.replace(/^\n/, "") : text)).split(/\r\n|\r|\n/);
    if (text) endedInReturn = text.endsWith("\r");
    pending = (lines.pop() as string).slice(0, LONGEST_LINE);
    yield* lines;
  }
  pending += decoder ? decoder.decode() : head.toString();
  if (pending) yield pending;
}
