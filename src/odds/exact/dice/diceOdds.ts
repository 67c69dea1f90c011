// The odds of a dice term, such as `4d6kh3` or `(1d4)d6>5`. Its count, sides and arguments may be rolls themselves, so
// it is worked out as a batch of dice for each combination of their values, and those results are mixed.
import { signedCount } from "../../../rules/die";
import type { Rule } from "../../../rules/rule";
import type { FullRoll } from "../../../syntax/tree";
import type { Context } from "../context";
import { keptLists } from "../lists/pools";
import { mixed } from "../pmf/combine";
import { Pmf } from "../pmf/Pmf";
import { NoMethod } from "../work";
import { isLazyCount, lazyCountOdds } from "./lazyCounts";
import { isRanking, type Batch } from "./batch";
import { givenInputs, hasText, inputsOf, ruleOf, batchOf, type InputValue } from "./term";
import { partedAtRounds, roundsOdds } from "./rounds";
import { batchesOdds } from "./batchesOdds";

/** The index of a reroll or explosion that comes between two keeps, as in `(6d6kh4)r1kl2`, or else -1. */
function secondRoundAt({ operations }: Batch): number {
  const [first, last] = [operations.findIndex(isRanking), operations.map(isRanking).lastIndexOf(true)];
  return operations.findIndex((operation, index) => Array.isArray(operation) && index > first && index < last);
}

/** A sweep sorts dice only once. So each list that the first keep can leave starts a second round, with known faces. */
function twoRoundsOdds(batch: Batch, split: number, node: FullRoll, match: Rule | undefined, context: Context): Pmf {
  const { work } = context;
  const rest = batch.operations.slice(split);
  const selections = rest.splice(rest.findIndex(isRanking));
  if (!selections.every((operation): operation is Rule => !Array.isArray(operation))) throw new NoMethod();
  const lists = keptLists({ ...batch, operations: batch.operations.slice(0, split) }, node, context);
  return mixed(
    lists,
    undefined,
    ({ result: { list = [] } }) => {
      const batches = [...new Set(list)].map((face) => ({
        ...batch,
        count: list.filter((item) => item === face).length,
        first: Pmf.point(work, face),
        isUnique: false,
        operations: rest,
      }));
      return batchesOdds(batches, { selections, match }, work);
    },
    work,
  );
}

function unsignedOdds(node: FullRoll, known: InputValue, context: Context): Pmf {
  const parted = partedAtRounds(node);
  if (parted) return roundsOdds(parted, known, context);
  const batch = batchOf(node, known, context);
  const match = node.match?.count ? ruleOf(node.match, known) : undefined;
  if (match && hasText(batch)) throw new NoMethod();
  const split = secondRoundAt(batch);
  if (split >= 0) return twoRoundsOdds(batch, split, node, match, context);
  return batchesOdds([batch], { selections: [], match }, context.work).withCombinations(batch.combinations);
}

export function diceOdds(node: FullRoll, context: Context): Pmf {
  if (isLazyCount(node)) return lazyCountOdds(node, context);
  return givenInputs(inputsOf(node), context, (known) => {
    const totals = unsignedOdds(node, known, context);
    return signedCount(known(node.count), node) < 0 ? totals.map((total) => 0 - total) : totals;
  });
}
