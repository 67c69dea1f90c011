// The odds of a group of one member, whose modifiers work on the dice inside it. In `{4d6+3d8+2}kh4` the seven dice
// compete for four places, and then the arithmetic runs on what is left of each term. Each dice term becomes a batch,
// and the batches are swept together. The sweep gives a single total, so what each die scores depends on the
// arithmetic.
import { add } from "../../../rules/decimals";
import { isChain, isDiceTerm, isGroupLike, isTested, mapTerms, termsOf, whatIsTested } from "../../../syntax/shape";
import type { DiceNode, GroupedRoll } from "../../../syntax/tree";
import { combinationsOf } from "../pmf/combine";
import type { Context } from "../context";
import { changesWorth, givenInputs, hasText, inputsOf, batchOf } from "../dice/term";
import { groupArguments, groupRules, memberBatch } from "./members";
import type { Pmf } from "../pmf/Pmf";
import { batchesOdds, type SharedRules } from "../dice/batchesOdds";
import { addsDice, faceValue, scoreOfOneDie, isRanking, type Batch } from "../dice/batch";
import { NoMethod } from "../work";

/** The member's arithmetic, given the totals of the terms that are in the pool. Infinite for an open side's far end. */
type Arithmetic = (totals: number[]) => number;

/** The sign of each pooled term, if the arithmetic only adds and subtracts them. */
function signsOf(node: DiceNode, isPooled: (term: DiceNode) => boolean, sign = 1): number[] | undefined {
  if (!termsOf(node).some(isPooled)) return [];
  if (isPooled(node)) return [sign];
  if (node.type === "negate") return signsOf(node.expr, isPooled, -sign);
  if (!isChain(node) || node.ops.some(({ op }) => op !== "+" && op !== "-")) return undefined;
  const tails = node.ops.map(({ op, tail }) => signsOf(tail, isPooled, op === "+" ? sign : -sign));
  const parts = [signsOf(node.head, isPooled, sign), ...tails];
  return parts.includes(undefined) ? undefined : (parts as number[][]).flat();
}

function scaled(batches: Batch[], factors: number[]): Batch[] {
  return batches.map((batch, index) => ({ ...batch, score: (value) => batch.score(value) * factors[index] + 0 }));
}

/**
 * `{2d6*3d4}kh3` needs the totals of both its terms, but a sweep gives one total. So a d6 scores its face, and a d4
 * scores 25 times its face, which is more than the d6s can span. Both totals can then be read off the sum, like digits.
 */
function jointOdds(batches: Batch[], rules: SharedRules, arithmetic: Arithmetic, context: Context): Pmf {
  const bases = batches.map((batch) => {
    const one = scoreOfOneDie(
      batch.first,
      batch.operations.filter((operation) => !isRanking(operation)),
      batch,
    );
    let isWhole = !batch.operations.some(addsDice);
    one.each((value) => (isWhole &&= Number.isInteger(value)));
    if (!isWhole) throw new NoMethod();
    return 2 * batch.count * Math.max(-one.low, one.high) + 1;
  });
  let place = 1;
  const places = bases.map((base) => (place *= base) / base);
  if (!Number.isSafeInteger(place)) throw new NoMethod();
  const digitsOf = (joint: number): number[] =>
    bases.map((base, index) => (Math.floor((joint + (place - 1) / 2) / places[index]) % base) - (base - 1) / 2);
  return batchesOdds(scaled(batches, places), { ...rules, tiesMatter: true }, context.work).map((joint) =>
    arithmetic(digitsOf(joint)),
  );
}

export function pooledOdds(node: GroupedRoll, context: Context): Pmf {
  const [member] = node.rolls;
  const terms = termsOf(member);
  const tested = isTested(node) && !node.match?.count ? whatIsTested(terms) : undefined;
  const competes = node.match?.count || node.mods?.some(({ type }) => /^(keep|drop)/.test(type));
  const isPooled = (term: DiceNode): boolean => isDiceTerm(term) || (isGroupLike(term) && !!competes);
  const pooled = terms.filter(isPooled);
  const hasOwnTotal = pooled.some((term) => term.type === "die" && (term.match?.count || changesWorth(term)));
  if (hasOwnTotal || (tested === "arithmetic" && pooled.length > 1)) throw new NoMethod();
  const inputs = terms.flatMap((term) => (term.type === "die" ? inputsOf(term) : isPooled(term) ? [] : term));

  return givenInputs([...inputs, ...groupArguments(node)], context, (known) => {
    const rules = groupRules(node, known);
    const { work } = context;
    const batches = pooled.map((term) =>
      term.type === "die" ? batchOf(term, known, context) : memberBatch(context.completeOddsOf(term), 1),
    );
    const groupScore = rules.score ?? faceValue;
    const arithmetic: Arithmetic = (totals) => {
      let next = 0;
      const { low, isOpenLow, isOpenHigh } = context.oddsOf(
        mapTerms(member, (term) => ({ type: "number", value: isPooled(term) ? totals[next++] : known(term) })),
      );
      return isOpenHigh ? Infinity : isOpenLow ? -Infinity : low === Infinity ? NaN : low;
    };

    function valueOdds(): Pmf {
      if (rules.match) {
        if (batches.some(hasText)) throw new NoMethod();
        return batchesOdds(batches, rules, work);
      }
      // In `{3d20+5}>21` each die is put through the arithmetic and tested, and in `{2d6+1d8}>5` it is tested as it is.
      if (tested === "arithmetic" || tested === "dice") {
        const score = tested === "dice" ? groupScore : (value: number) => groupScore(arithmetic([value]));
        return batchesOdds(
          batches.map((batch) => ({ ...batch, score })),
          rules,
          work,
        );
      }
      // With one term, the arithmetic can wait for its total. In a plain sum, a subtracted term's dice score below 0.
      if (batches.length < 2) return batchesOdds(batches, rules, work).map((total) => groupScore(arithmetic([total])));
      const signs = signsOf(member, isPooled);
      if (!signs) return jointOdds(batches, rules, (totals) => groupScore(arithmetic(totals)), context);
      const rest = arithmetic(signs.map(() => 0));
      const tiesMatter = new Set(signs).size > 1 || pooled.some((term) => term.type === "die" && isTested(term));
      return batchesOdds(scaled(batches, signs), { ...rules, tiesMatter }, work).map((total) =>
        groupScore(add(total, rest)),
      );
    }

    return valueOdds().withCombinations(combinationsOf(...batches.map(({ combinations }) => combinations)));
  });
}
