// Reads Foundry's modifiers. They are written with nothing between them, so the grammar hands over runs of letters, and
// `xkh` is split here into `x` and `kh`. Whatever Foundry would silently ignore is an error.
import type { Span } from "../../errors";
import { foundryProblem } from "../../messages/dialects";
import { number } from "../../syntax/build/expressions";
import { invalid, rewritten, typed } from "../../syntax/session";
import type { DiceNode, ScoreMod } from "../../syntax/tree";
import { nativePoint, type ComparePoint } from "../shared/points";
import { checkConditional } from "./conditional";

/** A run of letters with what follows it: `x`, `kh3`, `r1<3`. */
export interface LetterRun {
  letters: string;
  amount: DiceNode | null;
  point: ComparePoint | null;
  span: Span;
}

/** A reroll (`r`, `rr`) or an explosion (`x`, `xo`). */
export interface ExtraRoll {
  kind: "extraRoll";
  /** True for a reroll, whose new die takes the place of the old one. */
  replaces: boolean;
  /** Whether a new die can set it off again. */
  repeats: boolean;
  /** Null for the top face. */
  point: ComparePoint | null;
  /** The most extra dice for the whole term. */
  cap: DiceNode | null;
  span: Span;
}

/** A keep or a drop. */
export interface Selection {
  kind: "selection";
  action: string;
  end: "h" | "l";
  amount: DiceNode;
  span: Span;
}

/** Changes what each die adds to the total, but not the face that later modifiers see. */
export interface Scoring {
  kind: "scoring";
  name: ScoreMod["method"];
  /** For `min` and `max`, only its value counts. Null is the top face for `cs`, and the dice that missed for `df`. */
  point: ComparePoint | null;
  span: Span;
}

/** The margin of success: `3d20ms>10` is the total less 10. */
export interface Margin {
  kind: "margin";
  point: ComparePoint;
  span: Span;
}

export type FoundryModifier = ExtraRoll | Selection | Scoring | Margin;

/** The modifiers that each kind of term takes. Longer names come first, so that `kh` is not read as `k`. */
export const MODIFIER_NAMES = {
  dice: /even|odd|min|max|rr|xo|k[hl]|d[hlf]|c[sf]|sf|ms|[rxkd]/gy,
  fate: /rr|[kd][hl]|[rkd]/gy,
  coins: /c/gy,
  pool: /[kd][hl]|c[sf]|[kd]/gy,
};

export function letterRun(
  letters: string,
  amount: DiceNode | null,
  point: ComparePoint | null,
  stray: unknown[],
  span: Span,
): LetterRun {
  if (stray.length) ignoredModifier(span);
  return { letters: letters.toLowerCase(), amount, point, span };
}

/** Refuses a modifier that Foundry would ignore. For a Roll20 habit such as `!`, it suggests Foundry's spelling. */
export function ignoredModifier(span: Span): never {
  checkConditional(span.start);
  const text = typed(span);
  const respelt = text
    .replace(/^!(?![!p])/, "x")
    .replace(/^ro/, "r")
    .replace(/^(?=[<>]=|=)/, "cs")
    .replace(/^%/, " % ");
  invalid(foundryProblem("ignoredModifier", { text }), span, rewritten(span, respelt));
}

function modifierOf(name: string, { amount, point: written, span }: LetterRun): FoundryModifier {
  const equals = (value: DiceNode): ComparePoint => nativePoint("=", value);
  const point = written ?? (amount && equals(amount));
  if (/^[rx]/.test(name)) {
    const replaces = name[0] === "r";
    const cap = written && amount;
    const repeats = name === "rr" || name === "x";
    return { kind: "extraRoll", replaces, repeats, point: point ?? (replaces ? equals(number(1)) : null), cap, span };
  }
  if (written && amount) ignoredModifier(span);
  if (name === "cs" || name === "df" || name === "sf") return { kind: "scoring", name, point, span };
  if (name === "cf") return { kind: "scoring", name, point: point ?? equals(number(1)), span };
  if (name === "ms") return { kind: "margin", point: point ?? ignoredModifier(span), span };
  if (written) ignoredModifier(span);
  if (name === "min" || name === "max") return { kind: "scoring", name, point: point ?? ignoredModifier(span), span };
  if (name === "even" || name === "odd") return amount ? ignoredModifier(span) : { kind: "scoring", name, point, span };
  if (name === "c") {
    const isSide = amount?.type === "number" && amount.value <= 1;
    return isSide ? { kind: "scoring", name: "cs", point: equals(amount), span } : ignoredModifier(span);
  }
  const end = name[1] === "h" || name === "k" ? "h" : "l";
  return { kind: "selection", action: name[0], end, amount: amount ?? number(1), span };
}

/** Refuses a run of several names and a number. The suggestion writes out the defaults: `kh1min10` for `khmin10`. */
function lostArgument(names: string[], { letters, span }: LetterRun, sides?: number): never {
  const withDefault = (name: string): string => name + (/^(xo?|cs)$/.test(name) ? (sides ?? "") : 1);
  const parted = [...names.slice(0, -1).map(withDefault), names.at(-1), typed(span).slice(letters.length)].join("");
  invalid(foundryProblem("lostArgument", { text: typed(span) }), span, rewritten(span, parted));
}

/** Splits each run into modifiers. Foundry gives no argument to a run of several names, so `xkh3` is refused. */
export function modifiersOf(runs: LetterRun[], known: RegExp, sides?: number): FoundryModifier[] {
  let isTested = false;
  return runs.flatMap((each) => {
    const names: string[] = each.letters.match(known) ?? [];
    if (names.join("") !== each.letters) ignoredModifier(each.span);
    if (names.length > 1 && (each.amount ?? each.point)) lostArgument(names, each, sides);
    return names.map((name) => {
      // A bare `df` takes the dice that missed an earlier test, or the ones if there was none.
      const takesOnes = !isTested && /^[ds]f$/.test(name) && !each.amount && !each.point;
      isTested ||= /^(cs|[cds]f|even|odd)$/.test(name);
      return modifierOf(name, takesOnes ? { ...each, amount: number(1) } : each);
    });
  });
}
