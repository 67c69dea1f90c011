// Translates Avrae's operations, which run from left to right, each over the whole pool.
//
// An operation is an operator and a selector: `kh3` is `k` (keep) and `h3` (the highest three). The other operators are
// `p` (drop), `ro` and `rr` (reroll once, or repeatedly), `ra` (add one more die), `e` (explode), and `mi` and `ma`
// (clamp).
//
// A selector picks items: `h2` the highest two, `<3` those under 3, and `6` the sixes. An operation with several picks
// what any of them does, each judged on the whole pool, so `4d6k1k3` keeps the ones and the threes.
import { DiceRollError, type Span } from "../../errors";
import { avraeProblem } from "../../messages/dialects";
import { number } from "../../syntax/build/expressions";
import {
  clamp,
  explosion,
  keep,
  keepPicked,
  keepWhere,
  rankSelector,
  reroll,
  rollPicked,
} from "../../syntax/build/modifiers";
import { invalid, mark, session, typed } from "../../syntax/session";
import type * as tree from "../../syntax/tree";
import type { DiceNode, Modifier, NumberType } from "../../syntax/tree";
import { withModifiers } from "../shared/nodes";
import { strictComparison, strictPoint, type ComparePoint } from "../shared/points";

interface Selector {
  /** Null picks the items that equal the amount. */
  kind: "h" | "l" | "<" | ">" | null;
  amount: number;
}

export interface Operation {
  operator: "k" | "p" | "ro" | "rr" | "ra" | "e" | "mi" | "ma";
  selectors: Selector[];
  span: Span;
}

/**
 * Dice or a set that may yet get more operations. Those reach through brackets, as in `(4d6kh3)kl1`, so a pool becomes
 * a node only once something else uses it.
 */
export interface OpenPool {
  items: DiceNode;
  labels: string[];
}

export function operation(
  operator: Operation["operator"],
  kind: Selector["kind"],
  { value }: NumberType,
  span: Span,
): Operation {
  if (kind && operator[0] === "m") invalid(avraeProblem("clampSelector", { text: typed(span) }), span);
  return { operator, selectors: [{ kind, amount: value }], span };
}

export function missingSelector(span: Span): never {
  invalid(avraeProblem("missingSelector", { text: typed(span) }), span);
}

function isByRank({ kind }: Selector): boolean {
  return kind === "h" || kind === "l";
}

/** Leaves out the selectors that add nothing: `h0`, or `>4` beside `>2`. */
function distinctSelectors(selectors: Selector[]): Selector[] {
  const widest = new Map<string | number, Selector>();
  for (const selector of selectors) {
    const { kind, amount } = selector;
    const rival = widest.get(kind ?? amount);
    if (!rival || (kind === ">" ? amount < rival.amount : amount > rival.amount)) widest.set(kind ?? amount, selector);
  }
  return [...widest.values()].filter((selector) => selector.amount > 0 || !isByRank(selector));
}

/** Neighbours with the same operator are one operation, so `kh1kl1` keeps both ends. Clamps stay apart. */
function mergeNeighbours(written: Operation[]): Operation[] {
  const operations: Operation[] = [];
  for (const next of written) {
    const last = operations.at(-1);
    if (last?.operator !== next.operator || next.operator[0] === "m") operations.push(next);
    else {
      last.selectors.push(...next.selectors);
      last.span = { start: last.span.start, end: next.span.end };
    }
  }
  return operations.map((each) => ({ ...each, selectors: distinctSelectors(each.selectors) }));
}

function checkOperation({ operator, selectors, span }: Operation, isDice: boolean): void {
  const text = typed(span);
  if (!isDice && operator !== "k" && operator !== "p") invalid(avraeProblem("notForSets", { text }), span);
  if (operator !== "rr" || !selectors.some(isByRank)) return;
  const error = new DiceRollError("ENDLESS_ROLL", avraeProblem("rerollsByRank", { text }));
  throw Object.assign(error, { input: session.text, span });
}

function pointOf({ kind, amount }: Selector): ComparePoint {
  return strictPoint(kind ?? "=", number(amount));
}

function selection(action: "k" | "d", selector: Selector): Modifier {
  return isByRank(selector)
    ? keep(action, selector.kind, number(selector.amount))
    : keepWhere(action, pointOf(selector));
}

function nativeSelector(selector: Selector): tree.Selector {
  const { kind, amount } = selector;
  if (kind === "h" || kind === "l") return rankSelector(kind, number(amount));
  return { mod: kind && strictComparison(kind), expr: number(amount) };
}

function nativeModifiers({ operator, selectors }: Operation): Modifier[] {
  // Only `h0` and `l0` leave no selectors, and they pick nothing.
  if (!selectors.length) return operator === "k" ? [keep("k", "h", number(0))] : [];
  const byRank = selectors.filter(isByRank);
  const byValue = selectors.filter((selector) => !isByRank(selector));
  const all = selectors.map(nativeSelector);
  switch (operator) {
    case "k":
      return [selectors.length > 1 ? keepPicked("k", all) : selection("k", selectors[0])];
    case "p":
      // If all the dice are equal, `ph1pl1` picks the same die for both ends, where `dh1dl1` would drop two.
      return byRank.length > 1 ? [keepPicked("d", all)] : [...byRank, ...byValue].map((each) => selection("d", each));
    case "mi":
    case "ma":
      return [clamp(operator, number(selectors[0].amount))];
    case "e":
      if (byRank.length) return [rollPicked("!", null, all, null)];
      return selectors.map((selector) => explosion(null, null, null, pointOf(selector)));
    case "ro":
    case "rr":
      if (byRank.length) return [rollPicked("r", "o", all, null)];
      return selectors.map((selector) => reroll(operator === "ro" ? "o" : null, pointOf(selector)));
    case "ra":
      return [rollPicked("!", "o", all, number(1))];
  }
}

/** `takesDiceOperations` is false after a bracket. There Avrae allows only `k` and `p`, even in `(4d6)e6`. */
export function applyOperations(pool: OpenPool, written: Operation[], takesDiceOperations: boolean): OpenPool {
  for (const each of mergeNeighbours(written)) {
    checkOperation(each, takesDiceOperations);
    withModifiers(
      pool.items,
      nativeModifiers(each).map((modifier) => mark(modifier, each.span)),
    );
  }
  return pool;
}
