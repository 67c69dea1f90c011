import { DiceLimitError, invalidArgument } from "./errors";
import { quote } from "./text";

/** Bounds on what one roll may ask for. Passing one throws a `DiceLimitError`. */
export interface Limits {
  /** Characters of notation. */
  maxLength: number;
  /** Levels of nesting. */
  maxDepth: number;
  /** Dice in one term, before explosions. */
  maxDice: number;
  /** Sides of one die. */
  maxSides: number;
  /** Draws and other steps of work in one roll. Left unset, it grows with `maxDice`. */
  maxSteps: number;
  /** Rolls asked of `rollMany` or `simulate`. */
  maxTimes: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxLength: 10_000,
  maxDepth: 64,
  maxDice: 1000,
  maxSides: 4_294_967_296,
  maxSteps: 100_000,
  maxTimes: 1_000_000,
};

const STEPS_PER_DIE = 100;

const PROBLEMS: Record<keyof Limits, string> = {
  maxLength: "The roll is too long.",
  maxDepth: "The roll is nested too deeply.",
  maxDice: "Entered number of dice too large.",
  maxSides: "The die has too many sides.",
  maxSteps: "The roll takes too much work.",
  maxTimes: "Too many rolls at once.",
};

/** The limits that a caller sets. `maxRollCount` is another name for `maxDice`. */
export type ChosenLimits = Partial<Limits> & { maxRollCount?: number };

/** Fills in the defaults, and refuses a misspelt or meaningless limit rather than run without it. */
export function resolveLimits(chosen?: ChosenLimits | null): Limits {
  if (!chosen) return DEFAULT_LIMITS;
  const limits = { ...DEFAULT_LIMITS };
  const { maxRollCount, ...named } = chosen;
  for (const [name, value] of Object.entries({ ...named, maxDice: named.maxDice ?? maxRollCount })) {
    if (value == null) continue;
    if (!Object.hasOwn(limits, name)) throw invalidArgument(`There is no limit called ${quote(name)}.`);
    if (typeof value !== "number" || !(value >= 0)) throw invalidArgument(`${name} must be a number, 0 or more.`);
    limits[name as keyof Limits] = value;
  }
  // Callers of dice-roller-parser raise only the number of dice, and expect that to be enough.
  limits.maxSteps = chosen.maxSteps ?? Math.max(limits.maxSteps, limits.maxDice * STEPS_PER_DIE);
  return limits;
}

export function limitError(name: keyof Limits, limits: Limits): DiceLimitError {
  return new DiceLimitError(PROBLEMS[name], name, limits[name]);
}

/** With `maxDepth` raised far enough, the JavaScript stack is the limit. Any other error comes back as it is. */
export function overflowAsLimit(error: unknown, limits: Limits): unknown {
  const overflowed = /call stack size|too much recursion/.test((error as Error | null)?.message ?? "");
  return overflowed
    ? new DiceLimitError("The roll is nested too deeply for the stack.", "maxDepth", limits.maxDepth)
    : error;
}
