// Finds the dice that a player must throw next, given the faces known so far.
//
// It replays the roll. A draw with no face yet is noted as pending, and the replay goes on with a placeholder, so that
// one pass finds as many dice as it can. A node that has used an unknown face is "in doubt": its value is a placeholder
// too, and it may not decide which other dice are thrown.
//
// Take `(1d4)d6+1d8`. The first pass finds the d4 and the d8, but no d6, because their count is in doubt. If the d4
// shows 2, the second pass finds two d6. The third finds nothing pending, so its result is the finished roll.
import { DiceError } from "../../errors";
import { numberRoll } from "../../roller/evaluate/results";
import type { Roll } from "../../roller/rollTypes";
import { wholeOf, type Bound } from "../../roller/scope";
import { plainDie, type Die } from "../../rules/die";
import { chain } from "../../rules/modifiers/chain";
import type { ModifierKind } from "../../rules/modifiers/kind";
import type { Entry } from "../../rules/pool";
import type { Rule } from "../../rules/rule";
import { childrenOf } from "../../syntax/children";
import type { CallExpression, DiceNode, VariableExpression } from "../../syntax/tree";
import type { DrawAddress } from "../replay/DrawAddress";
import type { NodeEvaluation } from "../replay/NodeEvaluation";
import { Replay } from "../replay/Replay";
import { followUpsFor, nextPendingDice, type FollowUps, type KeptDie, type PendingDie } from "./followUpDice";

/** Dice to ask for. With `followUps`, the explosions and rerolls that they cause can be found without a replay. */
export interface PendingBatch {
  dice: PendingDie[];
  followUps?: FollowUps;
}

/** Thrown to give up on the innermost node, which then gives a placeholder. */
const ABANDONED = Symbol("abandoned");
/** The `items` of every placeholder. A `var` keeps its roll's `items`, so they show that its value is unknown. */
const UNKNOWN_ITEMS: number[] = [];

function isPlaceholder(held: Bound | string): boolean {
  return typeof held !== "string" && "total" in held && held.list === UNKNOWN_ITEMS;
}

function isModifierArgument(node: DiceNode, call: CallExpression): boolean {
  return !!(call.mods ?? call.match) && childrenOf(call).includes(node, call.args.length);
}

export class PendingDiceFinder extends Replay {
  /** In written order. If there are none, the roll is complete. */
  readonly pending: PendingBatch[] = [];
  /** Goes up whenever something unknown is used. A node is in doubt if this has risen since the node began. */
  private unknownsUsed = 0;
  private readonly unknownsOnEntry = new Map<NodeEvaluation, number>();
  private readonly knownSetups = new Map<NodeEvaluation, boolean>();
  /** An error that no face could avoid, as in `1d6+1/0`. The nodes around it must let it through. */
  private certainError: unknown;

  protected override onEnter(evaluation: NodeEvaluation): void {
    this.unknownsOnEntry.set(evaluation, this.unknownsUsed);
  }

  private isInDoubt(evaluation: NodeEvaluation): boolean {
    return this.unknownsUsed !== this.unknownsOnEntry.get(evaluation);
  }

  /**
   * Whether a node's condition, count or sides are known. It is first asked just after those are evaluated, and that
   * answer is kept: the first pending die of `3d6` puts the term in doubt, but the other two are still needed.
   */
  private isSetupKnown(evaluation: NodeEvaluation): boolean {
    if (!this.knownSetups.has(evaluation)) this.knownSetups.set(evaluation, !this.isInDoubt(evaluation));
    return this.knownSetups.get(evaluation) as boolean;
  }

  /**
   * A branch of an `if` must wait for its condition, and the body of a repeat for its count. The d2 of `{f()}kh(1d2)`
   * waits for the call, since it is rolled only if that gives a list.
   */
  private isSureToBeRolled({ node, parent }: NodeEvaluation): boolean {
    if (parent?.node.type === "if" && node !== parent.node.condition) return this.isSetupKnown(parent);
    if (parent?.node.type === "repeat" && node === parent.node.expr) return this.isSetupKnown(parent);
    if (parent?.node.type === "call" && isModifierArgument(node, parent.node)) return this.isSetupKnown(parent);
    return true;
  }

  /** Gives up on the node under way if it is in doubt, and otherwise gives its address. */
  addressIfCertain(): DrawAddress {
    if (this.isInDoubt(this.current)) throw ABANDONED;
    return this.current.address;
  }

  protected override evaluateNode(evaluation: NodeEvaluation, wantsList?: boolean): Roll {
    const restore = this.checkpoint();
    const { stepsLeft } = this;
    try {
      const roll = this.isSureToBeRolled(evaluation) && super.evaluateNode(evaluation, wantsList);
      if (roll && !this.isInDoubt(evaluation)) return roll;
    } catch (error) {
      if (error !== ABANDONED && !this.mayBeDueToPlaceholder(error, evaluation)) {
        this.certainError = error;
        throw error;
      }
      restore();
      // A pooled group lifts the budget for a moment, and may have been abandoned just then.
      this.stepsLeft = Math.min(stepsLeft, this.stepsLeft);
    }
    return { ...numberRoll(1), items: UNKNOWN_ITEMS };
  }

  /** `12/(1d4-1)` divides by zero while the d4 is a placeholder, though the real face may not. */
  private mayBeDueToPlaceholder(error: unknown, evaluation: NodeEvaluation): boolean {
    const isWithinBudget = this.stepsLeft >= 0;
    return error instanceof DiceError && error !== this.certainError && isWithinBudget && this.isInDoubt(evaluation);
  }

  override lookUp(node: VariableExpression): Bound | string {
    // While `@r` is unknown it has no parts, so `@r.hits` cannot even be looked up.
    const whole = wholeOf(node.name, this);
    const held = whole && isPlaceholder(whole) ? whole : super.lookUp(node);
    if (!isPlaceholder(held)) return held;
    this.unknownsUsed++;
    throw ABANDONED;
  }

  override rollDie(die: Die, cause?: Entry): Entry {
    const term = this.current.currentTerm;
    // A d0 draws nothing, so it stands in for a die that cannot be asked for yet.
    const entry = super.rollDie(this.dieIfKnown(die, term) ?? plainDie(0), cause);
    // Whether an explosion or reroll goes on depends on the face, so it stops at an unknown one.
    if (cause && !term.round && this.isInDoubt(term)) throw ABANDONED;
    return entry;
  }

  /** The dice of one round are asked for together, and the next round waits for them. */
  override rollRound(die: Die, causes: Entry[]): void {
    if (this.isInDoubt(this.current.currentTerm)) throw ABANDONED;
    super.rollRound(die, causes);
  }

  /** A lazy die such as `d~(1d4*2)` rolls its sides again for each draw, and those may be unknown too. */
  private dieIfKnown(written: Die, term: NodeEvaluation): Die | undefined {
    if (!this.isSetupKnown(term)) return undefined;
    const before = this.unknownsUsed;
    const die = written.renew?.() ?? written;
    return this.unknownsUsed === before ? die : undefined;
  }

  override draw(sides: number): number {
    const { address, die } = this.currentThrow;
    const face = address.faceOn(sides);
    if (face !== undefined) return face - 1;
    this.addPending({ dice: [{ address, sides, die }] });
    return 0;
  }

  private addPending(batch: PendingBatch): void {
    this.pending.push(batch);
    this.unknownsUsed++;
  }

  /** Modifiers wait until the dice are known, and then until the extra dice and replacements that they need are too. */
  protected override applyStep(term: NodeEvaluation, kind: ModifierKind, rules: Rule[], start: number, die: Die): void {
    if (this.isInDoubt(term)) return;
    const { stepsLeft } = this;
    const step = { term: term.node, index: term.step, die, rules, budget: this };
    const followUps = followUpsFor(kind, this.keptDice(start), step);
    const dice = followUps ? nextPendingDice(followUps) : [];
    if (dice.length) return this.addPending({ dice, followUps });
    // The roller is about to make the draws that the look-ahead has paid for, and they must not be paid for twice.
    this.stepsLeft = stepsLeft;
    const safeRules = kind === chain ? rules.map((rule) => this.abandoningIfUnknown(rule)) : rules;
    super.applyStep(term, kind, safeRules, start, die);
  }

  private keptDice(start: number): KeptDie[] {
    return this.pool
      .kept(start)
      .map((entry) => ({ address: this.addressOf(entry), value: entry.value, identity: entry.identity }));
  }

  /** `1d6!>~(1d4)` rolls a d4 for each test, and the d6 must not explode against a placeholder for it. */
  private abandoningIfUnknown(rule: Rule): Rule {
    const { lazy } = rule;
    if (!lazy) return rule;
    const knownValue = (): number => {
      const before = this.unknownsUsed;
      const value = lazy();
      if (this.unknownsUsed !== before) throw ABANDONED;
      return value;
    };
    return { ...rule, lazy: knownValue };
  }
}
