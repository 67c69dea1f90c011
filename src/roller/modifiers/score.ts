// Phase 3: successes, failures, criticals and matches, and the total that a pool comes to.
import type { CriticalMod, MatchModType, SuccessFailureModType } from "../../syntax/tree";
import { toCount } from "../arithmetic";
import type { Die } from "../die";
import type { Entry, Pool } from "../pool";
import { compileRule, compileRules, hits, type Rule, type Step } from "../rules";
import type { Run } from "../run";
import type { Scope } from "../scope";

/** What a pool's value is made of. */
export type Tally = "sum" | "score" | "matches";

export function tallyFor(isTested: boolean, match: MatchModType | undefined): Tally {
  return match?.count ? "matches" : isTested ? "score" : "sum";
}

export function scoreOf(value: number, rules: Rule[], die: Die, run?: Run): number {
  let score = 0;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    score += +hits(rule, value, die, run) * (rule.type === "success" ? 1 : -1);
  }
  return score + 0;
}

export function compileTests(modifiers: SuccessFailureModType[], scope: Scope): Step {
  const rulesFor = compileRules(modifiers, scope);
  return (run, start) => {
    const rules = rulesFor(run);
    const { entries, size } = run.pool;
    run.spend((size - start) * rules.length);
    for (let index = start; index < size; index++) {
      const entry = entries[index];
      entry.score = entry.removedBy !== undefined ? 0 : scoreOf(entry.value, rules, entry.die, run);
    }
  };
}

export function compileCriticals(modifiers: CriticalMod[], scope: Scope): Step {
  const rulesFor = compileRules(modifiers, scope);
  return (run, start) => {
    const rules = rulesFor(run);
    const { entries, size } = run.pool;
    run.spend((size - start) * rules.length);
    for (const entry of entries.slice(start, size)) {
      for (const rule of rules) {
        if (hits(rule, entry.value, entry.die, run)) entry.critical = rule.type === "crit" ? "success" : "failure";
      }
    }
  };
}

/** How many equal dice make a match. */
export function matchSize(rule: Rule): number {
  return Math.max(toCount(rule.amount), 1);
}

/** Whether a value may be part of a match. With no compare point, any may. */
export function mayMatch(rule: Rule, value: number, die: Die, run?: Run): boolean {
  return !!rule.edge || hits(rule, value, die, run);
}

/** Those of `entries` that have enough equals among them, in groups of equals. */
function matchesAmong(entries: Entry[]): Entry[][] {
  const equals = new Map<number | string, Entry[]>();
  for (const entry of entries) {
    if (!equals.get(entry.identity)?.push(entry)) equals.set(entry.identity, [entry]);
  }
  return [...equals.values()].filter((group) => group[0].matchSize > 0 && group.length >= group[0].matchSize);
}

export function compileMatch(modifier: MatchModType, scope: Scope): Step {
  const ruleFor = compileRule(modifier, scope);
  return (run, start) => {
    const rule = ruleFor(run);
    run.spend(run.pool.size - start);
    const kept = run.pool.kept(start);
    for (const entry of kept) entry.matchSize = mayMatch(rule, entry.value, entry.die, run) ? matchSize(rule) : 0;
    const matched = new Set(matchesAmong(kept).flat());
    for (const entry of kept) if (!matched.has(entry)) entry.matchSize = 0;
  };
}

export function totalOf(pool: Pool, start: number, end: number, tally: Tally): number {
  if (tally === "matches") return matchesAmong(pool.kept(start, end)).length;
  const { entries } = pool;
  let total = 0;
  const isSum = tally === "sum";
  for (let index = start; index < end; index++) {
    const entry = entries[index];
    if (entry.removedBy === undefined) total += isSum ? entry.value : entry.score;
  }
  return total;
}
