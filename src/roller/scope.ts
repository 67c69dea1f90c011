import type { DiceNode } from "../syntax/tree";
import type { Functions } from "./functions";
import type { Evaluate, Run } from "./run";

/** A tree, compiled. */
export interface Compiled {
  tree: DiceNode;
  evaluate: Evaluate;
  /** The steps that one evaluation costs before any draw or loop. */
  cost: number;
  /** The levels of tree, which is what it takes of the stack. */
  height: number;
  /** The same tree compiled to give its list too, once a variable has needed that. */
  withList?: Compiled;
}

/** What compiling needs from the roller. */
export interface Host {
  functions: Functions;
  /** Compiles the notation that a variable holds. */
  compiled(text: string): Compiled;
}

/** The state of one compilation, through which each kind of node compiles its children. */
export interface Scope {
  host: Host;
  /** Steps charged for the nodes compiled so far. */
  cost: number;
  /** With `givesList`, a node that is a list also leaves its items in `run.list`. */
  compile(node: DiceNode, givesList?: boolean): Evaluate;
  /** Compiles only a node's arithmetic, and leaves its terms, in written order, to `term`. */
  arithmetic(node: DiceNode, term: (node: DiceNode) => Evaluate): Evaluate;
  /** For what runs any number of times: charges the nodes that `compile` makes at each call, not once. */
  metered<Result>(compile: () => (run: Run) => Result): (run: Run) => Result;
  /** Compiles a tree made while rolling. */
  fresh(node: DiceNode, givesList: boolean): Compiled;
}

/** Text is copied into results and replies, so it spends the budget too. */
export function textCost(text: string): number {
  return text.length >> 3;
}
