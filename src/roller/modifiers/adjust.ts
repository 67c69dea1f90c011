// After phase 1: unique dice, replaced faces and clamps.
import { DiceRollError } from "../../errors";
import type { ClampMod, FullRoll, ReplaceMod, UniqueMod } from "../../syntax/tree";
import type { Die } from "../die";
import { compileRule, hits, type Rule, type Step } from "../rules";
import { blame, type Run } from "../run";
import type { Scope } from "../scope";

/** What a die shows after a `v`, `min` or `max` rule. */
export function adjusted(value: number, rule: Rule, die: Die, run?: Run): number {
  if (rule.type === "replace") return hits(rule, value, die, run) ? rule.amount : value;
  return rule.type === "min" ? Math.max(value, rule.value) : Math.min(value, rule.value);
}

export function compileAdjustment(modifier: ReplaceMod | ClampMod, scope: Scope): Step {
  const ruleFor = compileRule(modifier, scope);
  return (run, start) => {
    const rule = ruleFor(run);
    const { entries, size } = run.pool;
    run.spend(size - start);
    for (let index = start; index < size; index++) {
      const entry = entries[index];
      if (!entry.removedBy) entry.value = adjusted(entry.value, rule, entry.die, run);
    }
  };
}

export function compileUnique(modifier: UniqueMod, node: FullRoll, scope: Scope): Step {
  const ruleFor = compileRule(modifier, scope);
  // These can make values that are not faces, so that more dice than faces may still all differ.
  const mayLeaveFaces = !!node.stages || node.mods.some(({ type }) => type === "compound" || type === "penetrate");
  return (run, start, die) => {
    const { pool } = run;
    const end = pool.size;
    if (die.sides === 0) return;
    const faces = die.faces && new Set(die.faces.map(({ text, value }) => text ?? (value === value ? value : {})));
    const distinct = faces?.size ?? die.sides;
    const endless = (): DiceRollError =>
      blame(node, new DiceRollError("ENDLESS_ROLL", `These dice cannot all differ: they have only ${distinct} faces.`));
    run.spend(end - start + (die.faces?.length ?? 0));
    if (!mayLeaveFaces && pool.kept(start).length > distinct) throw endless();
    if (run.dry) return;
    const seen = new Set<number | string>();
    let facesSeen = 0;
    for (let index = start; index < end; index++) {
      let entry = pool.requeue(index);
      if (entry.removedBy) continue;
      while (seen.has(entry.identity)) {
        if (facesSeen >= distinct) throw endless();
        run.spend(1);
        entry.removedBy = ruleFor(run);
        entry = die.roll(run);
      }
      const { identity, value } = entry;
      seen.add(identity);
      if (faces ? faces.has(identity) : value >= die.bottom && value <= die.top && value % 1 === 0) facesSeen++;
    }
    pool.settle(start, end);
  };
}
