// The cases of a list that is rolled rather than computed: the members of `{1d6,1d8}` or `4#1d6`, or the dice of
// `dice(4d6)`. Each such node becomes a pool, and the sweep gives one example list for each way to meet the demands.
import type { Result } from "../../../roller/scope";
import { add } from "../../../rules/decimals";
import { LIST_FUNCTIONS } from "../../../rules/functions/lists";
import { KINDS } from "../../../rules/modifiers";
import type { Rule } from "../../../rules/rule";
import type { DiceNode, FullRoll, GroupedRoll, RepeatedRoll } from "../../../syntax/tree";
import type { Context } from "../context";
import { addsDice, isRanking, type Batch, type Operation } from "../dice/batch";
import { randomPoolOf } from "../dice/compositions";
import { batchOf, casesGivenInputs, changesWorth, hasText, inputsOf, type InputValue } from "../dice/term";
import { alikeMembers, memberBatch, repeatCount } from "../groups/members";
import type { Case, Cases } from "../pmf/cases";
import { combinationsOf } from "../pmf/combine";
import type { Pmf } from "../pmf/Pmf";
import { fixedPool, joinedPools, type RandomPool } from "../sweep/RandomPool";
import { NoMethod } from "../work";
import { uncancelled } from "./combinators";
import { dependsOnOrder, ITEMS, stageOf, through, type Demand, type Stage } from "./demand";
import { examplesOf } from "./examples";
import { orderedExamples } from "./positions";
import { questionOf } from "./questionOf";
import { pairs } from "./questions";

/** A dice term stands for its kept dice. A group or repeat has no modifiers. */
export type PoolNode = FullRoll | GroupedRoll | RepeatedRoll;

interface ListPool extends RandomPool {
  combinations: bigint | undefined;
  /**
   * A term's modifiers from its first keep or drop on. They are stages to the sweep, and are applied to its examples.
   */
  later?: { stages: Stage[]; apply: (items: number[]) => number[] };
}

function listResult(list: number[]): Result {
  return { total: list.reduce(add, 0), list };
}

function asStage(operation: Operation): Stage {
  // After a keep, another explosion or reroll would draw more dice.
  if (Array.isArray(operation)) throw new NoMethod();
  return stageOf(operation);
}

function termPool(batch: Batch, term: FullRoll, { run, work }: Context): ListPool {
  const { operations, isUnique, die, combinations } = batch;
  if (hasText(batch) || changesWorth(term)) throw new NoMethod();
  const firstRanking = isUnique ? 0 : operations.findIndex(isRanking);
  const split = firstRanking < 0 ? operations.length : firstRanking;
  const { kinds, compositions, endless } = randomPoolOf(batch, operations.slice(0, split), {
    ranked: 0,
    isKeeping: false,
  });
  work.hasEnumeratedOpenSide ||= endless.length > 0;
  const rules = operations.slice(split);

  function apply(items: number[]): number[] {
    const start = run.pool.size;
    run.resetSteps();
    for (const item of items) run.pool.add(item).die = die;
    for (const rule of rules as Rule[]) run.applyRules(KINDS[rule.type], [rule], start, die, term);
    const kept = run.pool.kept(start).map(({ value }) => value);
    run.pool.size = start;
    return kept;
  }
  const later = rules.length ? { stages: rules.map(asStage), apply } : undefined;
  return { kinds, compositions, isUnique, combinations, later };
}

function membersOf(node: GroupedRoll | RepeatedRoll, known: InputValue, context: Context): [DiceNode, number][] {
  if (node.type === "group") return alikeMembers(node, context);
  const count = repeatCount(known(node.count), context);
  return count ? [[node.expr, count]] : [];
}

function poolOf(node: PoolNode, known: InputValue, context: Context): ListPool {
  if (node.type === "die") return termPool(batchOf(node, known, context), node, context);
  const batches = membersOf(node, known, context).map(([member, count]) =>
    memberBatch(context.completeOddsOf(member), count),
  );
  const { kinds, compositions } = fixedPool(batches.map(({ first, count }) => [first, count]));
  const combinations = combinationsOf(...batches.map((batch) => batch.combinations));
  return { kinds, compositions, isUnique: false, combinations };
}

/** Of several nodes, none may keep, drop or be unique. */
function poolOfAll(nodes: PoolNode[], known: InputValue, context: Context): ListPool {
  return nodes
    .map((node) => poolOf(node, known, context))
    .reduce((a, b) => ({
      ...joinedPools(a, b, context.work),
      combinations: combinationsOf(a.combinations, b.combinations),
    }));
}

/** The odds of each item of a node's list in turn, if the items are independent and their number is fixed. */
function itemsInOrder(node: PoolNode, known: InputValue, context: Context): Pmf[] {
  if (node.type === "group") return node.rolls.map((member) => context.completeOddsOf(member));
  const { kinds, compositions, isUnique, later } = poolOf(node, known, context);
  const reorders = node.type === "die" && (node.sort || batchOf(node, known, context).operations.some(addsDice));
  if (reorders || isUnique || later || compositions.length > 1) throw new NoMethod();
  return new Array<Pmf>(compositions[0].counts[0] ?? 0).fill(kinds[0]);
}

function unorderedCases(pool: ListPool, demands: Demand[], { work }: Context): Case[] {
  const { later } = pool;
  const question = questionOf(demands.map((demand) => through(later?.stages ?? [], demand)));
  return examplesOf([pool], question, work).map(({ lists: [list], probability }) => ({
    result: listResult(later ? later.apply(list) : list),
    probability,
  }));
}

/** Every set of dice that a batch, which is made from `term`, can keep. */
export function keptLists(batch: Batch, term: FullRoll, context: Context): Case[] {
  return unorderedCases(termPool(batch, term, context), [ITEMS], context);
}

function inputsOfAll(nodes: PoolNode[]): DiceNode[] {
  return nodes.flatMap((node) => (node.type === "die" ? inputsOf(node) : node.type === "repeat" ? node.count : []));
}

/** The cases of the list that some nodes make when their items are joined. */
export function poolCases(nodes: PoolNode[], demands: Demand[], context: Context): Cases {
  return casesGivenInputs(inputsOfAll(nodes), context, (known) => {
    const pool = poolOfAll(nodes, known, context);
    const { combinations } = pool;
    if (!demands.some(dependsOnOrder)) return { all: unorderedCases(pool, demands, context), combinations };
    const members = nodes.flatMap((node) => itemsInOrder(node, known, context));
    const examples = orderedExamples(members, demands, context.work);
    return { all: examples.map(({ list, probability }) => ({ result: listResult(list), probability })), combinations };
  });
}

/** The cases of `without` or `pairs` of two pools, which are swept together. No demand may depend on order. */
export function opposedCases(name: string, sides: PoolNode[][], demands: Demand[], context: Context): Cases {
  const question = name === "pairs" ? pairs : uncancelled(questionOf(demands, false));
  return casesGivenInputs(inputsOfAll(sides.flat()), context, (known) => {
    const pools = sides.map((nodes) => poolOfAll(nodes, known, context));
    const all = examplesOf(pools, question, context.work).map(({ lists, probability }) => ({
      result: listResult(LIST_FUNCTIONS[name].apply(...lists) as number[]),
      probability,
    }));
    return { all, combinations: combinationsOf(...pools.map(({ combinations }) => combinations)) };
  });
}
