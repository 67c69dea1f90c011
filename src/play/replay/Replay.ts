// The roller's own walk, with bookkeeping that says which die each draw is for.
//
// `rollWith` and `reroll` both evaluate one roll several times over, keeping faces from one time to the next. A replay
// gives every draw a `DrawAddress`, at which its face can be stored, and a subclass overrides `draw` to use it. To
// reroll the d6 of `1d6!+1d8`, say, one clears the face at the d6's address and replays. The d8 finds its old face at
// its own address, however many times the new d6 explodes.
import { Walk } from "../../roller/evaluate/walk";
import type { Roll } from "../../roller/rollTypes";
import type { Die } from "../../rules/die";
import type { ModifierKind } from "../../rules/modifiers/kind";
import type { Entry } from "../../rules/pool";
import type { Rule } from "../../rules/rule";
import type { DiceNode } from "../../syntax/tree";
import type { DrawAddress } from "./DrawAddress";
import { NodeEvaluation } from "./NodeEvaluation";

/** A replay gives an address to every node and die, so one of its steps takes as long as this many of a plain roll. */
export const REPLAY_STEP_PRICE = 4;

/** One die about to be thrown. */
export interface DieThrow {
  term: NodeEvaluation;
  die: Die;
  address: DrawAddress;
  /** The entry that exploded or was rerolled. A starting die has none. */
  cause: Entry | undefined;
}

/** A replay is used once. Replays of the same roll share their `root`, and with it the stored faces. */
export abstract class Replay extends Walk {
  readonly root: DrawAddress;
  private readonly addresses = new Map<Entry, DrawAddress>();
  private innermost: NodeEvaluation | undefined;
  /** The die that `draw` is being called for. */
  protected currentThrow!: DieThrow;

  constructor(root: DrawAddress) {
    super();
    this.root = root;
  }

  /** The innermost evaluation under way. */
  protected get current(): NodeEvaluation {
    return this.innermost as NodeEvaluation;
  }

  protected addressOf(entry: Entry): DrawAddress {
    return this.addresses.get(entry) as DrawAddress;
  }

  /** Called as each evaluation begins, including those of a pooled group's dice terms. */
  protected onEnter?(evaluation: NodeEvaluation): void;

  override evaluate(node: DiceNode, wantsList?: boolean): Roll {
    const outer = this.innermost;
    const evaluation = outer ? outer.parentFor(node).enter(node) : new NodeEvaluation(node, this.root);
    this.innermost = evaluation;
    this.onEnter?.(evaluation);
    try {
      return this.evaluateNode(evaluation, wantsList);
    } finally {
      this.innermost = outer;
    }
  }

  /** Subclasses override this in place of `evaluate`. */
  protected evaluateNode({ node }: NodeEvaluation, wantsList?: boolean): Roll {
    return super.evaluate(node, wantsList);
  }

  override beginPooledDice(term: DiceNode): void {
    const group = this.current;
    super.beginPooledDice(term);
    group.pooledTerms.push(group.enter(term));
    this.onEnter?.(group.currentTerm);
  }

  override rollDie(written: Die, cause?: Entry): Entry {
    const term = this.current.currentTerm;
    const die = written.renew?.() ?? written;
    const address = cause ? term.nextFollowUp(cause, this.addressOf(cause)) : term.nextStartingDie();
    const entry = this.throwDie({ term, die, address, cause });
    this.addresses.set(entry, address);
    return entry;
  }

  override rollRound(die: Die, causes: Entry[]): void {
    this.current.currentTerm.round++;
    super.rollRound(die, causes);
  }

  /** `rollDie`, once the die has its address. */
  protected throwDie(dieThrow: DieThrow): Entry {
    this.currentThrow = dieThrow;
    return super.rollDie(dieThrow.die, dieThrow.cause);
  }

  override applyRules(kind: ModifierKind, rules: Rule[], start: number, die: Die, node: DiceNode): void {
    const evaluation = node.type === "die" ? this.current.currentTerm : this.current;
    evaluation.beginStep();
    this.applyStep(evaluation, kind, rules, start, die);
  }

  /** Subclasses override this in place of `applyRules`. */
  protected applyStep({ node }: NodeEvaluation, kind: ModifierKind, rules: Rule[], start: number, die: Die): void {
    super.applyRules(kind, rules, start, die, node);
  }
}
