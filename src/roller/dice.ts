// A dice term: its count, its sides, its pool and its modifiers.
import { diceNotation } from "../generator/notation";
import type { FullRoll } from "../syntax/tree";
import { compileSides, diceCount, type Die } from "./die";
import { checkEnds } from "./modifiers/chain";
import { compileDiceSteps, phasesOf, type Phases } from "./modifiers/phases";
import { tallyFor, totalOf, type Tally } from "./modifiers/score";
import { dieRoll } from "./results";
import type { DiceRollResult, Roll } from "./rollTypes";
import { literalRule, type Rule, type Step } from "./rules";
import type { Evaluate, Run } from "./run";
import type { Scope } from "./scope";

/** In two halves, so that a group can work on the pool between `fill` and `finish`. */
export class DiceTerm {
  readonly tally: Tally;
  private readonly node: FullRoll;
  private readonly count: Evaluate;
  private readonly sides: (run: Run) => Die;
  private readonly phases: Phases;
  private readonly steps: Step[];
  private notation = "";
  /** The die for which the chain is known to end. */
  private checked: Die | undefined = undefined;
  private readonly isLiteral: boolean;
  /** A literal term's count and die, once evaluated. A bare total has no need to evaluate them again. */
  private knownCount = 0;
  private knownDie: Die | undefined = undefined;

  constructor(written: FullRoll, scope: Scope) {
    const node = (this.node = written.mods ? written : { ...written, mods: [] });
    this.tally = tallyFor(!!node.targets?.length, node.match);
    this.count = scope.compile(node.count);
    this.sides = compileSides(node, scope);
    this.isLiteral = node.count.type === "number" && node.die.type === "number";
    this.phases = phasesOf(node.mods);
    this.steps = compileDiceSteps(node, this.phases, scope);
  }

  /** An endless chain is refused before any draw, when no argument has to be rolled to know it. */
  private checkEarly(die: Die): void {
    const rules = this.phases.chain?.map(literalRule);
    if (rules && rules.length < 8 && !die.faces && !rules.includes(undefined))
      checkEnds(rules as Rule[], die, this.node);
    this.checked = die;
  }

  private emptyRoll(count: Roll, die: Roll): DiceRollResult {
    const { node } = this;
    const kind = node.die.type;
    if (kind === "fate" || kind === "faces" || kind === "lazy") {
      die = { type: kind === "fate" ? kind : "faces", success: false, valid: false, value: 0, order: 0 };
    }
    const notation = (this.notation ||= diceNotation(node));
    const matched = this.tally === "matches";
    return { count, die, rolls: [], success: false, type: "die", valid: true, value: 0, order: 0, matched, notation };
  }

  /**
   * Rolls onto the pool, and in a detailed run leaves a roll object for `finish` in `run.last`.
   * With `maySum`, plain dice skip the pool and their sum is returned; otherwise the result is 0.
   */
  fill(run: Run, maySum: boolean): number {
    const { steps } = this;
    let count = this.knownCount;
    let die = this.knownDie;
    let roll: DiceRollResult | undefined;
    if (die === undefined || run.detailed || count > run.limits.maxDice) {
      count = diceCount(this.count(run), this.node, run.limits) || 0;
      const countRoll = run.last;
      die = this.sides(run);
      if (run.detailed) roll = this.emptyRoll(countRoll, run.last);
      if (this.isLiteral) {
        this.knownCount = count;
        this.knownDie = die;
      }
    }
    run.spend(count);
    if (maySum && !steps.length && die.faces === undefined && die.renew === undefined) {
      let sum = 0;
      for (let left = count; left > 0; left--) sum += die.drawNumber(run);
      return sum;
    }

    if (steps.length && count && die !== this.checked) this.checkEarly(die);
    const start = run.pool.size;
    for (let left = count; left > 0; left--) die.roll(run);
    for (let index = 0; index < steps.length; index++) steps[index](run, start, die);
    if (roll) run.last = roll;
    return 0;
  }

  total(run: Run, start: number, end: number, tally = this.tally): number {
    return run.finite(totalOf(run.pool, start, end, tally), this.node);
  }

  /** Completes the roll object that `fill` left. */
  finish(run: Run, roll: DiceRollResult, start: number, end: number, value: number, isTestedByGroup = false): void {
    const { node } = this;
    const isTested = isTestedByGroup || !!node.targets?.length;
    const rolls: DiceRollResult["rolls"] = new Array(end - start);
    const { entries } = run.pool;
    const marked = this.phases.criticals && node;
    for (let index = 0, firsts = 0; index < rolls.length; index++) {
      // dice-roller-parser numbers a replacement by its position, and other dice as if there were no replacements.
      const order = index && rolls[index - 1].rerolledBy ? index : firsts++;
      rolls[index] = dieRoll(entries[start + index], order, isTested, marked);
    }
    if (node.sort) {
      const direction = node.sort.asc ? 1 : -1;
      rolls.sort((a, b) => direction * (a.roll - b.roll)).forEach((die, order) => (die.order = order));
    }
    roll.rolls = rolls;
    roll.value = value;
  }
}

export function compileDice(node: FullRoll, scope: Scope): Evaluate {
  const term = new DiceTerm(node, scope);
  return (run) => {
    const { pool } = run;
    const start = pool.size;
    let value = term.fill(run, !run.detailed);
    if (pool.size > start) value = term.total(run, start, pool.size);
    if (run.detailed) term.finish(run, run.last as DiceRollResult, start, pool.size, value);
    pool.size = start;
    return run.dry ? NaN : value;
  };
}
