// A group of one member with modifiers, which work on the dice inside it: `{4d6+3d8+2}k4`, `{3d20+5}>21`.
import { DiceError } from "../../errors";
import type { Call } from "../../rules/functions/find";
import { MATCH, SCORE, SELECT } from "../../rules/modifiers/kind";
import { tallyOf, totalOf } from "../../rules/tally";
import { isChain, isDiceTerm, isGroupLike, isTested, termsOf, whatIsTested } from "../../syntax/shape";
import type { DiceNode, GroupedRoll } from "../../syntax/tree";
import { planOf } from "../plan";
import type { DiceRollResult, GroupRoll, Roll } from "../rollTypes";
import { costOf, type Operands, type Run } from "../run";
import { applySteps } from "../throw";
import { evaluateChain, evaluateNegate } from "./arithmetic";
import { evaluateCall } from "./call";
import { startDice, valueOfTerm } from "./dice";
import { dieRolls } from "./dieRolls";
import { groupRoll, markMember } from "./group";
import { labelRoll, numberRoll, worthOf } from "./results";

/** A term of the member, and its stretch of the pool. */
interface Term {
  node: DiceNode;
  roll: Roll;
  start: number;
  end: number;
  /** What is left of it once the group has dropped dice. */
  total: number;
}

/** A nested group competes as one die, and any other term that is not dice stays out of the pool. */
function throwTerm(node: DiceNode, run: Run): Term {
  const start = run.pool.size;
  if (node.type === "die") run.beginPooledDice(node);
  const roll =
    node.type === "die" ? labelRoll(startDice(node, planOf(node, run.plans), run), node) : run.evaluate(node);
  if (isGroupLike(node)) run.pool.add(roll.value);
  return { node, roll, start, end: run.pool.size, total: 0 };
}

/** The member's arithmetic, with `rollOf` each term in its place. */
function arithmeticOn(terms: Term[], rollOf: (term: Term) => Roll, member: DiceNode, run: Run): Roll {
  let next = 0;
  const operands: Operands = {
    evaluate(node) {
      if (node === terms[next]?.node) return rollOf(terms[next++]);
      run.spend(costOf(node));
      if (isChain(node)) return labelRoll(evaluateChain(node, operands), node);
      if (node.type === "negate") return labelRoll(evaluateNegate(node, operands), node);
      return labelRoll(evaluateCall(node as Call, operands, run), node);
    },
  };
  return operands.evaluate(member);
}

/** Scores the member's total, or each of its dice, through stand-ins on top of the pool, on which `test` works. */
function scoreMember(terms: Term[], member: DiceNode, run: Run, test: (start: number) => void): number {
  const { pool } = run;
  const top = pool.size;
  const tested = whatIsTested(terms.map((term) => term.node));
  const dice = tested === "arithmetic" ? terms.find((term) => isDiceTerm(term.node)) : undefined;
  const resultWith = (face: number): number =>
    arithmeticOn(terms, (term) => numberRoll(term === dice ? face : term.total), member, run).value;
  const entries = tested === "total" ? [] : pool.kept((dice ?? terms[0]).start, dice?.end);
  if (tested === "total") pool.add(resultWith(0));
  for (const entry of entries) pool.add(dice ? resultWith(entry.value) : entry.value);
  test(top);
  entries.forEach((entry, index) => (entry.score = pool.entries[top + index].score));
  const score = totalOf(pool, top, pool.size, "score");
  pool.size = top;
  return score;
}

/** The roll of a tested member. Its arithmetic on whole sums is only for show, so it may neither fail nor cost. */
function scoredRoll(terms: Term[], member: DiceNode, score: number, run: Run): Roll {
  const { stepsLeft } = run;
  const dice = terms.find((each) => isDiceTerm(each.node));
  let { roll } = dice ?? terms[0] ?? { roll: numberRoll(0) };
  try {
    run.stepsLeft = Infinity;
    roll = arithmeticOn(terms, (term) => term.roll, member, run);
  } catch (error) {
    if (!(error instanceof DiceError)) throw error;
  }
  run.stepsLeft = stepsLeft;
  return Object.assign(roll, { total: roll.value, value: score, success: !dice });
}

export function evaluatePooled(node: GroupedRoll, run: Run, wantsList?: boolean): GroupRoll {
  const { pool } = run;
  const member = node.rolls[0];
  const plan = planOf(node, run.plans);
  const isScored = isTested(node);
  const inputs: Roll[] = [];
  const apply = (phase: number, from: number): void =>
    applySteps(
      plan.steps.filter((each) => each.kind.phase === phase),
      node,
      run,
      from,
      inputs,
    );

  const first = pool.size;
  const terms = termsOf(member).map((term) => throwTerm(term, run));
  run.spend(terms.length);
  apply(SELECT, first);
  for (const term of terms) {
    const { node: part, roll, start, end } = term;
    if (part.type === "die") {
      const total = totalOf(pool, start, end, isScored ? "sum" : tallyOf(part));
      roll.value = valueOfTerm(total, part, roll as DiceRollResult);
    }
    term.total = part.type !== "die" && end > start ? totalOf(pool, start, end, "sum") : roll.value;
  }
  const score = isScored ? scoreMember(terms, member, run, (from) => apply(SCORE, from)) : 0;
  apply(MATCH, first);

  for (const { node: term, roll, start, end } of terms) {
    if (term.type === "die") {
      (roll as DiceRollResult).rolls = dieRolls(term, pool.entries, start, end, isScored || isTested(term));
    } else if (end > start) markMember(roll, pool.entries[start], false);
  }
  const shown = isScored
    ? scoredRoll(terms, member, score, run)
    : arithmeticOn(terms, (term) => term.roll, member, run);
  const value =
    plan.tally === "matches" ? totalOf(pool, first, pool.size, "matches") : isScored ? score : worthOf(shown);
  pool.size = first;
  const roll = groupRoll([shown], value, plan, inputs);
  if (wantsList) roll.items = [value];
  return roll;
}
