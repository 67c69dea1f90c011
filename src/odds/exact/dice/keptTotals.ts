// The total of the dice that keeps and drops leave, as in `4d6kh3` and `{4d6dl1+3d8}kh4`, by a sweep over their faces.
//
// The running total is not part of the question's state, where each total would make a branch of its own. Each branch
// carries the distribution of its totals instead, and a kept die shifts that whole distribution at once.
import type { Rule } from "../../../rules/rule";
import { memoized } from "../../../memoized";
import { Pmf } from "../pmf/Pmf";
import type { State } from "../sweep/Question";
import { sum, type RandomPool } from "../sweep/RandomPool";
import { sweep, type Carrier } from "../sweep/sweep";
import { removesHighest } from "../sweep/window";
import type { Work } from "../work";
import { keepsOfGroup, keepsOfPool, type Keeps } from "./keeps";

export interface RankedPool extends RandomPool {
  /** The pool's own keeps and drops, which run before the group's. */
  rankings: Rule[];
}

/** What kept dice add to the total. */
export interface Gain<Pool> {
  /** For so many dice of a pool that show a face. */
  of(face: number, pool: Pool): (kept: number) => Pmf;
  /** Whether it must see all the kept dice of a face at once, whatever their pool, as a count of matches must. */
  needsWholeFace: boolean;
}

function keepsOf(pools: RankedPool[], groupRankings: Rule[], isDescending: boolean): Keeps {
  const own = pools.map(({ rankings }) => rankings);
  return pools.length === 1
    ? keepsOfPool([...own[0], ...groupRankings], isDescending)
    : keepsOfGroup(own, groupRankings, isDescending);
}

/** How many dice a sweep must place before it has met the last one that is kept. */
function diceNeeded(keeps: Keeps, pools: RankedPool[]): number {
  const sizes = pools.map(({ compositions }) =>
    compositions.reduce((most, { counts }) => Math.max(most, sum(counts)), 0),
  );
  const state = keeps.first(...sizes);
  return sum(pools.map((_, pool) => keeps.needs(state, pool)));
}

export function keptTotals<Pool extends RankedPool>(
  written: Pool[],
  groupRankings: Rule[],
  gain: Gain<Pool>,
  work: Work,
): Pmf {
  // `20d6kh2` is over sooner from the high end, and `20d6kl2` from the low.
  const [down, up] = [true, false].map((isDown) => diceNeeded(keepsOf(written, groupRankings, isDown), written));
  const isDescending = down <= up;
  // Of equal dice the group drops the earliest, so the earliest pool must stand nearest the end that it drops from.
  const dropsFirstMet = groupRankings.some((rule) => removesHighest(rule) === isDescending);
  const pools = dropsFirstMet ? written : [...written].reverse();
  const keeps = keepsOf(pools, groupRankings, isDescending);
  keeps.takesKindsInTurn = !gain.needsWholeFace;

  const gains = pools.map((pool) => memoized((face: number) => memoized(gain.of(face, pool))));
  const nothing = Pmf.point(work, 0);
  const totals: Carrier<State, Pmf> = {
    start: ({ probability, aside }) => new Pmf(work).addAll(aside ?? nothing, probability),
    add(into = new Pmf(work), from, chance, showing) {
      const gained = showing && gains[showing.pool](showing.face)(keeps.kept(showing.state, showing.counts));
      return into.addSum(from, gained ?? nothing, chance);
    },
  };
  return sweep(pools, keeps, totals, isDescending, work)[0];
}
