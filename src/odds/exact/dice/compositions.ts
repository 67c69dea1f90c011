// Turns a batch of dice into a pool that can be swept.
//
// A sweep must know how many dice it has to place, but explosions and filters leave that to chance. So the dice are
// sorted into kinds, one for each edge of their chain, and the chance of each number of each kind is worked out first.
// One `d6!` is a die of the kind "1 to 5" alone (5/6), or that and one of the kind "6" (5/36), or that and two, and so
// on until the chain is cut. The compositions of `3d6!` are all the sums of three of those.
import type { Rule } from "../../../rules/rule";
import { memoized } from "../../../memoized";
import { repeatedSum, sumOf } from "../pmf/combine";
import { jointProbability, Pmf } from "../pmf/Pmf";
import { sum, type Composition, type RandomPool } from "../sweep/RandomPool";
import { SLOW_STEP, type Work } from "../work";
import { addsDice, afterOperations, type Batch, type Operation } from "./batch";
import { chainOf, END, START, type Chain } from "./chains";

export interface BatchPool extends RandomPool {
  /** The kinds of die of which there can be any number. */
  endless: Pmf[];
}

/** What will be done with a pool, which decides how long a run of explosions must be followed. */
export interface Purpose {
  /** How many dice its keeps and drops name in all. A run that long shows a keep's true bounds, so is never cut. */
  ranked: number;
  isKeeping: boolean;
  /** What a die adds to the total, if that is all that is wanted of it. */
  score?: (face: number) => number;
}

/** An edge of a chain, with the kind of die that it yields. */
interface KindEdge {
  to: string;
  kind: number;
  probability: number;
}

/** The kind of a die that a filter removes. */
const NO_DIE = -1;

/** A chain in terms of kinds of die. `kinds` grows as its states are visited. */
interface KindChain {
  kinds: Pmf[];
  edgesOf(state: string): KindEdge[];
}

type AddCounts = (a: number[], b: number[]) => number[];

const added: AddCounts = (a, b) => (a.length < b.length ? added(b, a) : a.map((count, kind) => count + (b[kind] ?? 0)));

/** To a keep of three, five sixes are as good as four. So the count of a kind with one face can stop at `ranked`. */
function capped(counts: number[], kinds: Pmf[], ranked: number): number[] {
  return counts.map((count, kind) =>
    count > ranked && kinds[kind].size === 1 && !kinds[kind].isOpen ? ranked : count,
  );
}

function merge<Item extends Composition>(into: Map<string, Item>, key: string, item: Item, work: Work): void {
  work.spend(8 * SLOW_STEP + 40 * item.counts.length);
  const known = into.get(key);
  if (known) {
    known.probability += item.probability;
  } else {
    work.allocate(16 + item.counts.length);
    into.set(key, item);
  }
}

/**
 * `later` is done to each die that the chain yields. `dropped` is the chance that a filter removed the starting die.
 */
function kindChainOf(chain: Chain, later: Operation[], dropped: number, { die, first: { work } }: Batch): KindChain {
  const kinds: Pmf[] = [];
  const kindByFaces = new Map<string, number>();
  const edgesOf = memoized((state: string): KindEdge[] => {
    const edges = chain(state).flatMap(({ to, values }): KindEdge[] => {
      const { shown, dropped: droppedLater } = afterOperations(values, later, die);
      work.spend(shown.size * 10 * SLOW_STEP);
      const faces = JSON.stringify(shown.sorted());
      if (!shown.isEmpty && !kindByFaces.has(faces)) kindByFaces.set(faces, kinds.push(shown) - 1);
      return [
        { to, kind: kindByFaces.get(faces) ?? NO_DIE, probability: shown.total() },
        { to, kind: NO_DIE, probability: droppedLater },
      ];
    });
    if (state === START) edges.push({ to: END, kind: NO_DIE, probability: dropped });
    return edges.filter(({ probability }) => probability > 0);
  });
  return { kinds, edgesOf };
}

/**
 * How many explosions must be followed, however unlikely: enough to fill the keeps, and to carry a sum to the horizon.
 */
function longestNeededRun({ kinds, edgesOf }: KindChain, { ranked, isKeeping, score }: Purpose, work: Work): number {
  if (isKeeping) return ranked;
  const gains = edgesOf(START).flatMap(({ to, kind }) =>
    to === END || kind === NO_DIE ? [] : (score?.(kinds[kind].low) ?? 1),
  );
  return ranked + work.cut.horizon / Math.max(gains.length ? Math.min(...gains) : 1, 1);
}

/** Follows every path through the chain of one starting die, a draw at a time. */
function ofOneDie({ kinds, edgesOf }: KindChain, add: AddCounts, longest: number, work: Work): BatchPool {
  type Path = Composition & { state: string };
  const ended = new Map<string, Path>();
  const visited = new Set<string>();
  const endless = new Set<Pmf>();
  let paths: Path[] = [{ state: START, counts: [], probability: 1 }];
  for (let length = 0; paths.length; length++) {
    const next = new Map<string, Path>();
    for (const { state, counts, probability } of paths) {
      // Only a path that has come back to a state is endless. One with a limit is followed to its end.
      if (visited.has(state) && probability < work.cut.tolerance / 100 && length > longest) {
        for (const { to, kind } of edgesOf(state)) if (to !== END && kind !== NO_DIE) endless.add(kinds[kind]);
        continue;
      }
      for (const edge of edgesOf(state)) {
        const oneDie = Array.from({ length: edge.kind + 1 }, (_, kind) => +(kind === edge.kind));
        const path = {
          state: edge.to,
          counts: add(counts, oneDie),
          probability: jointProbability(probability, edge.probability),
        };
        merge(edge.to === END ? ended : next, `${edge.to} ${path.counts}`, path, work);
      }
    }
    for (const { state } of paths) visited.add(state);
    paths = [...next.values()];
  }
  return { kinds, compositions: [...ended.values()], isUnique: false, endless: [...endless] };
}

/** Adds up `count` starting dice. Many long runs at once are cut just as one very long run is. */
function ofManyDice(one: BatchPool, count: number, add: AddCounts, longest: number, work: Work): Composition[] {
  let compositions: Composition[] = [{ counts: [], probability: 1 }];
  for (let rolled = 1; rolled <= count; rolled++) {
    const next = new Map<string, Composition>();
    for (const a of compositions) {
      for (const b of one.compositions) {
        const counts = add(a.counts, b.counts);
        const probability = jointProbability(a.probability, b.probability);
        const isCut = one.endless.length && probability < work.cut.tolerance / 1000 && sum(counts) > rolled + longest;
        if (isCut) work.spend(2 * SLOW_STEP);
        else merge(next, `${counts}`, { counts, probability }, work);
      }
    }
    compositions = [...next.values()];
  }
  return compositions;
}

/** The pool that a batch has become after `operations`, none of which is a keep or drop. */
export function randomPoolOf(batch: Batch, operations: Operation[], purpose: Purpose): BatchPool {
  const { count, first, die, isUnique } = batch;
  const { work } = first;
  const explosionAt = operations.findIndex(addsDice);
  const explodes = explosionAt >= 0;
  const { shown, dropped } = afterOperations(first, explodes ? operations.slice(0, explosionAt) : operations, die);
  if (!explodes && !dropped) {
    return { kinds: [shown], compositions: [{ counts: [count], probability: 1 }], isUnique, endless: [] };
  }

  const chain = explodes
    ? kindChainOf(
        chainOf(shown, operations[explosionAt] as Rule[], die),
        operations.slice(explosionAt + 1),
        dropped,
        batch,
      )
    : kindChainOf(() => [{ to: END, values: shown }], [], dropped, batch);
  const add: AddCounts = purpose.isKeeping ? (a, b) => capped(added(a, b), chain.kinds, purpose.ranked) : added;
  const longest = longestNeededRun(chain, purpose, work);
  const one = ofOneDie(chain, add, longest, work);
  work.hasCut ||= one.endless.length > 0;
  const compositions = ofManyDice(one, count, add, longest, work);
  return { kinds: one.kinds, compositions, isUnique, endless: count ? one.endless : [] };
}

/**
 * `3d6!dl1` can drop only one six, so any further sixes are sure to be kept. Such spare dice are set aside with their
 * score, which merges all the compositions that differ only in them.
 */
export function withSparesAside(
  pool: RandomPool,
  ranked: number,
  score: (face: number) => Pmf,
  work: Work,
): Composition[] {
  const scoresOfSpares = pool.kinds.map(({ low }) => memoized((spares: number) => repeatedSum(score(low), spares)));
  const merged = new Map<string, Required<Composition>>();
  for (const { counts, probability } of pool.compositions) {
    const left = capped(counts, pool.kinds, ranked);
    const scores = counts.flatMap((count, kind) =>
      count > left[kind] ? scoresOfSpares[kind](count - left[kind]) : [],
    );
    // The probability goes into `aside`, since it differs from one score of the spares to another.
    const composition = merged.get(`${left}`) ?? { counts: left, probability: 1, aside: new Pmf(work) };
    composition.aside.addAll(scores.reduce(sumOf, Pmf.point(work, 0)), probability);
    merged.set(`${left}`, composition);
  }
  return [...merged.values()];
}
