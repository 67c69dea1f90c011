// Numbers, arithmetic, checks and `if`. `child` compiles the inputs of arithmetic.
import type * as tree from "../syntax/tree";
import { calculate, meets } from "./arithmetic";
import { common, numberRoll } from "./results";
import type { ExpressionRoll, Roll } from "./rollTypes";
import type { Evaluate } from "./run";
import type { Scope } from "./scope";

type Child = (node: tree.DiceNode) => Evaluate;

export function compileNumber(node: tree.NumberType): Evaluate {
  const value = +node.value + 0;
  const { root } = node;
  return (run) => {
    // In dice-roller-parser a lone number's roll is its node, `root` and empty `label` included.
    if (run.detailed) run.last = root ? { ...numberRoll(value), root, label: "" } : numberRoll(value);
    return value;
  };
}

export function compileOperations(node: tree.MathExpression | tree.RollExpressionType, child: Child): Evaluate {
  const head = child(node.head);
  const ops = node.ops.map(({ op }) => op);
  const tails = node.ops.map(({ tail }) => child(tail));
  const isMember = node.type === "diceExpression";
  const type = (isMember ? "diceexpressionroll" : "expressionroll") as ExpressionRoll["type"];
  return (run) => {
    let value = head(run);
    const dice: Roll[] | undefined = run.detailed ? new Array(ops.length + 1) : undefined;
    if (dice) dice[0] = run.last;
    for (let index = 0; index < ops.length; index++) {
      value = calculate(value, ops[index], tails[index](run), node);
      if (!dice) continue;
      dice[index + 1] = run.last;
      // dice-roller-parser numbers these from the second operand.
      if (isMember) run.last.order = index;
    }
    if (dice) run.last = { dice, ops: ops.slice(), success: false, type, valid: true, value, order: 0 };
    return value;
  };
}

export function compileNegate(node: tree.NegateExpression, child: Child): Evaluate {
  const expr = child(node.expr);
  return (run) => {
    const value = 0 - expr(run);
    if (run.detailed) run.last = { type: "negate", expr: run.last, ...common(value) };
    return value;
  };
}

export function compileCheck(node: tree.CheckExpression, scope: Scope): Evaluate {
  const [left, right, { mod }] = [scope.compile(node.left), scope.compile(node.right), node];
  return (run) => {
    const total = left(run);
    const leftRoll = run.last;
    const target = right(run);
    const passed = meets(total, mod, target);
    if (run.detailed) run.last = { type: "check", left: leftRoll, mod, right: run.last, passed, ...common(+passed) };
    return total === total && target === target ? +passed : NaN;
  };
}

export function compileIf(node: tree.IfExpression, scope: Scope, givesList: boolean): Evaluate {
  const condition = scope.compile(node.condition);
  const [yes, no] = [scope.compile(node.yes, givesList), scope.compile(node.no, givesList)];
  return (run) => {
    const test = condition(run);
    const conditionRoll = run.last;
    if (test !== test) {
      // A dry run cannot tell which branch will be taken, so it tries both.
      for (const branch of [yes, no]) {
        branch(run);
        run.takeList();
      }
      if (givesList) run.list = [NaN];
      return NaN;
    }
    const value = (test ? yes : no)(run);
    if (run.detailed) run.last = { type: "if", condition: conditionRoll, expr: run.last, ...common(value) };
    return value;
  };
}
