// The grammar's constructors for rpg-dice-roller's modifiers. Of two of one kind the last wins, so `2d6r=1r=2` rerolls
// only twos. Each gives an object with one field, and a term's objects are merged.
//
// A native modifier that is made here only to be marked is for `tokenize`, which describes the text by it.
import type { Span } from "../../errors";
import { rpgDiceRollerProblem } from "../../messages/dialects";
import {
  clamp,
  critical,
  explosion,
  failureUnlessSuccess,
  keep,
  reroll,
  sort,
  test,
  unique,
} from "../../syntax/build/modifiers";
import { invalid, mark, typed } from "../../syntax/session";
import type * as tree from "../../syntax/tree";
import type { DiceNode } from "../../syntax/tree";
import { areDisjoint, type ComparePoint } from "../shared/points";

/** An optional letter, such as the `o` of `ro`, or null if it was left out. */
type Letter = string | null;

/** How many dice to keep or drop at each end. */
export type Selections = Partial<Record<"kh" | "kl" | "dh" | "dl", DiceNode>>;

/** A term's modifiers, in the order that they run. The keeps and drops come after `unique`. */
export interface Modifiers extends Selections {
  min?: tree.ClampMod;
  max?: tree.ClampMod;
  explode?: tree.ReRollMod;
  reroll?: tree.ReRollMod;
  unique?: tree.UniqueMod;
  target?: tree.SuccessFailureModType[];
  cs?: tree.CriticalMod;
  cf?: tree.CriticalMod;
  sort?: tree.SortRollType;
}

export type WrittenModifier = [Modifiers, Span];

export function lastOfEachKind(written: WrittenModifier[]): Modifiers {
  return written.reduce<Modifiers>((all, [one]) => Object.assign(all, one), {});
}

export function exploding(
  compound: Letter,
  penetrate: Letter,
  point: ComparePoint | null,
  span: Span,
): WrittenModifier {
  return [{ explode: mark(explosion(compound, penetrate, null, point), span) }, span];
}

export function rerolling(once: Letter, point: ComparePoint | null, span: Span): WrittenModifier {
  return [{ reroll: mark(reroll(once, point), span) }, span];
}

export function distinct(once: Letter, point: ComparePoint | null, span: Span): WrittenModifier {
  return [{ unique: mark(unique(once, point), span) }, span];
}

export function clamping(bound: string, value: DiceNode, span: Span): WrittenModifier {
  return [{ [bound]: mark(clamp(bound, value), span) }, span];
}

export function selection(action: string, end: Letter, count: DiceNode, span: Span): WrittenModifier {
  if (count.type === "number" && !(count.value >= 1 && count.value % 1 === 0)) {
    invalid(rpgDiceRollerProblem("keepsNoDice", { text: typed(span) }), span);
  }
  mark(keep(action, end, count), span);
  return [{ [action + (end ?? (action === "k" ? "h" : "l"))]: count }, span];
}

/** A die that meets both compare points scores 1, where under a plain `f` the two would cancel. */
export function target(success: ComparePoint, failure: ComparePoint | null, span: Span): WrittenModifier {
  const tests = [mark(test("success", success), span)];
  if (failure) tests.push(areDisjoint(success, failure) ? test("failure", failure) : failureUnlessSuccess(failure));
  return [{ target: tests }, span];
}

export function marking(kind: string, point: ComparePoint | null, span: Span): WrittenModifier {
  return [{ [`c${kind}`]: mark(critical(kind, point), span) }, span];
}

export function sorting(order: Letter, span: Span): WrittenModifier {
  return [{ sort: mark(sort(order), span) }, span];
}
