// The constructors that the grammar's actions call for modifiers. A `Letter` is as it was typed, in either case, or
// null if it was left out: for `4d6K3`, `keep` gets "K", null and the node for 3.
import type { Span } from "../../errors";
import { mark, session } from "../session";
import type * as tree from "../tree";
import type { CompareOperation, DiceNode, Operand, TargetMod } from "../tree";

type Letter = string | null;
/** A compare point that cannot be lazy. */
type EagerPoint = TargetMod & { value: DiceNode };

/** Whether `letter` is `lowerCase` in either case. Setting bit 32 makes an ASCII letter lower case. */
function is(letter: Letter, lowerCase: string): boolean {
  return letter !== null && (letter.charCodeAt(0) | 32) === lowerCase.charCodeAt(0);
}

/** An operator as the tree stores it, in Roll20's spelling: `>=` is stored as `>`, and a strict `>` as `>>`. */
export function comparison(operator: string): CompareOperation {
  if (operator === ">=" || operator === "≥") return ">";
  if (operator === "<=" || operator === "≤") return "<";
  const doubled = session.dialect?.strictComparisons && (operator === ">" || operator === "<");
  return (doubled ? operator + operator : operator) as CompareOperation;
}

/** A compare point, such as the `<2` of `r<2`. The operator is null for a bare number, as in `r2`. */
export function point(operator: string | null, value: Operand): TargetMod {
  const mod = operator === null ? null : comparison(operator);
  const target: TargetMod = { type: "target", mod, value };
  if (mod !== operator) (session.writtenAsCheck ??= new Set()).add(target);
  return target;
}

/** A modifier that counts successes or failures: the `>7` or the `f1` of `6d10>7f1`. */
export function test(type: "success" | "failure", target: TargetMod): tree.SuccessFailureModType {
  const modifier = { type, mod: target.mod, expr: target.value };
  session.hasTests = true;
  if (session.writtenAsCheck?.has(target)) session.writtenAsCheck.add(modifier);
  return modifier;
}

/** `fe<2`, which spares a die that is also a success. */
export function failureUnlessSuccess(target: TargetMod): tree.SuccessFailureModType {
  return Object.assign(test("failure", target), { unlessSuccess: true });
}

export function keep(action: string, end: Letter, count: DiceNode | null): tree.KeepDropModType {
  return {
    type: is(action, "k") ? "keep" : "drop",
    highlow: end === null ? null : is(end, "h") ? "h" : "l",
    expr: count ?? { type: "number", value: 1 },
  };
}

/** The `-L` of `4d6-L`, or `-H`. `span` covers only the letter, so the mark is widened to take in the minus sign. */
export function shortDrop(end: string, span: Span): tree.KeepDropModType {
  const start = session.marks ? session.text.slice(0, span.start).search(/[-－−–—][^-－−–—]*$/) : span.start;
  return mark(keep("d", end, null), { start, end: span.end });
}

export function keepWhere(action: string, { mod, value }: TargetMod): tree.KeepDropWhereMod {
  return { type: is(action, "k") ? "keepWhere" : "dropWhere", mod, expr: value };
}

/** `!`, `!!`, `!p` or `!!p`. `limit` is the `o` of `!o`, for once, or the digits of `!#3`. */
export function explosion(
  compound: Letter,
  penetrate: Letter,
  limit: Letter,
  target: TargetMod | null,
): tree.ReRollMod {
  const modifier: tree.ReRollMod = { type: compound ? "compound" : penetrate ? "penetrate" : "explode", target };
  if (compound && penetrate) modifier.penetrating = true;
  if (limit) modifier.limit = is(limit, "o") ? 1 : Math.min(Number(limit), Number.MAX_SAFE_INTEGER);
  return modifier;
}

export function reroll(once: Letter, target: TargetMod | null): tree.ReRollMod {
  return { type: once ? "rerollOnce" : "reroll", target };
}

/** `min2` or `max5`, told apart by their second letter. */
export function clamp(bound: string, expr: DiceNode): tree.ClampMod {
  return { type: is(bound[1], "i") ? "min" : "max", expr };
}

export function unique(once: Letter = null, target: EagerPoint | null = null): tree.UniqueMod {
  return { type: "unique", ...(once && { once: true }), ...(target && { mod: target.mod, expr: target.value }) };
}

export function keepOfAll(action: string, end: string, expr: DiceNode): tree.KeepDropOfAllMod {
  return { type: is(action, "k") ? "keepOfAll" : "dropOfAll", highlow: is(end, "h") ? "h" : "l", expr };
}

export function pointSelector({ mod, value }: EagerPoint): tree.Selector {
  return { mod, expr: value };
}

export function rankSelector(end: string, expr: DiceNode): tree.Selector {
  return { mod: is(end, "h") ? "h" : "l", expr };
}

export function keepPicked(action: string, selectors: tree.Selector[]): tree.KeepDropPickedMod {
  return { type: is(action, "k") ? "keepPicked" : "dropPicked", selectors };
}

/** `action` is the `!` of an explosion or the `r` of a reroll. */
export function rollPicked(
  action: string,
  once: Letter,
  selectors: tree.Selector[],
  cap: DiceNode | null,
): tree.RollPickedMod {
  return {
    type: action === "!" ? "explodePicked" : "rerollPicked",
    selectors,
    ...(once && { once: true }),
    ...(cap && { cap }),
  };
}

export function score(method: string, target: EagerPoint | null): tree.ScoreMod {
  return {
    type: "score",
    method: method.toLowerCase() as tree.ScoreMod["method"],
    mod: target && target.mod,
    expr: target && target.value,
  };
}

export function replace({ mod, value }: TargetMod, to: DiceNode): tree.ReplaceMod {
  return { type: "replace", mod, expr: value, to };
}

export function critical(kind: string, target: TargetMod | null): tree.CriticalMod {
  return { type: is(kind, "s") ? "crit" : "critfail", mod: target && target.mod, expr: target && target.value };
}

export function match(count: Letter, min: DiceNode | null, target: TargetMod | null): tree.MatchModType {
  const modifier: tree.MatchModType = { type: "match", min: min ?? { type: "number", value: 2 }, count: !!count };
  return target?.mod ? { ...modifier, mod: target.mod, expr: target.value } : modifier;
}

export function sort(order: Letter): tree.SortRollType {
  return { type: "sort", asc: !is(order, "d") };
}
