// A rule is a modifier with its arguments evaluated. The roller and the odds both work from rules.
import type { DiceNode, Modifier, Operand, ReRollMod, RollPickedMod, TargetMod } from "../syntax/tree";
import { acceptedBy, isAccepted } from "./comparison";
import type { Die } from "./die";

export interface Rule {
  type: Modifier["type"];
  modifier: Modifier;
  /** The comparison, as `acceptedBy` gives it. */
  accepted: number;
  /** The compare point's number, or the modifier's only argument. */
  value: number;
  /** Stands for the compare point when none was written. */
  edge: "top" | "bottom" | undefined;
  /** Gives a lazy compare point's number for one use. */
  lazy: (() => number) | undefined;
  /** The face that `v` gives, the size of a match, or the most explosions or new dice. */
  amount: number;
  /** The number in each selector. */
  selectorValues: number[];
  /** The modifier's notation, once a roll has needed it. */
  notation: string;
  /** On the first rule of a chain, a die on which that chain is known to end. */
  endsOn: Die | undefined;
}

/** The fields that a rule reads from whichever modifiers have them. */
interface Written extends Partial<
  Pick<TargetMod, "mod"> & Pick<ReRollMod, "target" | "limit"> & Pick<RollPickedMod, "selectors" | "cap">
> {
  type: Modifier["type"];
  expr?: Operand | null;
  min?: DiceNode;
  to?: DiceNode;
}

/** A rule's `value`, its `amount`, and then its `selectorValues`. */
export type RuleNumbers = [value?: number, amount?: number, ...points: number[]];

/** The expressions behind a rule's numbers. */
export function operandsOf(modifier: Written): [value?: Operand | null, amount?: DiceNode, ...points: DiceNode[]] {
  const { target, expr, min, to, cap, selectors } = modifier;
  if (selectors) return [undefined, cap, ...selectors.map((selector) => selector.expr)];
  return [target ? target.value : expr, min ?? to];
}

export function isReroll({ type }: Pick<Rule, "type">): boolean {
  return type === "reroll" || type === "rerollOnce" || type === "rerollPicked" || type === "unique";
}

const NO_SELECTORS: number[] = [];

export function makeRule(modifier: Modifier, numbers: RuleNumbers = [], lazy?: () => number): Rule {
  const { 0: value, 1: amount } = numbers;
  const { type, mod, target, limit }: Written = modifier;
  const isLow = type === "reroll" || type === "rerollOnce" || type === "critfail";
  return {
    type,
    modifier,
    accepted: acceptedBy(mod ?? target?.mod),
    value: value ?? 0,
    edge: value === undefined && !lazy ? (isLow ? "bottom" : "top") : undefined,
    lazy,
    amount: amount ?? limit ?? Infinity,
    selectorValues: numbers.length > 2 ? (numbers.slice(2) as number[]) : NO_SELECTORS,
    notation: "",
    endsOn: undefined,
  };
}

/** The rule for a modifier whose arguments are plain numbers, which is then the same in every roll. */
export function literalRule(modifier: Modifier): Rule | undefined {
  const numbers: RuleNumbers = [];
  for (const operand of operandsOf(modifier)) {
    if (operand && operand.type !== "number") return undefined;
    numbers.push(operand?.value);
  }
  return makeRule(modifier, numbers);
}

/** Whether `value`, on `die`, meets a rule's compare point. */
export function hits(rule: Rule, value: number, die: Die): boolean {
  if (rule.edge !== undefined) return value === (rule.edge === "top" ? die.top : die.bottom);
  return isAccepted(value, rule.accepted, rule.lazy !== undefined ? rule.lazy() : rule.value);
}
