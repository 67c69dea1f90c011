// Phase 1: explosions and rerolls.
import { DiceRollError } from "../../errors";
import type { FullRoll, ReRollMod } from "../../syntax/tree";
import type { Die } from "../die";
import type { Entry } from "../pool";
import { compileRules, hits, type Rule, type Step } from "../rules";
import { blame, type Run } from "../run";
import type { Scope } from "../scope";

export function isReroll({ type }: Rule): boolean {
  return type === "reroll" || type === "rerollOnce";
}

/** What each extra die of an explosion loses. */
export function penaltyOf({ type, source }: Rule): number {
  return type === "penetrate" || (type === "compound" && (source.modifier as ReRollMod).penetrating) ? 1 : 0;
}

/** The rule that acts on a face, given what has happened in its starting die's chain. An explosion beats a reroll. */
export function nextRule(
  rules: Rule[],
  face: number,
  die: Die,
  explosions: number,
  wasRerolled: boolean,
  run?: Run,
): Rule | undefined {
  let reroll: Rule | undefined;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    if (!isReroll(rule)) {
      if (explosions < rule.amount && hits(rule, face, die, run)) return rule;
    } else if (!reroll && !(wasRerolled && rule.type === "rerollOnce") && hits(rule, face, die, run)) {
      reroll = rule;
    }
  }
  return reroll;
}

/** Throws if no face could end a chain. */
export function checkEnds(rules: Rule[], die: Die, node: FullRoll): void {
  if (!die.sides || rules.some(({ lazy }) => lazy)) return;
  const ends = (face: number): boolean =>
    face >= die.bottom && face <= die.top && !nextRule(rules, face, die, Number.MAX_SAFE_INTEGER, true);
  // What a face does changes only beside a compare point, so even 2^32 sides leave few faces to try.
  const turningPoints = [die.bottom, die.top, ...rules.map(({ value }) => Math.floor(value))];
  const canEnd = die.faces
    ? die.faces.some(({ value }) => value !== value || ends(value))
    : turningPoints.some((point) => ends(point) || ends(point + 1) || ends(point - 1));
  if (canEnd) return;
  throw blame(node, new DiceRollError("ENDLESS_ROLL", "Invalid reroll target: every face would be rolled again."));
}

function followChain(run: Run, first: Entry, firstRule: Rule, die: Die, rules: Rule[]): void {
  let entry = first;
  let rule: Rule | undefined = firstRule;
  let compounding: Entry | undefined;
  let penalty = 0;
  let explosions = 0;
  let wasRerolled = false;
  for (;;) {
    if (rule && isReroll(rule)) {
      entry.removedBy = rule;
      wasRerolled = true;
    } else {
      if (compounding) {
        if (run.detailed) (compounding.parts ??= [compounding.value]).push(entry.value);
        compounding.value += entry.value;
        entry = compounding;
        run.pool.size--;
      }
      if (!rule) return;
      entry.explodedBy = rule;
      compounding = rule.type === "compound" ? entry : undefined;
      penalty = penaltyOf(rule);
      explosions++;
    }
    entry = die.roll(run);
    run.spend(rules.length);
    rule = nextRule(rules, entry.value, entry.die, explosions, wasRerolled, run);
    entry.value -= penalty;
  }
}

export function compileChain(modifiers: ReRollMod[], node: FullRoll, scope: Scope): Step {
  const rulesFor = compileRules(modifiers, scope);
  let checkedRules: Rule[] | undefined;
  let checkedDie: Die | undefined;
  return (run, start, die) => {
    const { pool } = run;
    const rules = rulesFor(run);
    const end = pool.size;
    if (end === start || die.sides === 0) return;
    run.spend(Math.floor((rules.length * (die.faces?.length ?? rules.length * 3)) / 16));
    if (rules !== checkedRules || die !== checkedDie) checkEnds(rules, die, node);
    checkedRules = rules;
    checkedDie = die;
    // Dice before the first chain stay where they are.
    let firstMoved = end;
    for (let index = start; index < end; index++) {
      const entry = pool.entries[index];
      let rule: Rule | undefined;
      if (entry.removedBy === undefined) {
        run.spend(rules.length);
        rule = nextRule(rules, entry.value, entry.die, 0, false, run);
      }
      if (rule !== undefined && index < firstMoved) firstMoved = index;
      if (index >= firstMoved) pool.requeue(index);
      if (rule !== undefined) followChain(run, entry, rule, die, rules);
    }
    if (firstMoved < end) pool.settle(firstMoved, end);
  };
}
