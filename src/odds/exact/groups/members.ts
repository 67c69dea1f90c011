// The odds of a group whose modifiers work on its members' totals, such as `{2d6, 1d12, 7}kh2` or `6#4d6kh3`. Each
// member is treated as a custom die, whose faces are its totals, so the group is worked out just as a dice term is.
import { nodeNotation } from "../../../generator/notation";
import { limitError } from "../../../limits";
import { toCount } from "../../../rules/arithmetic";
import { SCORE, SELECT } from "../../../rules/modifiers/kind";
import { inPhase } from "../../../rules/modifiers/order";
import { scoreOf } from "../../../rules/modifiers/success";
import type { DiceNode, GroupedRoll, ModGroupedRoll, RepeatedRoll } from "../../../syntax/tree";
import { combinationsOf } from "../pmf/combine";
import type { Context } from "../context";
import { argumentsOf, givenInputs, ruleOf, type InputValue } from "../dice/term";
import type { Pmf } from "../pmf/Pmf";
import { batchesOdds, type SharedRules } from "../dice/batchesOdds";
import { faceValue, isFilter, isRanking, PLACEHOLDER_DIE, type Batch } from "../dice/batch";
import { NoMethod, SLOW_STEP } from "../work";

export function groupArguments({ mods, match }: ModGroupedRoll): DiceNode[] {
  return argumentsOf([...(mods ?? []), match]);
}

/** `score` is there if the group counts successes. */
export function groupRules(
  { mods, match }: ModGroupedRoll,
  known: InputValue,
): SharedRules & { score?: Batch["score"] } {
  const tests = inPhase(mods, SCORE).map((modifier) => ruleOf(modifier, known));
  const selections = inPhase(mods, SELECT).map((modifier) => ruleOf(modifier, known));
  if (selections.some((rule) => !isFilter(rule) && !isRanking(rule))) throw new NoMethod();
  return {
    selections,
    match: match?.count ? ruleOf(match, known) : undefined,
    score: tests.length ? (value) => scoreOf(value, tests, PLACEHOLDER_DIE) : undefined,
  };
}

export function memberBatch(first: Pmf, count: number): Batch {
  const combinations = count ? first.combinations && first.combinations ** BigInt(count) : 1n;
  return { count, first, die: PLACEHOLDER_DIE, isUnique: false, operations: [], score: faceValue, combinations };
}

function membersOdds(node: ModGroupedRoll, members: [DiceNode, number][], known: InputValue, context: Context): Pmf {
  const rules = groupRules(node, known);
  const isSwept = rules.selections.length > 0 || !!rules.match;
  const batches = members
    .filter(([, count]) => count)
    .map(([member, count]) => memberBatch(isSwept ? context.completeOddsOf(member) : context.oddsOf(member), count));
  const scored = batches.map((batch) => ({ ...batch, score: rules.score ?? batch.score }));
  return batchesOdds(scored, rules, context.work).withCombinations(
    combinationsOf(...batches.map(({ combinations }) => combinations)),
  );
}

/** Members written alike, and how many there are of each. They are one batch, which keeps a sweep small. */
export function alikeMembers({ rolls }: GroupedRoll, { work }: Context): [DiceNode, number][] {
  const alike = new Map<string, [DiceNode, number]>();
  for (const member of rolls) {
    const key = nodeNotation(member);
    work.spend(key.length * SLOW_STEP);
    alike.set(key, [member, (alike.get(key)?.[1] ?? 0) + 1]);
  }
  return [...alike.values()];
}

export function repeatCount(value: number, { engine: { limits }, work }: Context): number {
  const count = toCount(value);
  if (count > limits.maxSteps) throw limitError("maxSteps", limits);
  work.spend(count * SLOW_STEP);
  return count;
}

export function groupOdds(node: GroupedRoll, context: Context): Pmf {
  const members = alikeMembers(node, context);
  return givenInputs(groupArguments(node), context, (known) => membersOdds(node, members, known, context));
}

export function repeatOdds(node: RepeatedRoll, context: Context): Pmf {
  return givenInputs([node.count, ...groupArguments(node)], context, (known) =>
    membersOdds(node, [[node.expr, repeatCount(known(node.count), context)]], known, context),
  );
}
