// Turns a native tree into RANDSUM's options object: `2d20kh1` is
// `{ sides: 20, quantity: 2, modifiers: { keep: { highest: 1 } } }`. The options hold one set of dice, and their
// modifiers run in a fixed order, so any other tree is refused.
import { invalidArgument } from "../../errors";
import { printChecked } from "../../generator/generate";
import { modifierNotation, nodeNotation } from "../../generator/notation";
import { randsumOptionsProblem } from "../../messages/dialects";
import { CHAIN } from "../../rules/modifiers/kind";
import { isPlainUnique } from "../../rules/modifiers/unique";
import { isChain } from "../../syntax/shape";
import type * as tree from "../../syntax/tree";
import type { DiceNode, Modifier, Operand } from "../../syntax/tree";
import {
  batchesOf,
  COMPARISON_KEYS,
  type RandsumComparison,
  type RandsumModifiers,
  type RandsumOptions,
} from "./options";
import { phaseOf } from "../shared/stages";

type Reason = Parameters<typeof randsumOptionsProblem>[0];

function inexpressible(text: string, reason: Reason = "inexpressible"): never {
  throw invalidArgument(randsumOptionsProblem(reason, { text }));
}

function literal(node: Operand): number {
  return node.type === "number"
    ? node.value
    : inexpressible(nodeNotation(node.type === "lazy" ? node.expr : node), "inexpressibleNumber");
}

/** One native modifier as options. */
function optionsFor(modifier: Modifier): RandsumModifiers {
  const refuse = (reason?: Reason): never => inexpressible(modifierNotation(modifier), reason);
  const comparison = (mod: tree.CompareOperation | null, value: Operand): RandsumComparison => {
    if (mod === null || mod === "=") return { exact: [literal(value)] };
    return { [COMPARISON_KEYS.find(([, op]) => op === mod)?.[0] ?? refuse()]: literal(value) };
  };
  // RANDSUM's thresholds include their number, so the strict `>>6` is a threshold of 7.
  const threshold = ({ mod, expr }: tree.SuccessFailureModType, atOrPast: ">" | "<"): number =>
    mod === atOrPast
      ? literal(expr)
      : mod === atOrPast + atOrPast
        ? literal(expr) + (atOrPast === ">" ? 1 : -1)
        : refuse();
  switch (modifier.type) {
    case "min":
    case "max":
      return { cap: comparison(modifier.type === "min" ? "<<" : ">>", modifier.expr) };
    case "replace": {
      const from = comparison(modifier.mod, modifier.expr);
      return { replace: [{ from: from.exact?.[0] ?? from, to: literal(modifier.to) }] };
    }
    case "reroll":
      return modifier.target ? { reroll: comparison(modifier.target.mod, modifier.target.value) } : refuse();
    case "explode":
      return modifier.limit === 1 && !modifier.target ? { explode: true } : refuse("inexpressibleExplosion");
    case "compound":
    case "penetrate":
      if (modifier.target || modifier.penetrating || modifier.limit === 0) refuse();
      return { [modifier.type]: modifier.limit === 1 || (modifier.limit ?? 0) };
    case "unique":
      return isPlainUnique(modifier) ? { unique: true } : refuse();
    case "keep":
    case "drop": {
      const isHigh = modifier.highlow ? modifier.highlow === "h" : modifier.type === "keep";
      return { [modifier.type]: { [isHigh ? "highest" : "lowest"]: literal(modifier.expr) } };
    }
    case "dropWhere":
      return { drop: comparison(modifier.mod, modifier.expr) };
    case "success":
      return { countSuccesses: { threshold: threshold(modifier, ">") } };
    case "failure":
      if (modifier.unlessSuccess) refuse();
      return { countSuccesses: { botchThreshold: threshold(modifier, "<") } as RandsumModifiers["countSuccesses"] };
    case "rerollOnce":
    case "keepWhere":
    case "keepOfAll":
    case "dropOfAll":
    case "keepPicked":
    case "dropPicked":
    case "explodePicked":
    case "rerollPicked":
    case "score":
    case "crit":
    case "critfail":
    case "match":
    case "sort":
      return refuse();
  }
}

/** Merges `extra` into `into`, joining lists. Returns false if both give a value for the same option. */
function merge(into: Record<string, unknown>, extra: object): boolean {
  return Object.entries(extra).every(([key, value]) => {
    const had = into[key];
    if (had === undefined) into[key] = value;
    else if (Array.isArray(had)) had.push(...value);
    else return typeof had === "object" && merge(had as Record<string, unknown>, value);
    return true;
  });
}

/**
 * The options for a term's modifiers. It takes them in the order that they run natively, and refuses any that RANDSUM
 * would run earlier than one already taken.
 */
function diceModifiers(node: tree.FullRoll): RandsumModifiers {
  const options: RandsumModifiers = {};
  const last = [...(node.targets ?? []), ...[node.match, node.sort].flatMap((modifier) => modifier ?? [])];
  let reached = 0;
  for (const stage of [node.mods ?? [], ...(node.stages ?? []), last]) {
    let chainPosition: number | undefined;
    for (const modifier of [...stage].sort((a, b) => phaseOf(a) - phaseOf(b))) {
      const extra = optionsFor(modifier);
      const position = batchesOf(extra).findIndex(({ length }) => length);
      // RANDSUM finishes each kind of reroll or explosion before the next, where one native stage interleaves them.
      const interleaves =
        phaseOf(modifier) === CHAIN &&
        (chainPosition === undefined ? position === reached : chainPosition !== position);
      const isLateHighest = extra.keep?.highest !== undefined && options.keep;
      if (phaseOf(modifier) === CHAIN) chainPosition = position;
      if (position < reached || interleaves || isLateHighest || !merge(options as Record<string, unknown>, extra)) {
        inexpressible(modifierNotation(modifier), "inexpressibleOrder");
      }
      reached = position;
    }
  }
  if (options.countSuccesses && !("threshold" in options.countSuccesses)) inexpressible("f", "inexpressibleFailure");
  if (Array.isArray(options.replace) && options.replace.length === 1) options.replace = options.replace[0];
  return options;
}

/** The options for dice and the arithmetic after them, which must come as `*n`, then `+n` and `-n`, then `*n`. */
function optionsOf(node: DiceNode): Required<RandsumOptions> {
  if (node.type === "die") {
    const { die } = node;
    const isPlainFaces = die.type === "faces" && !die.weights && !die.lazy;
    const face = (item: tree.Face): number | string =>
      item.type === "text" ? item.text : item.type === "spread" ? inexpressible("...") : literal(item);
    const sides =
      die.type === "fate" ? [-1, 0, 1] : isPlainFaces ? die.faces.map(face) : die.type === "number" && die.value;
    const quantity = literal(node.count);
    const isWhole = (value: number): boolean => Number.isSafeInteger(value) && value > 0;
    if (!sides || !isWhole(quantity) || !(Array.isArray(sides) || isWhole(sides))) inexpressible(nodeNotation(node));
    return { sides, quantity, modifiers: diceModifiers(node) };
  }
  if (!isChain(node)) inexpressible(nodeNotation(node), "inexpressibleStart");
  const options = optionsOf(node.head);
  const { modifiers } = options;
  for (const { op, tail } of node.ops) {
    const hasAdded = modifiers.plus !== undefined || modifiers.minus !== undefined;
    if (op === "*") {
      const key = hasAdded || modifiers.multiply !== undefined ? "multiplyTotal" : "multiply";
      modifiers[key] = (modifiers[key] ?? 1) * literal(tail);
    } else if ((op === "+" || op === "-") && modifiers.multiplyTotal === undefined) {
      const key = op === "+" ? "plus" : "minus";
      modifiers[key] = (modifiers[key] ?? 0) + literal(tail);
    } else {
      inexpressible(op + nodeNotation(tail));
    }
  }
  return options;
}

/** RANDSUM's options object for a tree of one set of dice. Throws for what they cannot express; labels are left out. */
export function toOptions(source: tree.RootType): RandsumOptions {
  const { sides, quantity, modifiers } = printChecked(source, optionsOf);
  return Object.keys(modifiers).length ? { sides, quantity, modifiers } : { sides, quantity };
}
