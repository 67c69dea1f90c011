// A group of one member with modifiers, which work on the dice inside it: `{4d6+3d8+2}k4`, `{3d20+5}>21`.
import { DiceError } from "../errors";
import { isDiceTerm, isGroupLike, isTested, termsOf } from "../syntax/shape";
import type { DiceNode, GroupedRoll } from "../syntax/tree";
import { DiceTerm } from "./dice";
import { GroupRules } from "./group";
import { totalOf } from "./modifiers/score";
import { labelRoll, markMember } from "./results";
import type { DiceRollResult, Roll } from "./rollTypes";
import type { Evaluate, Run } from "./run";
import type { Scope } from "./scope";

/** What a tested group tests: its total, each die put through the arithmetic, or each die as it is. */
export type Tested = "total" | "arithmetic" | "dice";

export function whatIsTested(terms: DiceNode[]): Tested {
  const diceTerms = terms.filter(isDiceTerm).length;
  return diceTerms === 0 ? "total" : diceTerms === 1 ? "arithmetic" : "dice";
}

/** One evaluation of the member's terms. Term `i` has the entries from `bounds[i]` to `bounds[i + 1]`. */
interface Rolled {
  bounds: number[];
  totals: number[];
  rolls: Roll[];
}

export function compilePooled(node: GroupedRoll, scope: Scope, givesList: boolean): Evaluate {
  const [member] = node.rolls;
  const nodes = termsOf(member);
  const terms = nodes.map((term) => (term.type === "die" ? new DiceTerm(term, scope) : scope.compile(term)));
  const arithmetic = scope.metered(() => {
    let next = 0;
    return scope.arithmetic(member, () => {
      const index = next++;
      return (run) => {
        run.last = run.termRolls[index];
        return run.termTotals[index];
      };
    });
  });
  const rules = new GroupRules(node, scope);
  const tested = isTested(node) ? whatIsTested(nodes) : undefined;
  const diceIndex = nodes.findIndex(isDiceTerm);

  function calculate(run: Run, totals: number[], rolls: Roll[]): number {
    run.termTotals = totals;
    run.termRolls = rolls;
    return arithmetic(run);
  }

  /** Rolls the terms and drops from them. A nested group competes as one die. */
  function rollTerms(run: Run): Rolled {
    const { pool } = run;
    const rolled: Rolled = { bounds: [pool.size], totals: [], rolls: [] };
    const { bounds, totals } = rolled;
    terms.forEach((term, index) => {
      totals.push(term instanceof DiceTerm ? term.fill(run, false) : term(run));
      if (isGroupLike(nodes[index])) pool.add(totals[index]);
      bounds.push(pool.size);
      rolled.rolls.push(run.last);
    });
    rules.apply(rules.selections, run, bounds[0]);
    terms.forEach((term, index) => {
      const [start, end] = [bounds[index], bounds[index + 1]];
      if (term instanceof DiceTerm) totals[index] = term.total(run, start, end, tested && "sum");
      else if (end > start) totals[index] = totalOf(pool, start, end, "sum");
      if (run.dry && (end > start || term instanceof DiceTerm)) totals[index] = NaN;
    });
    return rolled;
  }

  /** Scores each kept entry from `start` to `end` as `valueOf` it, through stand-ins on top of the pool. */
  function test(run: Run, start: number, end: number, valueOf: (value: number) => number): number {
    const { pool } = run;
    const top = pool.size;
    const kept = pool.kept(start, end);
    for (const entry of kept) pool.add(valueOf(entry.value));
    rules.apply(rules.tests, run, top);
    kept.forEach((entry, index) => (entry.score = pool.entries[top + index].score));
    pool.size = top;
    return totalOf(pool, start, end, "score");
  }

  function score(run: Run, { bounds, totals }: Rolled): number {
    const { pool, detailed } = run;
    const end = pool.size;
    let result: number;
    run.detailed = false;
    if (tested === "total") {
      pool.add(calculate(run, totals, []));
      result = test(run, end, end + 1, (value) => value);
    } else if (tested === "arithmetic") {
      const trial = [...totals];
      result = test(run, bounds[diceIndex], bounds[diceIndex + 1], (value) => {
        trial[diceIndex] = value;
        return calculate(run, trial, []);
      });
    } else {
      result = test(run, bounds[0], end, (value) => value);
    }
    run.detailed = detailed;
    pool.size = end;
    return result;
  }

  function finishTerms(run: Run, { bounds, totals, rolls }: Rolled): void {
    terms.forEach((term, index) => {
      const [roll, start, end] = [rolls[index], bounds[index], bounds[index + 1]];
      if (term instanceof DiceTerm) {
        term.finish(run, labelRoll(roll, nodes[index]) as DiceRollResult, start, end, totals[index], !!tested);
      } else if (end > start) {
        markMember(roll, run.pool.entries[start], false);
      }
    });
  }

  /** The roll of a tested member. Its arithmetic on whole sums is only for show, so it may neither fail nor cost. */
  function scoredMember(run: Run, { totals, rolls }: Rolled, value: number): Roll {
    const { stepsLeft } = run;
    let roll = rolls[Math.max(diceIndex, 0)];
    try {
      run.stepsLeft = Infinity;
      calculate(run, totals, rolls);
      roll = run.last;
    } catch (error) {
      if (!(error instanceof DiceError)) throw error;
    }
    run.stepsLeft = stepsLeft;
    return Object.assign(roll, { total: roll.value, value, success: tested === "total" });
  }

  return (run) => {
    const { pool } = run;
    const start = pool.size;
    const rolled = rollTerms(run);
    const scored = tested && score(run, rolled);
    rules.apply(rules.matches, run, start);
    if (run.detailed) finishTerms(run, rolled);
    const memberValue = scored ?? calculate(run, rolled.totals, rolled.rolls);
    const value = run.dry ? NaN : rules.tally === "matches" ? totalOf(pool, start, pool.size, "matches") : memberValue;
    if (run.detailed) run.last = rules.result([tested ? scoredMember(run, rolled, memberValue) : run.last], value);
    if (givesList) run.list = [value];
    pool.size = start;
    return value;
  };
}
