// `!`, `!!`, `!p`, `r` and `ro`. Explosions and rerolls interleave, so they are one kind.
import { DiceRollError } from "../../errors";
import { rollProblem } from "../../messages/roll";
import { blame } from "../../syntax/mistakes/clues";
import type { DiceNode, ReRollMod } from "../../syntax/tree";
import { add } from "../decimals";
import { tellingFaces, type Die } from "../die";
import type { Entry } from "../pool";
import { hits, isReroll, type Rule } from "../rule";
import { CHAIN, spellPoint, type Describe, type ModifierKind, type Table } from "./kind";

const SIGNS = { explode: "!", compound: "!!", penetrate: "!p", reroll: "r", rerollOnce: "ro" };

/** What each extra die of an explosion loses. */
export function penaltyOf(rule: Rule): number {
  return rule.type === "penetrate" || (rule.type === "compound" && (rule.modifier as ReRollMod).penetrating) ? 1 : 0;
}

/** The rule that acts on a face, given what has happened in its starting die's chain. An explosion beats a reroll. */
export function nextRule(
  rules: Rule[],
  face: number,
  die: Die,
  explosions: number,
  wasRerolled: boolean,
): Rule | undefined {
  let reroll: Rule | undefined;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    if (!isReroll(rule)) {
      if (explosions < rule.amount && hits(rule, face, die)) return rule;
    } else if (!reroll && !(wasRerolled && rule.type === "rerollOnce") && hits(rule, face, die)) {
      reroll = rule;
    }
  }
  return reroll;
}

function canEnd(rules: Rule[], die: Die): boolean {
  const points = rules.map(({ value }) => value);
  return tellingFaces(die, points).some((face) => !nextRule(rules, face, die, Number.MAX_SAFE_INTEGER, true));
}

/** Throws if no face could end a chain. */
export function checkEnds(rules: Rule[], die: Die, term: DiceNode): void {
  if (rules[0].endsOn === die || !die.sides || die.renew || rules.some(({ lazy }) => lazy)) return;
  if (!canEnd(rules, die)) throw blame(term, new DiceRollError("ENDLESS_ROLL", rollProblem("endlessChain")));
  rules[0].endsOn = die;
}

/** What `checkEnds` may cost. */
export function checkingSteps(rules: Rule[], die: Die): number {
  return Math.floor((rules.length * (die.faces?.length ?? rules.length * 3)) / 16);
}

function followChain(table: Table, first: Entry, firstRule: Rule, die: Die, rules: Rule[]): void {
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
        (compounding.parts ??= [compounding.value]).push(entry.value);
        compounding.value = add(compounding.value, entry.value);
        entry = compounding;
        table.pool.size--;
      }
      if (!rule) return;
      entry.explodedBy = rule;
      compounding = rule.type === "compound" ? entry : undefined;
      penalty = penaltyOf(rule);
      explosions++;
    }
    entry = table.rollDie(die, entry);
    table.spend(rules.length);
    rule = nextRule(rules, entry.value, entry.die, explosions, wasRerolled);
    if (penalty) entry.value = add(entry.value, -penalty);
  }
}

export const chain: ModifierKind<ReRollMod> = {
  phase: CHAIN,
  isJoint: true,
  drawsDice: true,
  isWellFormed: ({ target, limit }, is) =>
    Number.isSafeInteger(limit ?? 0) &&
    (target == null || (target.type === "target" && is.comparePoint({ mod: target.mod, expr: target.value }))),

  spell(modifier, argument) {
    const { type, penetrating, limit, target } = modifier;
    const point = target ? spellPoint({ mod: target.mod, expr: target.value }, argument) : "";
    const sign = SIGNS[type] + (penetrating && type === "compound" ? "p" : "");
    if (limit == null || isReroll(modifier)) return sign + point;
    if (limit === 1) return `${sign}o${point}`;
    return `${sign}#${Math.max(limit, 0)}${/^\d/.test(point) ? `(${point})` : point}`;
  },

  apply(rules, table, start, die, term) {
    const { pool } = table;
    const end = pool.size;
    if (end === start || die.sides === 0) return;
    table.spend(checkingSteps(rules, die));
    checkEnds(rules, die, term);
    // Dice before the first chain stay where they are.
    let firstMoved = end;
    for (let index = start; index < end; index++) {
      const entry = pool.entries[index];
      let rule: Rule | undefined;
      if (entry.removedBy === undefined) {
        table.spend(rules.length);
        rule = nextRule(rules, entry.value, entry.die, 0, false);
      }
      if (rule !== undefined && index < firstMoved) firstMoved = index;
      if (index >= firstMoved) pool.requeue(index);
      if (rule !== undefined) followChain(table, entry, rule, die, rules);
    }
    if (firstMoved < end) pool.settle(firstMoved, end);
  },
};

export const describeChain: Describe<ReRollMod> = (modifier, { shows }) => {
  const { type, target, limit, penetrating } = modifier;
  if (isReroll(modifier)) {
    return `reroll ${shows(target?.mod, target?.value, "bottom")}${type === "rerollOnce" ? ", once only" : ""}`;
  }
  const extra = type === "compound" ? "roll again and add to it" : "roll another";
  const penalty = type === "penetrate" || penetrating ? ", at 1 less" : "";
  const times = limit == null ? "" : limit === 1 ? " (once at most)" : ` (${limit} times at most)`;
  return `${type} ${shows(target?.mod, target?.value, "top")}: ${extra}${penalty}${times}`;
};
