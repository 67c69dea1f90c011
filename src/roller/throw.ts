// Putting dice on the pool and running modifiers on them, for the walk and for compiled totals alike.
import { FATE_DIE, type Die } from "../rules/die";
import { chain, checkEnds } from "../rules/modifiers/chain";
import type { Step } from "../rules/modifiers/order";
import { makeRule, operandsOf, type Rule } from "../rules/rule";
import type { DiceNode, FullRoll, Modifier } from "../syntax/tree";
import type { Roll } from "./rollTypes";
import type { Run } from "./run";

/** The most rules for which an endless chain is looked for before the draws, since that look spends no steps. */
const MOST_EARLY_RULES = 7;

/** Evaluates a part of a term that has no field of its own in the term's roll, and adds its roll to `inputs`. */
export function evaluateInput(node: DiceNode, run: Run, inputs: Roll[], wantsList = false): Roll {
  // What follows may be repeated or lazy.
  run.plans ??= new Map();
  const roll = run.evaluate(node, wantsList);
  if (node.type !== "number") inputs.push(roll);
  return roll;
}

function evaluateRule(modifier: Modifier, run: Run, inputs: Roll[]): Rule {
  const valueOf = (node: DiceNode): number => evaluateInput(node, run, inputs).value;
  const [point, amount, ...selectors] = operandsOf(modifier);
  // Arguments are drawn in written order, and a match's size comes before its compare point.
  const size = amount && modifier.type === "match" ? valueOf(amount) : undefined;
  const value = point && point.type !== "lazy" ? valueOf(point) : undefined;
  const lazy = point?.type === "lazy" ? () => valueOf(point.expr) : undefined;
  const points = selectors.map(valueOf);
  return makeRule(modifier, [value, size ?? (amount ? valueOf(amount) : undefined), ...points], lazy);
}

/** Runs a term's modifiers on the pool from `start`. No modifier of a group looks at the `die`. */
export function applySteps(
  steps: Step[],
  term: DiceNode,
  run: Run,
  start: number,
  inputs: Roll[],
  die = FATE_DIE,
): void {
  for (let index = 0; index < steps.length; index++) {
    const { kind, modifiers, literalRules } = steps[index];
    run.applyRules(kind, literalRules ?? evaluateRules(modifiers, run, inputs), start, die, term);
  }
}

function evaluateRules(modifiers: Modifier[], run: Run, inputs: Roll[]): Rule[] {
  return modifiers.map((modifier) => evaluateRule(modifier, run, inputs));
}

/** Leaves a term's dice on top of the pool, as its modifiers leave them. */
export function throwDice(term: FullRoll, count: number, die: Die, steps: Step[], run: Run, inputs: Roll[]): void {
  const start = run.pool.size;
  run.spend(count);
  const rules = count && steps.length && steps[0].kind === chain && steps[0].literalRules;
  if (rules && rules.length <= MOST_EARLY_RULES && !die.faces) checkEnds(rules, die, term);
  for (let left = count; left > 0; left--) run.rollDie(die);
  applySteps(steps, term, run, start, inputs, die);
}
