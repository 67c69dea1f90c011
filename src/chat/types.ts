import type { DiceRoller } from "../roller/DiceRoller";
import type { Roll } from "../roller/rollTypes";

export type Attribute = string | number | { current: string | number; max?: string | number };

export interface Character {
  name: string;
  attributes: Record<string, Attribute>;
  abilities?: Record<string, string>;
}

/** A `?{…}` to put to the player. With `options` it is a menu, and `default` is the first one's value. */
export interface Query {
  prompt: string;
  default?: string;
  options: { label: string; value: string }[];
}

/** An item of a rollable table. Its weight is 1 unless given. */
export type TableItem = string | number | { name: string | number; weight?: number };

type Eventually<Value> = Value | Promise<Value>;

export interface ChatOptions {
  /** Gives the random source, limits and functions. One budget of its `maxSteps` covers the whole call. */
  roller?: DiceRoller;
  /** Whose attributes and abilities `@{name}` and `%{name}` are. The default is `selected`. */
  speaker?: Character;
  selected?: Character;
  /** For `@{Who|name}`: a list, or an object by name. */
  characters?: Character[] | Record<string, Character>;
  /** Called once for each label of `@{target|label|name}`. Without one, the label is "Target". */
  target?: (label: string) => Eventually<Character | null | undefined>;
  macros?: Record<string, string>;
  tables?: Record<string, TableItem[]>;
  translations?: Record<string, string>;
  /** Called once for each prompt. Gives an option's value or label, free text, or nothing for the default. */
  ask?: (query: Query) => Eventually<string | number | null | undefined>;
}

/** Text, or a roll by its index in the message's `inlineRolls`. */
export type Part = string | { roll: number };

export interface TemplateField {
  key: string;
  /** The value as text, with each roll's result in place. */
  value: string;
  parts: Part[];
}

export interface Message {
  /** "script" is a line that starts with `!`, and "command" an unknown `/command`. */
  type: "text" | "roll" | "gmroll" | "whisper" | "emote" | "description" | "script" | "command";
  /** True for what is not for everyone's eyes: whispers, GM rolls, scripts and unknown commands. */
  private: boolean;
  /** Whom a whisper is for, and "gm" for a GM roll. */
  to?: string;
  /** The name of a script or unknown command, without its `!` or `/`. */
  command?: string;
  speaker?: string;
  /** The line after its command, without fields and flags, and with each roll's result in place. */
  text: string;
  parts: Part[];
  template?: { name: string; fields: TemplateField[] };
  /** Inner before outer, as `$[[n]]` counts them. */
  inlineRolls: Roll[];
  /** The roll of `/roll` or `/gmroll`. */
  roll?: Roll;
  /** What `&{tracker}` asks of the turn order, and the total of the roll that it was written in or after. */
  tracker?: { change: "set" | "add" | "subtract"; value: number };
  noerror?: true;
}

export interface ChatWarning {
  code: "LEFTOVER_TEXT" | "MISSING_NAME" | "MISSING_ROLL" | "UNCLOSED_ROLL";
  message: string;
}

export interface ChatResult {
  messages: Message[];
  warnings: ChatWarning[];
}
