// Answers a question about pools of dice for all their rolls at once, without listing the rolls.
//
// The sweep goes through the faces in order. At each face it branches on how many of the dice that are left show that
// face, and tells the question. Branches that have the same dice left and the same state have the same future, so they
// are merged. That is what makes it quick: when the sum of 10d10 has passed the tens, nines and eights, it does not
// matter whether two dice showed 10 and 8 or 9 and 9, only that they came to 18 and that eight dice are left.
//
// Each branch carries a load, such as its probability, and merging adds the loads up. The method is that of Albert
// Julius Liu's icepool. docs/exact-odds.md follows one roll through it.
import { memoized } from "../../../memoized";
import { SLOW_STEP, type Work } from "../work";
import { outcomeOf, type Question, type State } from "./Question";
import { joinedPools, sum, type Composition, type RandomPool } from "./RandomPool";
import { StateMap } from "./StateMap";
import { turnsOf, type Turn } from "./turns";

/** A face as the question was shown it, and the question's state just before. */
export interface Showing<Own> {
  state: Own;
  face: number;
  counts: number[];
  /** The pool whose turn it was. */
  pool: number;
}

/** Says what the branches of a sweep carry. */
export interface Carrier<Own, Load> {
  start(composition: Composition): Load;
  /**
   * Adds `from`, scaled by `chance`, to the load of the branch that it leads to. `into` is undefined if that is new.
   */
  add(into: Load | undefined, from: Load, chance: number, showing?: Showing<Own>): Load;
}

/** All that decides how a branch goes on. */
type Branch<Own> = [
  /** How many dice of each kind have no face yet. */
  left: number[],
  /** How many dice of each pool show the current face, while other kinds of die have yet to take their turn at it. */
  counts: number[],
  state: Own,
];

class Sweep<Own extends State, Load> {
  /** The loads of the branches that have no dice left, by their outcome. */
  readonly finished: StateMap<State, Load>;
  private open: StateMap<Branch<Own>, Load>;
  private readonly poolOfKind: number[];
  private readonly noCounts: number[];

  constructor(
    private readonly pools: RandomPool[],
    private readonly question: Question<Own>,
    private readonly carrier: Carrier<Own, Load>,
    private readonly work: Work,
  ) {
    this.finished = new StateMap(work);
    this.open = new StateMap(work);
    this.poolOfKind = pools.flatMap(({ kinds }, pool) => kinds.map(() => pool));
    this.noCounts = pools.map(() => 0);
  }

  /** Opens a branch for each way in which the pools can be made up. */
  start(): void {
    const { pools, poolOfKind } = this;
    for (const composition of pools.reduce((a, b) => joinedPools(a, b, this.work)).compositions) {
      const left = poolOfKind.map((_, kind) => composition.counts[kind] ?? 0);
      const sizes = pools.map((_, pool) => sum(left.filter((_, kind) => poolOfKind[kind] === pool)));
      this.arrive(left, this.noCounts, this.question.first(...sizes), this.carrier.start(composition), 1);
    }
  }

  /** Splits every open branch by how many dice of one kind show one face. With `isShown`, tells the question. */
  take(turn: Turn, isShown: boolean): void {
    const { face, pool, kind } = turn;
    const { open, question, work } = this;
    const chancesOf = memoized(turn.chances);
    this.open = new StateMap(work);
    for (const { key, value } of open.slots) {
      const [left, counts, state] = key;
      const load = value as Load;
      const chances = chancesOf(left[kind]);
      work.spend(4 * chances.length);
      // Counts beyond what the question needs all lead to the same place, so they are one branch.
      const most = Math.min(left[kind], (question.needs?.(state, pool) ?? Infinity) - counts[pool]);
      for (let count = 0; count <= most; count++) {
        const chance = count < most ? chances[count] : sum(chances.slice(most));
        if (!chance) continue;
        const nowLeft = plusAt(left, kind, -count);
        const nowCounts = plusAt(counts, pool, count);
        if (isShown) {
          work.spend(question.cost ?? 0);
          const next = question.next(state, face, ...nowCounts);
          this.arrive(nowLeft, this.noCounts, next, load, chance, { state, face, counts: nowCounts, pool });
        } else this.arrive(nowLeft, nowCounts, state, load, chance);
      }
    }
    open.release();
  }

  private arrive(
    left: number[],
    counts: number[],
    state: Own,
    from: Load,
    chance: number,
    showing?: Showing<Own>,
  ): void {
    const { question, carrier, poolOfKind } = this;
    this.work.spend(2 * SLOW_STEP + 10 * left.length);
    // Dice that the question does not need are forgotten, so that branches which differ only in those are merged.
    for (let kind = 0; question.needs && kind < left.length; kind++) {
      if (question.needs(state, poolOfKind[kind]) <= counts[poolOfKind[kind]]) left[kind] = 0;
    }
    const isOpen = sum(left) > 0 || sum(counts) > 0;
    const slot = isOpen ? this.open.slotOf([left, counts, state]) : this.finished.slotOf(outcomeOf(question, state));
    slot.value = carrier.add(slot.value, from, chance, showing);
  }
}

function plusAt(numbers: number[], index: number, amount: number): number[] {
  const copy = numbers.slice();
  copy[index] += amount;
  return copy;
}

/** The load of each outcome that the question can have. */
export function sweep<Own extends State, Load>(
  pools: RandomPool[],
  question: Question<Own>,
  carrier: Carrier<Own, Load>,
  isDescending: boolean,
  work: Work,
): Load[] {
  const progress = new Sweep(pools, question, carrier, work);
  progress.start();
  turnsOf(pools, isDescending).forEach((turn, index, turns) => {
    progress.take(turn, !!question.takesKindsInTurn || turns[index + 1]?.face !== turn.face);
  });
  progress.finished.release();
  return progress.finished.slots.map(({ value }) => value as Load);
}
