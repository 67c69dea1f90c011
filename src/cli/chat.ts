import { createInterface } from "node:readline";
import {
  renderDiscord,
  renderHtml,
  renderPlainText,
  runChat,
  type Character,
  type ChatOptions,
  type ChatResult,
  type Message,
  type Query,
} from "../chat/index";
import { toCharacter, type Sheet } from "../sheets/index";
import { flatten, quote } from "../text";
import { linesOf, readJsonObject, readText } from "./input";
import { rollerFor, type CommonOptions } from "./options";
import { EXIT, reportWarning, toJson, write, type Format } from "./output";

export interface ChatCommandOptions extends CommonOptions {
  character?: string;
  target?: string;
  data?: string;
  answer?: Record<string, string | number>;
}

/** A chat character, a stored sheet, or just an object of attributes. */
function readCharacter(path: string | undefined): Character | undefined {
  if (path === undefined) return undefined;
  const json = readJsonObject(path);
  if ("version" in json && "stats" in json) return toCharacter(json as unknown as Sheet);
  const name = typeof json.name === "string" ? json.name : "Character";
  return (typeof json.attributes === "object" ? { ...json, name } : { name, attributes: json }) as Character;
}

class Interrupted extends Error {}

/** Asks on standard error. Answers come from the terminal, or one to a line from a pipe. */
class Questioner {
  private answers: AsyncIterator<string> | undefined;
  private terminal: ReturnType<typeof createInterface> | undefined;

  private async nextLine(prompt: string): Promise<string> {
    if (process.stdin.isTTY) this.terminal ??= createInterface({ input: process.stdin, output: process.stderr });
    this.answers ??= (this.terminal ?? linesOf(process.stdin))[Symbol.asyncIterator]();
    this.terminal?.setPrompt(prompt);
    this.terminal?.prompt();
    const { value, done } = await this.answers.next();
    // Ctrl-C and Ctrl-D both end the terminal's input, and neither asks for the defaults to be rolled.
    if (done && this.terminal) throw new Interrupted();
    return done ? "" : value.trim();
  }

  async ask({ prompt, default: preset, options }: Query): Promise<string | undefined> {
    // Among labels that are numbers themselves, such as spell levels, a position would be mistaken for one.
    const isNumbered = !options.some(({ label }) => /^\d+$/.test(label));
    const menu = options.map(({ label }, index) => `  ${isNumbered ? `${index + 1})` : "-"} ${flatten(label)}\n`);
    if (process.stdin.isTTY) process.stderr.write(menu.join(""));
    const hint = options[0]?.label ?? preset;
    const answer = await this.nextLine(flatten(`${prompt}${hint ? ` [${hint}]` : ""}: `));
    const labelled = options.find(({ label }) => label.toLowerCase() === answer.toLowerCase());
    return (labelled ?? (isNumbered ? options[Number(answer) - 1] : undefined))?.value ?? (answer || undefined);
  }

  close(): void {
    this.terminal?.close();
    if (this.answers) process.stdin.destroy();
  }
}

function render(message: Message, format: Format | undefined): string {
  // Whoever runs the command is the one that the whispers are shown to.
  const options = { showPrivate: true };
  if (format === "html") return renderHtml(message, options);
  if (format !== "discord") return renderPlainText(message, options);
  const { content, embeds } = renderDiscord(message, options);
  const lines = embeds.flatMap(({ title, fields }) => [
    `**${title}**`,
    ...fields.map(({ name, value }) => `${name}: ${value}`),
  ]);
  return [content, ...lines].filter(Boolean).join("\n");
}

export async function chatCommand(path: string, options: ChatCommandOptions): Promise<number> {
  const macro = readText(path);
  const [speaker, target] = [readCharacter(options.character), readCharacter(options.target)];
  const { macros, tables, translations, characters }: ChatOptions =
    options.data === undefined ? {} : readJsonObject(options.data);
  const preset = new Map(Object.entries(options.answer ?? {}));
  const questioner = new Questioner();
  const unasked = new Set(preset.keys());
  let result: ChatResult;
  try {
    result = await runChat(macro, {
      ...{ macros, tables, translations, characters, speaker },
      roller: rollerFor(options),
      selected: speaker,
      target: () => target,
      ask: (query) => (unasked.delete(query.prompt) ? preset.get(query.prompt) : questioner.ask(query)),
    });
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    process.stderr.write("\n");
    return EXIT.interrupted;
  } finally {
    questioner.close();
  }
  for (const prompt of unasked) {
    reportWarning({ code: "UNUSED_ANSWER", message: `The macro did not ask ${quote(prompt)}.` }, undefined, options);
  }
  for (const warning of result.warnings) reportWarning(warning, undefined, options);
  await write(
    options.json
      ? `${toJson(result)}\n`
      : result.messages.map((message) => `${render(message, options.format)}\n`).join(""),
  );
  return EXIT.ok;
}
