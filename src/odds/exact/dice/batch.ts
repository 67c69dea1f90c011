// A batch is some identical dice and what is done to them, in order. `4d6r1kh3` is four dice, each of which starts as a
// fair d6, with two operations: the reroll and the keep. The like members of a group are a batch too, as in
// `{2d6...4}kh3`. The functions here follow one die of a batch through the operations that treat each die alone.
import { FATE_DIE, type Die } from "../../../rules/die";
import { KINDS } from "../../../rules/modifiers";
import { dropsWhere } from "../../../rules/modifiers/keepWhere";
import { picksByRank } from "../../../rules/modifiers/selectors";
import type { Rule } from "../../../rules/rule";
import { chainOf, END, START, sumAlong } from "./chains";
import { memoized } from "../../../memoized";
import { Pmf } from "../pmf/Pmf";
import { NoMethod } from "../work";

/** The rules of one stage's explosions and rerolls, or any other one rule. */
export type Operation = Rule[] | Rule;

export interface Batch {
  count: number;
  /** What one die shows before any operation. */
  first: Pmf;
  die: Die;
  /** Whether no two show the same, which is only worked out for fair dice. */
  isUnique: boolean;
  operations: Operation[];
  /** What a kept die adds to the result: its face, or the successes that it counts for. */
  score: (value: number) => number;
  /** The number of equally likely ways to roll it, where that is fixed. */
  combinations: bigint | undefined;
}

/** Stands where a die is required but never looked at: for a term of no dice, or for the members of a group. */
export const PLACEHOLDER_DIE = FATE_DIE;

/** The score of a die that is simply added. */
export const faceValue = (value: number): number => value;

/** Whether an operation is a keep or drop. Those compare dice with each other, so no die can be followed alone. */
export function isRanking(operation: Operation): operation is Rule {
  return !Array.isArray(operation) && (operation.type === "keep" || operation.type === "drop");
}

/** Whether a rule keeps or drops each die for its own face, whatever the others show. */
export function isFilter({ modifier }: Rule): boolean {
  if (modifier.type === "keepWhere" || modifier.type === "dropWhere") return true;
  const picks = modifier.type === "keepPicked" || modifier.type === "dropPicked";
  return picks && !picksByRank(modifier);
}

export function addsDice(operation: Operation): boolean {
  return Array.isArray(operation) && operation.some(({ type }) => type === "explode" || type === "penetrate");
}

/** One die after operations that add no dice: what it shows if it is still there, and the chance that it is not. */
export function afterOperations(first: Pmf, operations: Operation[], die: Die): { shown: Pmf; dropped: number } {
  let shown = first;
  let dropped = 0;
  for (const operation of operations) {
    if (addsDice(operation)) throw new NoMethod();
    const next = new Pmf(first.work);
    if (Array.isArray(operation)) {
      for (const { values } of chainOf(shown, operation, die)(START)) next.addAll(values);
    } else {
      const { adjust } = KINDS[operation.type];
      if (!adjust && !isFilter(operation)) throw new NoMethod();
      shown.each((value, probability) => {
        if (adjust) next.add(adjust(value, operation, die), probability);
        else if (dropsWhere(operation, value, die)) dropped += probability;
        else next.add(value, probability);
      });
    }
    shown = next;
  }
  return { shown, dropped };
}

/** What one starting die comes to, extra dice included, under operations that hold no keep or drop. */
export function scoreOfOneDie(first: Pmf, operations: Operation[], batch: Batch): Pmf {
  const { work } = first;
  const split = operations.findIndex(addsDice);
  const { shown, dropped } = afterOperations(first, split < 0 ? operations : operations.slice(0, split), batch.die);
  let score: Pmf;
  if (split < 0) {
    score = batch.score === faceValue && !dropped ? shown : shown.map(batch.score);
  } else {
    const dice = chainOf(shown, operations[split] as Rule[], batch.die);
    const rest = operations.slice(split + 1);
    const scores = memoized((state: string) =>
      dice(state).map(({ to, values }) => ({ to, values: scoreOfOneDie(values, rest, batch) })),
    );
    score = sumAlong(scores, START, (state) => state === END, work)[0]?.values ?? new Pmf(work);
  }
  if (dropped) score.add(0, dropped);
  return score;
}
