// Groups whose modifiers work on their members' totals: several members, repeats and lists.
import { groupModifiers } from "../generator/notation";
import type { DiceNode, GroupedRoll, ModGroupedRoll, RepeatedRoll } from "../syntax/tree";
import { toCount } from "./arithmetic";
import { FATE_DIE } from "./die";
import { compileSelection, phasesOf } from "./modifiers/phases";
import { compileMatch, compileTests, tallyFor, totalOf, type Tally } from "./modifiers/score";
import { markMember } from "./results";
import type { GroupRoll, Roll } from "./rollTypes";
import type { Step } from "./rules";
import type { Evaluate, Run } from "./run";
import type { Scope } from "./scope";

/** A group's modifiers, compiled. */
export class GroupRules {
  readonly selections: Step[];
  readonly tests: Step[];
  readonly matches: Step[];
  readonly tally: Tally;
  private readonly node: DiceNode & ModGroupedRoll;
  private notation: string | undefined = undefined;

  constructor(node: DiceNode & ModGroupedRoll, scope: Scope) {
    const { selections = [], tests } = phasesOf(node.mods ?? []);
    this.node = node;
    this.selections = selections.map((modifier) => compileSelection(modifier, scope));
    this.tests = tests ? [compileTests(tests, scope)] : [];
    this.matches = node.match ? [compileMatch(node.match, scope)] : [];
    this.tally = tallyFor(!!tests, node.match);
  }

  apply(steps: Step[], run: Run, start: number): void {
    // No modifier of a group looks at the die.
    for (let index = 0; index < steps.length; index++) steps[index](run, start, FATE_DIE);
  }

  result(dice: Roll[], value: number): GroupRoll {
    const roll: GroupRoll = { dice, success: false, type: "grouproll", valid: true, value, order: 0 };
    if ((this.notation ??= groupModifiers(this.node))) roll.modifiers = this.notation;
    if (this.tally === "matches") roll.matched = true;
    if (this.node.type !== "group") roll.separate = true;
    return roll;
  }

  /** Takes the members' totals off the pool, from `start`. `members` are their rolls, in a detailed run. */
  settle(run: Run, start: number, members: Roll[] | undefined, givesList: boolean): number {
    const { pool } = run;
    const isTested = this.tests.length > 0;
    const isUnknown = run.dry && (this.node.mods || this.node.match || isNaN(totalOf(pool, start, pool.size, "sum")));
    this.apply(this.selections, run, start);
    this.apply(this.tests, run, start);
    this.apply(this.matches, run, start);
    const value = isUnknown ? NaN : run.finite(totalOf(pool, start, pool.size, this.tally), this.node);
    if (members) {
      members.forEach((roll, order) => (markMember(roll, pool.entries[start + order], isTested).order = order));
      run.last = this.result(members, value);
    }
    if (givesList)
      run.list = isUnknown ? [NaN] : pool.kept(start).map((entry) => (isTested ? entry.score : entry.value));
    pool.size = start;
    return value;
  }
}

export function compileMembers(node: GroupedRoll, scope: Scope, givesList: boolean): Evaluate {
  const members = node.rolls.map((member) => scope.compile(member));
  const rules = new GroupRules(node, scope);
  return (run) => {
    const start = run.pool.size;
    const rolls: Roll[] | undefined = run.detailed ? [] : undefined;
    for (let index = 0; index < members.length; index++) {
      run.pool.add(members[index](run));
      rolls?.push(run.last);
    }
    return rules.settle(run, start, rolls, givesList);
  };
}

export function compileRepeat(node: RepeatedRoll, scope: Scope, givesList: boolean): Evaluate {
  const count = scope.compile(node.count);
  const member = scope.metered(() => scope.compile(node.expr));
  const rules = new GroupRules(node, scope);
  return (run) => {
    const times = toCount(count(run));
    const start = run.pool.size;
    const rolls: Roll[] | undefined = run.detailed ? [] : undefined;
    if (times !== times) run.pool.add(member(run) * NaN);
    for (let left = times; left > 0; left--) {
      run.pool.add(member(run));
      rolls?.push(run.last);
    }
    return rules.settle(run, start, rolls, givesList);
  };
}
