// A rule is a modifier with its arguments evaluated. The roller and the odds both work from rules.
import { modifierNotation } from "../generator/notation";
import type { DiceNode, Modifier, Operand, ReRollMod, TargetMod } from "../syntax/tree";
import { acceptedBy, isAccepted } from "./arithmetic";
import type { Die } from "./die";
import type { Evaluate, Run } from "./run";
import type { Scope } from "./scope";

export interface Rule {
  type: Modifier["type"];
  /** Shared by every evaluation of one modifier, so that its notation is printed once. */
  source: { modifier: Modifier; notation: string };
  /** The comparison, as `acceptedBy` gives it. */
  accepted: number;
  /** The compare point's number, or the modifier's only argument. */
  value: number;
  /** Stands for the compare point when none was written. */
  edge: "top" | "bottom" | undefined;
  lazy: Evaluate | undefined;
  /** The face that `v` gives, the size of a match, or the most explosions. */
  amount: number;
}

/** The fields that a rule copies from whichever modifiers have them. */
type Written = Pick<Modifier, "type"> & Partial<Pick<TargetMod, "mod"> & Pick<ReRollMod, "target" | "limit">>;

/** Works on the pool from `start` to its top. */
export type Step = (run: Run, start: number, die: Die) => void;

/** The expressions behind a rule's `value` and `amount`. */
export function operandsOf(modifier: Modifier): [value?: Operand | null, amount?: DiceNode] {
  if ("target" in modifier) return [modifier.target?.value];
  if (modifier.type === "match") return [modifier.expr, modifier.min];
  return modifier.type === "replace" ? [modifier.expr, modifier.to] : ["expr" in modifier ? modifier.expr : null];
}

export function makeRule(source: Rule["source"], value?: number, amount?: number, lazy?: Evaluate): Rule {
  const { type, mod, target, limit }: Written = source.modifier;
  const isLow = type === "reroll" || type === "rerollOnce" || type === "critfail";
  return {
    type,
    source,
    accepted: acceptedBy(mod ?? target?.mod),
    value: value ?? 0,
    edge: value === undefined && !lazy ? (isLow ? "bottom" : "top") : undefined,
    lazy,
    amount: amount ?? limit ?? Infinity,
  };
}

export function notationOf({ source }: Rule): string {
  return (source.notation ||= modifierNotation(source.modifier));
}

/** Whether `value`, on `die`, meets a rule's compare point. Only a lazy point needs the `run`. */
export function hits(rule: Rule, value: number, die: Die, run?: Run): boolean {
  if (rule.edge !== undefined) return value === (rule.edge === "top" ? die.top : die.bottom);
  return isAccepted(value, rule.accepted, rule.lazy !== undefined && run ? rule.lazy(run) : rule.value);
}

/** The rule for a modifier whose arguments are plain numbers, which is then the same in every roll. */
export function literalRule(modifier: Modifier): Rule | undefined {
  const [value, amount] = operandsOf(modifier);
  if ((value && value.type !== "number") || (amount && amount.type !== "number")) return undefined;
  return makeRule({ modifier, notation: "" }, value?.value, amount?.value);
}

export function compileRule(modifier: Modifier, scope: Scope): (run: Run) => Rule {
  scope.cost++;
  const literal = literalRule(modifier);
  if (literal) return () => literal;
  const source = { modifier, notation: "" };
  const [valueNode, amountNode] = operandsOf(modifier);
  const lazy = valueNode?.type === "lazy" ? scope.metered(() => scope.compile(valueNode.expr)) : undefined;
  const value = valueNode && valueNode.type !== "lazy" ? scope.compile(valueNode) : undefined;
  const amount = amountNode && scope.compile(amountNode);
  return (run) => {
    // Arguments are drawn in written order, and a match's size comes before its compare point.
    const size = modifier.type === "match" ? amount?.(run) : undefined;
    return makeRule(source, value?.(run), size ?? amount?.(run), lazy);
  };
}

/** With only plain numbers for arguments, gives the same array every time. */
export function compileRules(modifiers: Modifier[], scope: Scope): (run: Run) => Rule[] {
  const literals = modifiers.map(literalRule);
  if (literals.includes(undefined)) {
    const rules = modifiers.map((modifier) => compileRule(modifier, scope));
    return (run) => rules.map((rule) => rule(run));
  }
  scope.cost += modifiers.length;
  return () => literals as Rule[];
}
