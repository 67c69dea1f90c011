// Translates a dice term of rpg-dice-roller. Its modifiers run in a fixed order however they are written: clamp,
// explode, reroll, make unique, keep and drop, count successes, mark criticals, and sort. So `2d6!min3` is the native
// `(2d6min3)!`.
import type { Span } from "../../errors";
import { limitError } from "../../limits";
import { rpgDiceRollerProblem, translationProblem } from "../../messages/dialects";
import { dice } from "../../syntax/build/dice";
import { number } from "../../syntax/build/expressions";
import { invalid, mark, session, typed } from "../../syntax/session";
import type { DiceNode, FacesExpr, FateExpr, FullRoll, Modifier } from "../../syntax/tree";
import { isWhole } from "../shared/decimals";
import { floor, withModifiers } from "../shared/nodes";
import { constantOf } from "../shared/range";
import { lastOfEachKind, type Modifiers, type WrittenModifier } from "./modifiers";
import { diceCountOf, nativeSelections } from "./selections";

type Sides = DiceNode | FateExpr | FacesExpr;

interface DiceTerm {
  count: DiceNode;
  sides: Sides;
  modifiers: Modifiers;
}

const MOST_DICE = 999;

/** The faces of `dF.1`, a Fate die with four blanks. */
export function mostlyBlank(): FacesExpr {
  return { type: "faces", faces: [-1, 0, 0, 0, 0, 1].map(number) };
}

function roundedDown(amount: DiceNode): DiceNode {
  const value = constantOf(amount);
  if (value !== undefined) return number(Math.trunc(value));
  return isWhole(amount) ? amount : floor(amount);
}

function checkTerm({ count, sides, modifiers }: DiceTerm, span: Span): void {
  const text = typed(span);
  if (count.type === "number" && !(count.value >= 1 && count.value <= MOST_DICE)) {
    invalid(translationProblem("diceCountOutOfRange", { text, least: 1, most: MOST_DICE }), span);
  }
  if (sides.type !== "number") return;
  if (sides.value < 1) invalid(translationProblem("sidesOutOfRange", { text }), span);
  if (sides.value > session.limits.maxSides) {
    throw Object.assign(limitError("maxSides", session.limits), { input: session.text, span });
  }
  if (sides.value === 1 && (modifiers.explode ?? modifiers.reroll ?? modifiers.unique)) {
    invalid(rpgDiceRollerProblem("oneSidedAgain", { text }), span);
  }
}

function present(...modifiers: (Modifier | undefined)[]): Modifier[] {
  return modifiers.flatMap((modifier) => modifier ?? []);
}

function nativeDice({ count, sides, modifiers }: DiceTerm): FullRoll {
  const { min, max, explode, reroll, unique, target = [], cs, cf, sort } = modifiers;
  const node = dice(count, sides);
  withModifiers(node, present(min, max), present(explode), present(reroll), present(unique));
  withModifiers(node, nativeSelections(modifiers, diceCountOf(node)), target, present(cs, cf, sort));
  return node;
}

/** All of a dice term from its `d`, and where its sides end. */
type AfterCount = [Sides, Modifiers, number];

export function afterCount(sides: Sides, written: WrittenModifier[], span: Span): AfterCount {
  return [sides, lastOfEachKind(written), written[0]?.[1].start ?? span.end];
}

/** The grammar reads a number or bracket before it knows whether a `d` follows. `rest` is null if none did. */
export function diceOrAmount(amount: DiceNode | null, rest: AfterCount | null, span: Span): DiceNode {
  amount ??= number(1);
  if (!rest) return amount;
  const [die, modifiers, end] = rest;
  const sides = die.type === "fate" || die.type === "faces" ? die : roundedDown(die);
  const term = { count: roundedDown(amount), sides, modifiers };
  checkTerm(term, span);
  // rpg-dice-roller takes the top face of `d(13/2)` to be 6.5, which no die shows, so a bare `!` does nothing.
  const hasNoTopFace = sides.type === "number" && sides.value !== constantOf(die as DiceNode);
  if (hasNoTopFace && !modifiers.explode?.target) delete modifiers.explode;
  mark(dice(term.count, sides), { start: span.start, end });
  return mark(nativeDice(term), span);
}
