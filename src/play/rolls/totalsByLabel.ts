// Splitting a roll's value by its labels, such as damage by type.
//
// It works from the leaves up, and turns each part of the roll into subtotals that add up to that part's value. In
// `2*(1d6[fire]+1d4[cold])`, with faces 5 and 3, the sum gives 5 fire and 3 cold, and the product makes that 10 and 6.
// Where a value cannot be shared out, as in `floor((1d6[fire]+1d4[cold])/2)`, it becomes a single subtotal.
import { evaluatedBy, partsOfRoll } from "../../roller/rollParts";
import type { CallRoll, ExpressionRoll, GroupRoll, ProgramRoll, Roll, RollBase } from "../../roller/rollTypes";
import { operate } from "../../rules/arithmetic";
import type { MathOperation } from "../../syntax/tree";
import { checkedRoll, isDie, rollsIn } from "./parts";
import { finalizeLabels, mergeByLabel, spreadLabelsBack, type Subtotal } from "./subtotals";

export interface LabelTotal {
  /** As it was first written. It is "" for what has no label or cannot be split. */
  label: string;
  value: number;
}

/** The subtotals of each `var`, by its name in lower case. */
type Bindings = Map<string, Subtotal[]>;

/**
 * A roll from dice-roller-parser has only `label`. On other rolls that field may hold the comment, which is no label.
 */
function labelOf({ labels, label, comment }: Roll): string {
  return (labels?.filter(Boolean).join(" ") ?? (comment ? "" : (label ?? ""))).trim();
}

function scaled(subtotals: Subtotal[], op: MathOperation, by: number): Subtotal[] {
  return subtotals.map(({ label, value }) => ({ label, value: operate(value, op, by) }));
}

function isLabelled(subtotals: Subtotal[]): boolean {
  return subtotals.some(({ label }) => label !== undefined);
}

/** One subtotal for the whole value, labelled if its labelled parts agree: `floor(1d8[fire]/2)` is fire. */
function unsplit(value: number, parts: Subtotal[][]): Subtotal[] {
  const subtotals = mergeByLabel(parts.filter(isLabelled).flat());
  return [{ label: subtotals.length > 1 ? "" : subtotals[0]?.label, value }];
}

function sumSubtotals({ dice, ops }: ExpressionRoll, bindings: Bindings): Subtotal[] {
  const terms = dice.flatMap((term, index) => {
    const subtotals = term.valid ? subtotalsOf(term, bindings) : [];
    return ops[index - 1] === "-" ? scaled(subtotals, "*", -1) : subtotals;
  });
  return spreadLabelsBack(terms);
}

/**
 * For any arithmetic but a sum. `2*(1d6[fire]+1d4[cold])` stays split, with each subtotal doubled. That takes one
 * factor with several subtotals, which is only multiplied or divided by constants. Anything else, such as
 * `(1d6[fire]+1d4[cold])*1d2`, is not split.
 */
function productSubtotals({ dice, ops, value }: ExpressionRoll, bindings: Bindings): Subtotal[] {
  const factors = dice.map((roll) => ({
    roll,
    subtotals: subtotalsOf(roll, bindings),
    hasDice: rollsIn(roll).some(isDie),
  }));
  const labelled = factors.filter(({ subtotals }) => isLabelled(subtotals));
  // Labels on dice win over labels on constants, so `1d6[fire]/2[half]` is fire.
  const labelledDice = labelled.filter(({ hasDice }) => hasDice);
  const candidates = labelledDice.length ? labelledDice : labelled;
  const [main] = candidates;
  const mainIndex = factors.indexOf(main);
  const staysSplit =
    candidates.length === 1 &&
    main.subtotals.length > 1 &&
    ops[mainIndex - 1] !== "/" &&
    ops.every((op) => op === "*" || op === "/") &&
    factors.every((factor) => factor === main || !factor.hasDice);
  if (!staysSplit) {
    const parts = candidates.map(({ subtotals }) => subtotals);
    return unsplit(value, parts);
  }
  return factors.reduce(
    (subtotals, { roll }, index) =>
      index === mainIndex ? subtotals : scaled(subtotals, ops[index - 1] ?? "*", roll.value),
    main.subtotals,
  );
}

/** A label does not spread from one member to another: in `{1d4,1d6[fire]}` the d4 has none. */
function groupSubtotals({ dice, value, matched }: GroupRoll, bindings: Bindings): Subtotal[] {
  const members = dice.map((member) => subtotalsOf(member, bindings));
  // A count of matches or successes is not the sum of the members. A member that was tested has a `total`.
  if (matched || dice.some(({ total }) => total !== undefined)) return unsplit(value, members);
  if (!members.some(isLabelled)) return [{ label: undefined, value }];
  const kept = members.filter((_, index) => dice[index].valid).flat();
  return members.length === 1 ? kept : finalizeLabels(kept);
}

function programSubtotals(roll: ProgramRoll, outer: Bindings): Subtotal[] {
  const bindings = new Map(outer);
  for (const { name, roll: bound } of roll.bindings) bindings.set(name.toLowerCase(), subtotalsOf(bound, bindings));
  return subtotalsOf(roll.expr, bindings);
}

/**
 * The body of a named roll sees only its parameters here. A roll does not say where the definition stood, so any other
 * name may be the host's, whatever `var`s the caller has.
 */
function namedRollSubtotals(roll: CallRoll, outer: Bindings): Subtotal[] {
  const rolls = evaluatedBy(roll);
  const body = rolls.pop() as Roll;
  const bindings: Bindings = new Map();
  rolls.forEach((given, index) => {
    const subtotals = subtotalsOf(given, index < roll.args.length ? outer : bindings);
    bindings.set(roll.parameters?.[index]?.toLowerCase() ?? "", subtotals);
  });
  return subtotalsOf(body, bindings);
}

/** A result of several parts is worth its first number. */
function firstNumberSubtotals({ dice, names = [], results }: GroupRoll, bindings: Bindings): Subtotal[] {
  const part = dice.find((_, index) => typeof results?.[names[index]] === "number");
  return part ? subtotalsOf(part, bindings) : [];
}

/** The subtotals of what is inside a roll, before its own label is applied. */
function innerSubtotals(roll: Roll, bindings: Bindings): Subtotal[] {
  const { value } = roll;
  switch (roll.type) {
    case "expressionroll":
    case "diceexpressionroll": {
      const isSum = roll.ops.every((op) => op === "+" || op === "-");
      return (isSum ? sumSubtotals : productSubtotals)(roll as ExpressionRoll, bindings);
    }
    case "negate":
      return scaled(subtotalsOf(roll.expr, bindings), "*", -1);
    case "grouproll":
      return (roll.names ? firstNumberSubtotals : groupSubtotals)(roll, bindings);
    case "program":
      return programSubtotals(roll, bindings);
    case "if":
      return subtotalsOf(roll.expr, bindings);
    case "variable":
      if (roll.expr) return subtotalsOf(roll.expr, bindings);
      return bindings.get(roll.name.toLowerCase()) ?? [{ label: undefined, value }];
    case "mathfunction":
    case "call":
      if (roll.type === "call" && roll.expr) return namedRollSubtotals(roll, bindings);
      return unsplit(
        value,
        partsOfRoll(roll).map((part) => subtotalsOf(part, bindings)),
      );
    // A check's 1 or 0 is no part of what it compares.
    case "check":
    case "number":
    case "die":
    case "roll":
    case "fateroll":
    case "fate":
    case "faces":
      return [{ label: undefined, value }];
  }
}

function addsUpTo(subtotals: Subtotal[], total: number): boolean {
  const sum = subtotals.reduce((soFar, { value }) => soFar + value, 0);
  return Math.abs(sum - total) <= 1e-10 * Math.max(Math.abs(total), 1);
}

function subtotalsOf(roll: Roll, bindings: Bindings): Subtotal[] {
  const inner = innerSubtotals(roll, bindings);
  // The parts do not add up if a group has replaced this value with a score, or if huge parts have lost digits.
  const subtotals = addsUpTo(inner, roll.value) ? inner : unsplit(roll.value, [inner]);
  const own = labelOf(roll);
  if (!own) return subtotals;
  return mergeByLabel(subtotals.map(({ label, value }) => ({ label: label || own, value })));
}

/**
 * A roll's value split by label, in written order. A label covers its term and the unlabelled terms before it, so
 * `1d8+3[slashing]` is all slashing. The values add up to the roll's.
 */
export function totalsByLabel(roll: RollBase): LabelTotal[] {
  const subtotals = finalizeLabels(subtotalsOf(checkedRoll(roll), new Map()));
  return subtotals.length
    ? subtotals.map(({ label = "", value }) => ({ label, value: value + 0 }))
    : [{ label: "", value: 0 }];
}
