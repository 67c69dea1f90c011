// Translates Foundry's dice terms, such as `4d6kh3`, and its pools, such as `{1d6,1d8}kh`. This file settles the count
// and the sides, and nativeModifiers.ts the rest.
import type { Span } from "../../errors";
import { foundryProblem, translationProblem } from "../../messages/dialects";
import { dice, fate } from "../../syntax/build/dice";
import { chain, negate, number, parenthesised } from "../../syntax/build/expressions";
import { invalid, mark, typed } from "../../syntax/session";
import { hasDice, partsOf } from "../../syntax/shape";
import type { DiceNode, FullRoll, Sides, TreePart } from "../../syntax/tree";
import { Bindings } from "../shared/Bindings";
import { isWhole, placesOf } from "../shared/decimals";
import { listOfTotals, withModifiers } from "../shared/nodes";
import { constantOf, isNeverNegative } from "../shared/range";
import {
  ignoredModifier,
  MODIFIER_NAMES,
  modifiersOf,
  type Margin,
  type LetterRun,
  type FoundryModifier,
} from "./modifiers";
import { nativeModifiers } from "./nativeModifiers";

const MOST_DICE = 999;

/** All of a dice term from its `d`: the sides or their letter, the modifiers, and where the sides end. */
type AfterCount = [DiceNode | string, LetterRun[], number];

export function afterCount(sides: DiceNode | string, runs: LetterRun[], span: Span): AfterCount {
  return [typeof sides === "string" ? sides.toLowerCase() : sides, runs, runs[0]?.span.start ?? span.end];
}

/**
 * Foundry gives `1d(5/2)` a third face with half the chance of the others, which no native die has, so that is refused.
 * A variable is trusted to be whole, and is rounded up in case it is not.
 */
function numberedSides(written: DiceNode, span: Span): DiceNode {
  const value = constantOf(written);
  const rollsFraction = hasDice(written) && placesOf(written, () => 0) > 0;
  if (value === undefined ? rollsFraction : value % 1)
    invalid(foundryProblem("fractionalSides", { text: typed(span) }), span);
  if (value === undefined) return written;
  if (value < 0) invalid(translationProblem("sidesOutOfRange", { text: typed(span) }), span);
  return number(value);
}

function sidesOf(written: DiceNode | string, span: Span): Sides {
  if (typeof written !== "string") return numberedSides(written, span);
  return written === "f" ? fate() : { type: "faces", faces: [number(0), number(1)] };
}

/** A term without its modifiers. In Foundry a count rounds away from zero, and `(-2)d6` is `-2d6`. */
function bareDice(count: DiceNode, die: Sides, span: Span): FullRoll {
  const value = constantOf(count);
  const size = value === undefined ? undefined : Math.ceil(Math.abs(value));
  if (size && size > MOST_DICE) {
    invalid(translationProblem("diceCountOutOfRange", { text: typed(span), least: 0, most: MOST_DICE }), span);
  }
  const node = dice(size === undefined ? count : number(size), die);
  const isPlainCount = isWhole(node.count) && isNeverNegative(node.count);
  const hasPlainSides = !isComputed(die) || (isWhole(die) && size !== undefined);
  if (!isPlainCount || !hasPlainSides) node.signed = true;
  return node;
}

function isComputed(sides: Sides): sides is DiceNode {
  return sides.type !== "number" && sides.type !== "fate" && sides.type !== "faces";
}

/** Dice in an argument, such as the `(1d4)` of `kh(1d4)`, are rolled before the term's own. */
function withArgumentsRolled(runs: LetterRun[], bindings: Bindings): LetterRun[] {
  const rolled = (node: DiceNode): DiceNode => (hasDice(node) ? bindings.bind(node) : node);
  return runs.map(({ amount, point, ...rest }) => ({
    ...rest,
    amount: amount && rolled(amount),
    point: point && { ...point, value: rolled(point.value) },
  }));
}

/**
 * Rolls a term's sides and count before the `var`s of its arguments, in the cases where seeds have always drawn them
 * first. A seed must keep its total, so these cases cannot be made simpler.
 */
function withSizeRolledFirst(term: FullRoll, result: DiceNode): DiceNode {
  const bindings = new Bindings("size");
  const readsSides = (part: TreePart): boolean =>
    "selectors" in part || (part.type === "score" && part.method === "cs" && !part.expr);
  if (isComputed(term.die) && (term.count.type !== "number" || partsOf(term).some(readsSides))) {
    term.die = bindings.bind(term.die);
  }
  if (!isNeverNegative(term.count)) term.count = bindings.bind(term.count);
  return bindings.around(result);
}

/** Applies `ms`, which comes last wherever it is written. Foundry would ignore one of two, so a second is refused. */
function withMargin(total: DiceNode, modifiers: FoundryModifier[]): DiceNode {
  const [margin, another] = modifiers.filter((modifier): modifier is Margin => modifier.kind === "margin");
  if (another) ignoredModifier(another.span);
  if (!margin) return total;
  const { mod, value } = margin.point;
  return mod[0] === "<" ? chain(value, [["-", total]]) : chain(total, [["-", value]]);
}

/** The grammar reads a number or bracket before it knows whether a `d` follows. `rest` is null if none did. */
export function diceOrAmount(amount: DiceNode | null, rest: AfterCount | null, span: Span): DiceNode {
  amount ??= number(1);
  if (!rest) return amount;
  const [written, runs, end] = rest;
  const node = mark(bareDice(amount, sidesOf(written, span), span), { start: span.start, end });
  const known = written === "f" ? MODIFIER_NAMES.fate : written === "c" ? MODIFIER_NAMES.coins : MODIFIER_NAMES.dice;
  const bindings = new Bindings("rolled");
  const sides = node.die.type === "number" ? node.die.value : undefined;
  const modifiers = modifiersOf(withArgumentsRolled(runs, bindings), known, sides);
  withModifiers(node, ...nativeModifiers(modifiers, node));
  const total = withMargin((constantOf(amount) ?? 0) < 0 ? negate(node) : node, modifiers);
  const result = bindings.around(total);
  return mark(result === total ? total : withSizeRolledFirst(node, result), span);
}

/** A pool in braces, whose modifiers treat each member's total as one die, even if there is only one member. */
export function pool(head: DiceNode, tail: DiceNode[], runs: LetterRun[], span: Span): DiceNode {
  if (!tail.length && !runs.length) return parenthesised(head, span);
  const bindings = new Bindings("rolled");
  const modifiers = modifiersOf(withArgumentsRolled(runs, bindings), MODIFIER_NAMES.pool);
  // A pool has no top face for a bare `cs` to count.
  for (const each of modifiers) if (each.kind === "scoring" && !each.point) ignoredModifier(each.span);
  return mark(bindings.around(withModifiers(listOfTotals([head, ...tail]), ...nativeModifiers(modifiers))), span);
}
