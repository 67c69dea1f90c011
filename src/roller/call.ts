import { returnsList } from "../syntax/shape";
import type { DiceNode } from "../syntax/tree";
import type { Value } from "./builtins";
import { callFunction, checkLists, findFunction, wantsList, type Call } from "./functions";
import { GroupRules } from "./group";
import { common, numberRoll } from "./results";
import type { CallRoll, GroupRoll, Roll } from "./rollTypes";
import type { Evaluate } from "./run";
import type { Scope } from "./scope";

/** `child` compiles the arguments. */
export function compileCall(
  node: Call,
  scope: Scope,
  child: (node: DiceNode, givesList: boolean) => Evaluate,
  givesList: boolean,
): Evaluate {
  const found = findFunction(node, scope.host.functions);
  const nodes = node.type === "call" ? node.args : [node.expr];
  const inputs = nodes.map((arg, index) => child(arg, wantsList(found, index, nodes.length)));
  const rules = node.type === "call" && returnsList(node) ? new GroupRules(node, scope) : undefined;
  return (run) => {
    const args: Value[] = [];
    const rolls: Roll[] = [];
    for (const input of inputs) {
      const total = input(run);
      args.push(run.takeList() ?? total);
      rolls.push(run.last);
    }
    checkLists(node, found, args);
    const isUnknown = run.dry && (found.isHost || args.flat().some(isNaN));
    const result = isUnknown ? NaN : callFunction(node, found, args, run);
    let value = result as number;
    if (rules) {
      const items = typeof result === "number" ? [result] : result;
      const start = run.pool.size;
      for (const item of items) run.pool.add(item);
      value = rules.settle(run, start, run.detailed ? items.map(numberRoll) : undefined, givesList);
    }
    if (!run.detailed) return value;
    if (node.type === "mathfunction") {
      run.last = { expr: rolls[0], op: node.op, success: false, type: node.type, valid: true, value, order: 0 };
    } else {
      const roll: CallRoll = { type: "call", name: node.name, args: rolls, ...common(value) };
      if (rules) roll.list = run.last as GroupRoll;
      run.last = roll;
    }
    return value;
  };
}
