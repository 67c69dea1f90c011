// Compiles a tree to closures, one for each node. The same closures give a bare total or build roll objects too.
import { arithmeticInputs } from "../syntax/shape";
import type { DiceNode } from "../syntax/tree";
import { compileCall } from "./call";
import { compileDice } from "./dice";
import { compileCheck, compileIf, compileNegate, compileNumber, compileOperations } from "./expression";
import { compileRepeat } from "./group";
import { compileGroup } from "./oneMember";
import { labelRoll } from "./results";
import type { Evaluate, Run } from "./run";
import { textCost, type Compiled, type Host, type Scope } from "./scope";
import { compileProgram, compileVariable } from "./variables";

type Child = (node: DiceNode, givesList?: boolean) => Evaluate;

class Compiler implements Scope {
  readonly host: Host;
  cost = 0;
  height = 0;
  private depth = 0;
  readonly compile: Child = (node, givesList = false) => this.labelled(node, this.compile, givesList);

  constructor(host: Host) {
    this.host = host;
  }

  arithmetic(node: DiceNode, term: (node: DiceNode) => Evaluate): Evaluate {
    const child: Child = (input) => (arithmeticInputs(input) ? this.labelled(input, child, false) : term(input));
    this.cost++;
    return child(node);
  }

  metered<Result>(compile: () => (run: Run) => Result): (run: Run) => Result {
    const before = this.cost;
    const evaluate = compile();
    const cost = this.cost - before;
    this.cost = before;
    return (run) => {
      run.spend(cost);
      return evaluate(run);
    };
  }

  fresh(node: DiceNode, givesList: boolean): Compiled {
    return compileTree(node, this.host, givesList);
  }

  private labelled(node: DiceNode, child: Child, givesList: boolean): Evaluate {
    this.cost++;
    this.height = Math.max(this.height, ++this.depth);
    const evaluate = this.bare(node, child, givesList);
    this.depth--;
    const { label, labels, comment } = node;
    if (!label && !labels && !comment) return evaluate;
    this.cost += textCost(`${label}${labels}`);
    return (run) => {
      const value = evaluate(run);
      if (run.detailed) labelRoll(run.last, node);
      return value;
    };
  }

  private bare(node: DiceNode, child: Child, givesList: boolean): Evaluate {
    switch (node.type) {
      case "number":
        return compileNumber(node);
      case "die":
        return compileDice(node, this);
      case "expression":
      case "diceExpression":
        this.cost += node.ops.length >> 1;
        return compileOperations(node, child);
      case "negate":
        return compileNegate(node, child);
      case "mathfunction":
      case "call":
        return compileCall(node, this, child, givesList);
      case "inline":
        return this.compile(node.expr);
      case "group":
        return compileGroup(node, this, givesList);
      case "repeat":
        return compileRepeat(node, this, givesList);
      case "check":
        return compileCheck(node, this);
      case "variable":
        this.cost += textCost(node.name);
        return compileVariable(node, this, givesList);
      case "if":
        return compileIf(node, this, givesList);
      case "program":
        return compileProgram(node, this, givesList);
    }
  }
}

export function compileTree(tree: DiceNode, host: Host, givesList = false): Compiled {
  const compiler = new Compiler(host);
  const evaluate = compiler.compile(tree, givesList);
  return { tree, evaluate, cost: compiler.cost, height: compiler.height, withList: undefined };
}
