// From a tree to a function that gives only its total.
// Everyday nodes become closures that build nothing. Any other node is left to the walk.
import { calculate, finite, numberOf } from "../../rules/arithmetic";
import { drawNumber } from "../../rules/die";
import { callFunction } from "../../rules/functions/call";
import { findFunction } from "../../rules/functions/find";
import { totalOf } from "../../rules/tally";
import { hasNamedParts, isChain, isPooled } from "../../syntax/shape";
import type { DiceNode, FullRoll, GroupedRoll, MathExpression, RollExpressionType } from "../../syntax/tree";
import { evaluateHandful } from "../evaluate/dice";
import { LITERAL_STEPS, literalWithin, planOf, type Plan, type Plans, type Prepared } from "../plan";
import type { Roll } from "../rollTypes";
import { costOf, type Run } from "../run";
import { applySteps, throwDice } from "../throw";

/** It draws the same dice as the walk, and spends the same steps. */
export type Total = (run: Run) => number;

interface Compiler {
  plans: Plans;
  /** The steps of the nodes compiled so far, which are spent all at once. */
  cost: number;
}

/** Never added to, since only plain dice whose modifiers take plain numbers are compiled. */
const NO_INPUTS: Roll[] = [];

function compileDice(term: FullRoll, plan: Plan): Total {
  const { steps, tally } = plan;
  return (run) => {
    const { pool } = run;
    const start = pool.size;
    const { count, die } = literalWithin(plan, run.limits) ?? evaluateHandful(term, plan, run, NO_INPUTS);
    let total = 0;
    if (steps.length) {
      throwDice(term, count, die, steps, run, NO_INPUTS);
      total = totalOf(pool, start, pool.size, tally);
      pool.size = start;
    } else {
      run.spend(count);
      for (let left = count; left > 0; left--) total += drawNumber(die, run);
    }
    return finite(total, term);
  };
}

function compileChain(node: MathExpression | RollExpressionType, compiler: Compiler): Total {
  const head = compile(node.head, compiler);
  const ops = node.ops.map(({ op, tail }) => ({ op, tail: compile(tail, compiler) }));
  return (run) => {
    let total = head(run);
    for (let index = 0; index < ops.length; index++)
      total = calculate(total, ops[index].op, ops[index].tail(run), node);
    return total;
  };
}

function compileMembers(node: GroupedRoll, { steps, tally }: Plan, compiler: Compiler): Total {
  const members = node.rolls.map((member) => compile(member, compiler));
  return (run) => {
    const { pool } = run;
    const start = pool.size;
    for (let index = 0; index < members.length; index++) pool.add(members[index](run));
    applySteps(steps, node, run, start, NO_INPUTS);
    const total = totalOf(pool, start, pool.size, tally);
    pool.size = start;
    return finite(total, node);
  };
}

function compileEveryday(node: DiceNode, compiler: Compiler): Total | undefined {
  if (node.type === "number" && node.text == null) {
    const value = numberOf(node);
    return () => value;
  }
  if (isChain(node)) return compileChain(node, compiler);
  if (node.type === "negate" || node.type === "mathfunction") {
    const total = compile(node.expr, compiler);
    if (node.type === "negate") return (run) => 0 - total(run);
    return (run) => +callFunction(node, findFunction(node, run.host.functions), [total(run)], run);
  }
  if ((node.type !== "die" && node.type !== "group") || hasNamedParts(node)) return undefined;
  const plan = planOf(node, compiler.plans);
  if (!plan.steps.every((step) => step.literalRules)) return undefined;
  if (node.type === "group") return isPooled(node) ? undefined : compileMembers(node, plan, compiler);
  if (node.die.type === "faces" || node.die.type === "lazy" || node.signed) return undefined;
  if (plan.literal) compiler.cost += LITERAL_STEPS;
  return compileDice(node, plan);
}

function compile(node: DiceNode, compiler: Compiler): Total {
  const total = compileEveryday(node, compiler);
  if (!total) return (run) => run.evaluate(node).value;
  compiler.cost += costOf(node);
  return total;
}

export function compileTotal({ tree, plans }: Prepared): Total {
  const compiler = { plans, cost: 0 };
  const total = compile(tree, compiler);
  return (run) => {
    run.spend(compiler.cost);
    return total(run);
  };
}
