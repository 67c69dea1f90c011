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

/** Stands in the member's arithmetic for a term that is already rolled. */
function rolledTerm(index: number): Evaluate {
  return (run) => {
    run.last = run.termRolls[index];
    return run.termTotals[index];
  };
}

class PooledGroup {
  private readonly nodes: DiceNode[];
  private readonly terms: (DiceTerm | Evaluate)[];
  private readonly arithmetic: Evaluate;
  private readonly rules: GroupRules;
  private readonly tested: Tested | undefined;
  private readonly diceIndex: number;

  constructor(node: GroupedRoll, scope: Scope) {
    const [member] = node.rolls;
    this.nodes = termsOf(member);
    this.terms = this.nodes.map((term) => (term.type === "die" ? new DiceTerm(term, scope) : scope.compile(term)));
    let next = 0;
    this.arithmetic = scope.metered(() => scope.arithmetic(member, () => rolledTerm(next++)));
    this.rules = new GroupRules(node, scope);
    this.tested = isTested(node) ? whatIsTested(this.nodes) : undefined;
    this.diceIndex = this.nodes.findIndex(isDiceTerm);
  }

  evaluate(run: Run, givesList: boolean): number {
    const { rules, tested } = this;
    const { pool } = run;
    const start = pool.size;
    const rolled = this.rollTerms(run);
    const scored = tested && this.score(run, rolled);
    rules.apply(rules.matches, run, start);
    if (run.detailed) this.finishTerms(run, rolled);
    const memberValue = scored ?? this.calculate(run, rolled.totals, rolled.rolls);
    const value = run.dry ? NaN : rules.tally === "matches" ? totalOf(pool, start, pool.size, "matches") : memberValue;
    if (run.detailed) run.last = rules.result([tested ? this.scoredMember(run, rolled, memberValue) : run.last], value);
    if (givesList) run.list = [value];
    pool.size = start;
    return value;
  }

  private calculate(run: Run, totals: number[], rolls: Roll[]): number {
    run.termTotals = totals;
    run.termRolls = rolls;
    return this.arithmetic(run);
  }

  /** Rolls the terms and drops from them. A nested group competes as one die. */
  private rollTerms(run: Run): Rolled {
    const { nodes, terms, rules, tested } = this;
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
  private test(run: Run, start: number, end: number, valueOf: (value: number) => number): number {
    const { pool } = run;
    const top = pool.size;
    const kept = pool.kept(start, end);
    for (const entry of kept) pool.add(valueOf(entry.value));
    this.rules.apply(this.rules.tests, run, top);
    kept.forEach((entry, index) => (entry.score = pool.entries[top + index].score));
    pool.size = top;
    return totalOf(pool, start, end, "score");
  }

  private score(run: Run, { bounds, totals }: Rolled): number {
    const { tested, diceIndex } = this;
    const { pool, detailed } = run;
    const end = pool.size;
    let result: number;
    run.detailed = false;
    if (tested === "total") {
      pool.add(this.calculate(run, totals, []));
      result = this.test(run, end, end + 1, (value) => value);
    } else if (tested === "arithmetic") {
      const trial = [...totals];
      result = this.test(run, bounds[diceIndex], bounds[diceIndex + 1], (value) => {
        trial[diceIndex] = value;
        return this.calculate(run, trial, []);
      });
    } else {
      result = this.test(run, bounds[0], end, (value) => value);
    }
    run.detailed = detailed;
    pool.size = end;
    return result;
  }

  private finishTerms(run: Run, { bounds, totals, rolls }: Rolled): void {
    const { nodes, terms, tested } = this;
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
  private scoredMember(run: Run, { totals, rolls }: Rolled, value: number): Roll {
    const { stepsLeft } = run;
    let roll = rolls[Math.max(this.diceIndex, 0)];
    try {
      run.stepsLeft = Infinity;
      this.calculate(run, totals, rolls);
      roll = run.last;
    } catch (error) {
      if (!(error instanceof DiceError)) throw error;
    }
    run.stepsLeft = stepsLeft;
    return Object.assign(roll, { total: roll.value, value, success: this.tested === "total" });
  }
}

export function compilePooled(node: GroupedRoll, scope: Scope, givesList: boolean): Evaluate {
  const group = new PooledGroup(node, scope);
  return (run) => group.evaluate(run, givesList);
}
