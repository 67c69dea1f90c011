// The public types of templates and sheets. A template holds a game's rules, in the JSON format of the Discord bot
// Dicelette. A sheet holds one character in that game.
import type { Roll } from "../roller/rollTypes";

export interface Statistic {
  min?: number;
  max?: number;
  /** A formula of other stats. Such a stat is computed, and costs no points. */
  combination?: string;
  /** Whether `rollStat` refuses it. */
  exclude?: boolean;
}

export interface CustomCritical {
  sign: "<" | ">" | "<=" | ">=" | "!=" | "==";
  /** A formula, in which `$` is the stat being rolled. */
  value: string;
  /** Whether it tests the natural roll rather than the total. */
  onNaturalDice: boolean;
  /** Whether it applies to `rollSkill` too. */
  affectSkill: boolean;
}

/** A game's rules, as `parseTemplate` reads them from Dicelette's JSON. */
export interface Template {
  /** Whether the game wants characters named. It is for the host's own forms. */
  charName: boolean;
  /** The most points that the stats may add up to. */
  total?: number;
  /** Whether they must add up to exactly `total`. */
  forceDistrib?: boolean;
  statistics: Record<string, Statistic>;
  /** The notation of `rollStat`. */
  diceType?: string;
  critical: { success?: number; failure?: number };
  customCritical: Record<string, CustomCritical>;
  /** The notation of each skill. */
  damage: Record<string, string>;
  /** What `parseTemplate` found doubtful, if anything. A sheet does not store it. */
  warnings?: TemplateWarning[];
}

/** Something in a template that is legal, but probably not what its author meant. */
export interface TemplateWarning {
  code: string;
  reason: string;
  values: Record<string, string | number>;
  message: string;
  /** Where it is, as in `statistics.Strength.maxx`. */
  path: string;
}

export interface Counter {
  value: number;
  /** A number, or a formula of the sheet's stats and variables. */
  min?: number | string;
  max?: number | string;
  /** Which `rest` refills it. A long rest refills the "short" ones too. */
  reset?: "short" | "long" | "none";
  /** What a rest sets it to, in place of `max`: a number or a formula. */
  resetTo?: number | string;
  /** What a rest adds to it, in place of refilling it. It may roll dice, as `1d6+1` does. `resetTo` wins over it. */
  resetBy?: number | string;
  display?: "default" | "bubble";
  /** "square", "hex" or "star", for bubbles that are not round. Any other value is the host's own, and is ignored. */
  shape?: unknown;
}

/** A character, as plain JSON to store. No function changes one in place. */
export interface Sheet {
  version: 1;
  name?: string;
  template: Template;
  /** The value of each stat, including those that a `combination` computes. */
  stats: Record<string, number>;
  /** What aliases store with `set_cvar`, and anything else that they should be able to read. */
  variables: Record<string, string | number>;
  counters: Record<string, Counter>;
  /** By spell level. */
  spellSlots: Record<string, { current: number; max: number }>;
  hp?: { current: number; max: number; temp: number };
}

/** The result of `rollStat` or `rollSkill`. */
export interface SheetRoll {
  roll: Roll;
  /** Whether the total met the comparison, if the notation has one. With `parts`, whether any of them did. */
  success?: boolean;
  /** "Critical Success", "Critical Failure", or a custom critical's name. With `parts`, the first critical in them. */
  critical?: string;
  /** Each result of a bulk roll or of shared rolls. */
  parts?: SheetRoll[];
}
