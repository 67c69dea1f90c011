// The first half of `reroll`: a replay that takes its faces from a stored roll, to learn the address of each stored
// die.
//
// Take `2d6!` stored as 6, 1, 4, where the `origin` of the 1 is the 6. When the roller draws the two starting dice it is
// given 6 and 4, and when the 6 explodes it is given 1. Each face is left at its draw's address. A draw that the stored
// roll cannot supply throws `Mismatch`.
import type { Roll } from "../../roller/rollTypes";
import { add } from "../../rules/decimals";
import { positionShowing } from "../../rules/facePositions";
import { penaltyOf } from "../../rules/modifiers/chain";
import type { Entry } from "../../rules/pool";
import type { Rule } from "../../rules/rule";
import { DrawAddress } from "../replay/DrawAddress";
import type { NodeEvaluation } from "../replay/NodeEvaluation";
import { Replay, type DieThrow } from "../replay/Replay";
import { inThrownOrder, type RolledDie } from "../rolls/parts";
import { Mismatch, StoredRollCursor } from "./StoredRollCursor";

/** A stored die, and the dice that followed from it. They are latest first, so that a replay can pop them in order. */
export interface DieTree {
  die: RolledDie;
  followUps: DieTree[];
}

/** One draw of the stored roll: a die, or one of the later `parts` of a compounded die. */
export interface StoredDraw {
  tree: DieTree;
  /** Set when it was drawn to be added to a die. It has a tree of its own only if it was rerolled instead. */
  compounding?: { tree: DieTree; rule: Rule };
}

export class RecoveryReplay extends Replay {
  /** The addresses of each stored die: its own, and then those of the draws that compounded into it. */
  readonly addressesOfDie = new Map<RolledDie, DrawAddress[]>();
  readonly stored: Roll;
  private readonly cursors = new Map<NodeEvaluation, StoredRollCursor>();
  /** For each term, the starting dice that have not been drawn yet, last first. */
  private readonly startingDice = new Map<NodeEvaluation, DieTree[]>();
  private readonly storedDraws = new Map<Entry, StoredDraw>();
  /** What the die being thrown has to show. */
  private wanted: number | string = 0;

  constructor(stored: Roll) {
    super(new DrawAddress());
    this.stored = stored;
  }

  protected override onEnter(evaluation: NodeEvaluation): void {
    const { node, parent } = evaluation;
    const stored = parent ? this.cursors.get(parent)?.next(node) : this.stored;
    if (stored) this.cursors.set(evaluation, new StoredRollCursor(node, stored, this));
  }

  /** The trees of a term's starting dice, last first. */
  protected treesOf(stored: Roll | undefined): DieTree[] {
    if (stored?.type !== "die") throw new Mismatch();
    const trees = inThrownOrder(stored.rolls).map((die): DieTree => ({ die, followUps: [] }));
    const latestFirst = [...trees].sort((a, b) => (b.die.origin?.draw ?? 0) - (a.die.origin?.draw ?? 0));
    for (const tree of latestFirst) if (tree.die.origin) trees[tree.die.origin.cause]?.followUps.push(tree);
    return trees.filter(({ die }) => !die.origin).reverse();
  }

  /** The stored die for the next draw that `cause` makes. There is none for a draw that was added into another die. */
  protected followUpOf(cause: Entry, { tree: { followUps } }: StoredDraw): DieTree | undefined {
    return followUps.at(-1)?.die.origin?.draw === cause.drawsCaused ? followUps.pop() : undefined;
  }

  protected startingDieOf(term: NodeEvaluation): DieTree | undefined {
    if (!this.startingDice.has(term)) this.startingDice.set(term, this.treesOf(this.cursors.get(term)?.stored));
    return this.startingDice.get(term)?.pop();
  }

  private storedDrawFor({ term, cause }: DieThrow): Partial<StoredDraw> {
    if (!cause) return { tree: this.startingDieOf(term) };
    const { tree, compounding: underWay } = this.storedDraws.get(cause) as StoredDraw;
    const rule = cause.explodedBy;
    const compounding = cause.removedBy ? underWay : rule?.type === "compound" ? { tree, rule } : undefined;
    return { tree: this.followUpOf(cause, { tree, compounding }), compounding };
  }

  protected override throwDie(dieThrow: DieThrow): Entry {
    const { tree, compounding } = this.storedDrawFor(dieThrow);
    const owner = tree ?? compounding?.tree;
    if (!owner) throw new Mismatch();
    const { die } = owner;
    const addresses = this.addressesOfDie.get(die) ?? [];
    this.wanted = die.text ?? die.natural ?? die.roll;
    // With no die of its own, the draw is the next of the `parts`. `!!p` stores each at 1 less than was drawn.
    if (!tree && compounding) this.wanted = add(die.parts?.[addresses.length] ?? NaN, penaltyOf(compounding.rule));
    else if (die.type === "roll" && Number(die.die) !== dieThrow.die.sides) throw new Mismatch();
    addresses.push(dieThrow.address);
    this.addressesOfDie.set(die, addresses);
    const entry = super.throwDie(dieThrow);
    this.storedDraws.set(entry, { tree: owner, compounding });
    return entry;
  }

  override draw(sides: number): number {
    const { die, address } = this.currentThrow;
    const face = positionShowing(this.wanted, die);
    if (face === undefined) throw new Mismatch();
    address.drawn = { sides, face };
    return face - 1;
  }
}
