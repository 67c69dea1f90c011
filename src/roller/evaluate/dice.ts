// A dice term: its count, its sides and its dice.
import { finite } from "../../rules/arithmetic";
import {
  customDie,
  diceCount,
  FATE_DIE,
  lazyDie,
  numberedDie,
  sideCount,
  signedCount,
  type CustomFace,
  type Die,
} from "../../rules/die";
import { totalOf } from "../../rules/tally";
import { isTested } from "../../syntax/shape";
import type { FacesExpr, FateExpr, FullRoll, LazyExpr } from "../../syntax/tree";
import { LITERAL_STEPS, literalWithin, planOf, type Plan } from "../plan";
import type { DiceRollResult, Roll } from "../rollTypes";
import type { Run } from "../run";
import { evaluateInput, throwDice } from "../throw";
import { dieRolls } from "./dieRolls";
import { itemsOf, numberRoll, withText } from "./results";

export function evaluateFaces({ faces, weights }: FacesExpr, run: Run, inputs: Roll[]): Die {
  run.spend(faces.length);
  const evaluated: CustomFace[] = [];
  faces.forEach((face, index) => {
    const weight = weights?.[index] ?? 1;
    if (face.type === "text") evaluated.push({ value: 0, text: face.text, weight });
    else {
      const roll = evaluateInput(face.type === "spread" ? face.expr : face, run, inputs, face.type === "spread");
      const values = itemsOf(roll) ?? [roll.value];
      run.spend(values.length);
      for (const value of values) evaluated.push({ value, weight });
    }
  });
  return customDie(evaluated);
}

function unnumberedDie(sides: FateExpr | FacesExpr | LazyExpr, term: FullRoll, run: Run, inputs: Roll[]): Die {
  switch (sides.type) {
    case "fate":
      return FATE_DIE;
    case "faces":
      return sides.lazy ? lazyDie(() => evaluateFaces(sides, run, inputs)) : evaluateFaces(sides, run, inputs);
    case "lazy":
      return lazyDie(() => numberedDie(evaluateInput(sides.expr, run, inputs).value, term, run.limits));
  }
}

/** How many of which die a term throws, and the rolls that decided that. */
interface Handful {
  count: number;
  die: Die;
  countRoll: Roll;
  sidesRoll: Roll;
}

export function evaluateHandful(term: FullRoll, plan: Plan, run: Run, inputs: Roll[]): Handful {
  const literal = literalWithin(plan, run.limits);
  if (literal) {
    const { count, die } = literal;
    run.spend(LITERAL_STEPS);
    return { count, die, countRoll: numberRoll(count), sidesRoll: numberRoll(die.sides) };
  }
  const { die: sides } = term;
  const isNumbered = sides.type !== "fate" && sides.type !== "faces" && sides.type !== "lazy";
  const sidesRolledFirst = isNumbered && term.signed ? run.evaluate(sides) : undefined;
  const countRoll = run.evaluate(term.count);
  const count = diceCount(countRoll.value, term, run.limits);
  if (!isNumbered) {
    const sidesRoll: Roll = {
      type: sides.type === "fate" ? "fate" : "faces",
      value: 0,
      success: false,
      valid: false,
      order: 0,
    };
    return { count, die: unnumberedDie(sides, term, run, inputs), countRoll, sidesRoll };
  }
  const sidesRoll = sidesRolledFirst ?? run.evaluate(sides);
  return { count, die: numberedDie(sidesRoll.value, term, run.limits), countRoll, sidesRoll };
}

/** Throws a term's dice and leaves them on the pool. The roll that it returns has no dice or value yet. */
export function startDice(term: FullRoll, plan: Plan, run: Run): DiceRollResult {
  const { steps, tally, notation } = plan;
  const inputs: Roll[] = [];
  const { count, die, countRoll, sidesRoll } = evaluateHandful(term, plan, run, inputs);
  throwDice(term, count, die, steps, run, inputs);
  const roll: DiceRollResult = {
    count: countRoll,
    die: sidesRoll,
    rolls: [],
    success: false,
    type: "die",
    valid: true,
    value: 0,
    order: 0,
    matched: tally === "matches",
    notation,
  };
  if (inputs.length) roll.inputs = inputs;
  if (term.signed)
    roll.thrown = { count: signedCount(countRoll.value, term) + 0, sides: sideCount(sidesRoll.value, term) };
  return roll;
}

/** The value of a term whose dice come to `total`. */
export function valueOfTerm(total: number, term: FullRoll, { thrown }: DiceRollResult): number {
  return finite(thrown && thrown.count < 0 ? -total : total, term);
}

export function evaluateDice(term: FullRoll, run: Run): DiceRollResult {
  const { pool } = run;
  const start = pool.size;
  const plan = planOf(term, run.plans);
  const roll = startDice(term, plan, run);
  roll.value = valueOfTerm(totalOf(pool, start, pool.size, plan.tally), term, roll);
  roll.rolls = dieRolls(term, pool.entries, start, pool.size, plan.tally !== "sum" && isTested(term));
  pool.size = start;
  if (plan.literal) return roll;
  const kept = roll.rolls.filter((each) => each.valid);
  return withText(roll, kept.length === 1 && plan.tally === "sum" ? kept[0].text : undefined, run);
}
