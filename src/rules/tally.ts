// The value that a pool comes to.
import { isTested } from "../syntax/shape";
import type { DiceNode, MatchModType } from "../syntax/tree";
import { add } from "./decimals";
import { isMatch, setsOfEquals } from "./modifiers/match";
import type { Pool } from "./pool";

export type Tally = "sum" | "score" | "matches";

export function tallyOf(node: DiceNode & { match?: MatchModType }): Tally {
  return node.match?.count ? "matches" : isTested(node) ? "score" : "sum";
}

export function totalOf(pool: Pool, start: number, end: number, tally: Tally): number {
  if (tally === "matches") return setsOfEquals(pool.kept(start, end)).filter(isMatch).length;
  const { entries } = pool;
  const isSum = tally === "sum";
  let total = 0;
  for (let index = start; index < end; index++) {
    const entry = entries[index];
    if (entry.removedBy === undefined)
      total = isSum ? add(total, entry.scored?.worth ?? entry.value) : total + entry.score;
  }
  return total;
}
