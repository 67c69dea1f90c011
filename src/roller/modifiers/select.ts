// Phase 2: keeping and dropping.
import type { KeepDropModType, KeepDropWhereMod } from "../../syntax/tree";
import { toCount } from "../arithmetic";
import type { Die } from "../die";
import { compileRule, hits, type Rule, type Step } from "../rules";
import type { Run } from "../run";
import type { Scope } from "../scope";

/** How many of `kept` dice a keep or drop rule removes. */
export function dropCount({ type, value }: Rule, kept: number): number {
  const count = Math.min(toCount(value), kept);
  return type === "keep" ? kept - count : count;
}

/** Whether a keep or drop removes the highest dice rather than the lowest. */
export function dropsHighest({ type, highlow }: KeepDropModType): boolean {
  return highlow === (type === "keep" ? "l" : "h");
}

/** Whether a `kw` or `dw` rule removes a die that shows `value`. */
export function dropsWhere(rule: Rule, value: number, die: Die, run?: Run): boolean {
  return hits(rule, value, die, run) === (rule.type === "dropWhere");
}

let scratch = /*#__PURE__*/ new Float64Array(64);

/** The value that would stand at `rank` if the first `count` of `values` were sorted. Reorders them. */
function valueAtRank(values: Float64Array, count: number, rank: number): number {
  if (rank === 0) {
    let least = values[0];
    for (let index = 1; index < count; index++) least = Math.min(least, values[index]);
    return least;
  }
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const swapped = values[left];
      values[left++] = values[right];
      values[right--] = swapped;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}

export function compileKeep(modifier: KeepDropModType, scope: Scope): Step {
  const ruleFor = compileRule(modifier, scope);
  // With the values turned over, dropping the highest is dropping the lowest.
  const sign = dropsHighest(modifier) ? -1 : 1;
  return (run, start) => {
    const rule = ruleFor(run);
    const { entries, size } = run.pool;
    run.spend(size - start);
    if (scratch.length < size - start) scratch = new Float64Array(2 * (size - start));
    const values = scratch;
    let kept = 0;
    for (let index = start; index < size; index++) {
      if (entries[index].removedBy === undefined) values[kept++] = sign * entries[index].value;
    }
    let ties = dropCount(rule, kept);
    if (!ties) return;
    const threshold = valueAtRank(values, kept, ties - 1);
    if (ties > 1) for (let index = 0; index < kept; index++) if (values[index] < threshold) ties--;
    for (let index = start; index < size; index++) {
      const entry = entries[index];
      if (entry.removedBy !== undefined) continue;
      const value = sign * entry.value;
      if (value < threshold || (value === threshold && ties-- > 0)) entry.removedBy = rule;
    }
  };
}

export function compileKeepWhere(modifier: KeepDropWhereMod, scope: Scope): Step {
  const ruleFor = compileRule(modifier, scope);
  return (run, start) => {
    const rule = ruleFor(run);
    run.spend(run.pool.size - start);
    for (const entry of run.pool.kept(start)) {
      if (dropsWhere(rule, entry.value, entry.die, run)) entry.removedBy = rule;
    }
  };
}
