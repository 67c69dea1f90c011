import type { Entry } from "../../rules/pool";
import { childrenOf } from "../../syntax/children";
import type { DiceNode } from "../../syntax/tree";
import type { DrawAddress } from "./DrawAddress";

const childNumbersByNode = /*#__PURE__*/ new WeakMap<DiceNode, Map<DiceNode, number>>();

/** Numbers a node's children from 1. That is done once, since `1000#(1d6+1)` evaluates the same sum 1,000 times. */
function childNumbersOf(node: DiceNode): Map<DiceNode, number> {
  let numbers = childNumbersByNode.get(node);
  if (!numbers) {
    numbers = new Map(childrenOf(node).map((child, index) => [child, index + 1]));
    childNumbersByNode.set(node, numbers);
  }
  return numbers;
}

/**
 * One evaluation of a node during a replay: `3#1d6` evaluates the node `1d6` three times, and each time has its own.
 * It counts the children, dice and steps of modifiers met so far, in order to give each child and die its address.
 *
 * A pooled group such as `{4d6+3d8}k4` is the special case. The roller throws its dice terms without evaluating them as
 * nodes, so the group keeps their evaluations in `pooledTerms`.
 */
export class NodeEvaluation {
  readonly node: DiceNode;
  readonly address: DrawAddress;
  readonly parent: NodeEvaluation | undefined;
  /** In a pooled group, the dice terms that it has begun to throw. */
  readonly pooledTerms: NodeEvaluation[] = [];
  /** How many steps of its modifiers have begun. */
  step = 0;
  /** How many rounds of the current step have begun, if it draws in rounds as `!w{…}` does. */
  round = 0;
  private startingDice = 0;
  private firstRoundDice = 0;
  /** How often each child has been evaluated, by its number. */
  private readonly timesEntered: number[] = [];
  /** The dice that have caused a draw in the current step, and the last such draw. */
  private causes: Set<Entry> | undefined;
  private latestDraw: DrawAddress | undefined;

  constructor(node: DiceNode, address: DrawAddress, parent?: NodeEvaluation) {
    this.node = node;
    this.address = address;
    this.parent = parent;
  }

  /** From 1, or 0 for a node that is not written directly inside this one, such as what a variable holds. */
  private numberOf(child: DiceNode): number {
    return childNumbersOf(this.node).get(child) ?? 0;
  }

  /** The dice term that is being thrown: this node, or the latest term of a pooled group. */
  get currentTerm(): NodeEvaluation {
    return this.pooledTerms.at(-1) ?? this;
  }

  /** The evaluation that `child` belongs under. In `{(1d4)d6+2}k1`, `1d4` belongs to the term and `2` to the group. */
  parentFor(child: DiceNode): NodeEvaluation {
    return this.pooledTerms.length && this.currentTerm.numberOf(child) ? this.currentTerm : this;
  }

  /** Begins an evaluation of `child`. */
  enter(child: DiceNode): NodeEvaluation {
    const number = this.numberOf(child);
    const times = (this.timesEntered[number] ?? 0) + 1;
    this.timesEntered[number] = times;
    return new NodeEvaluation(child, this.address.child(`node ${number} ${times}`), this);
  }

  beginStep(): void {
    this.step++;
    this.round = this.firstRoundDice = 0;
    this.causes = undefined;
  }

  nextStartingDie(): DrawAddress {
    return this.address.child(`die ${this.startingDice++}`);
  }

  /** The address of the die that `cause` is about to bring in. */
  nextFollowUp(cause: Entry, causeAddress: DrawAddress): DrawAddress {
    // The whole pool decides which die `row{l1}` picks, so its new die keeps its face when another becomes the lowest.
    if (this.round === 1) return this.address.child(`step ${this.step} die ${this.firstRoundDice++}`);
    // In `1d6!!` the first die causes every later draw, and each goes under the one before it.
    const above = this.causes?.has(cause) ? (this.latestDraw as DrawAddress) : causeAddress;
    (this.causes ??= new Set()).add(cause);
    return (this.latestDraw = above.followUp(this.step, !!cause.removedBy));
  }
}
