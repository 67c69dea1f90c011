// The odds of a term that ends in `!w{…}` or `rw{…}`, such as `10d10!w{<<5}#3`, when dice are picked by their faces.
//
// It does not matter which dice are picked, only how many. So a round of n dice is split by k, the number that meet a
// selector, which is binomial. Given k, the total is a sum of n - k dice that miss, the dice that hit and stay, and the
// next round. That has one die for each hit, up to what is left of the cap.
import { toCount } from "../../../rules/arithmetic";
import { checkEnds } from "../../../rules/modifiers/chain";
import { SELECT } from "../../../rules/modifiers/kind";
import { inPhase } from "../../../rules/modifiers/order";
import { picksByRank, picksValue } from "../../../rules/modifiers/selectors";
import { makeRule, type Rule } from "../../../rules/rule";
import type { CompareOperation, FullRoll, PoolModifier, RollPickedMod } from "../../../syntax/tree";
import type { Context } from "../context";
import { inPlaceOf } from "../copies";
import { given, repeatedSum, sumOf } from "../pmf/combine";
import { Pmf } from "../pmf/Pmf";
import { NoMethod, SLOW_STEP } from "../work";
import { afterOperations, isRanking, scoreOfOneDie, type Batch } from "./batch";
import { batchOf, isLazy, ruleOf, type InputValue } from "./term";

const MOST_ROUNDS = 100;

/** A term parted at its last round of new dice. Only scores may come after that. */
interface Parted {
  picking: RollPickedMod;
  /** The term without that modifier. */
  starting: FullRoll;
  /** The term as its new dice see it. */
  later: FullRoll;
}

/** One die, by whether it is picked. `hit` and `miss` are what it scores, given that. */
interface SplitDie {
  isHit: Pmf;
  hit: Pmf;
  miss: Pmf;
}

export function partedAtRounds(term: FullRoll): Parted | undefined {
  const lastStage = term.stages?.at(-1) ?? term.mods ?? [];
  const inOrder = inPhase(lastStage, SELECT) as PoolModifier[];
  const picking = inOrder.filter(({ type }) => type !== "score").pop();
  if (picking?.type !== "explodePicked" && picking?.type !== "rerollPicked") return undefined;
  if (term.match?.count || picksByRank(picking)) return undefined;
  const without = <Item>(modifiers: Item[]): Item[] => modifiers.filter((modifier) => modifier !== picking);
  return {
    picking,
    starting: inPlaceOf(term, { ...term, mods: without(term.mods), stages: term.stages?.map(without) }),
    later: inPlaceOf(term, { ...term, mods: inOrder.slice(inOrder.indexOf(picking) + 1), stages: undefined }),
  };
}

function splitDie({ first, operations, die, score, isUnique }: Batch, rule: Rule): SplitDie {
  if (isUnique || operations.some(isRanking)) throw new NoMethod();
  const { work } = first;
  const { shown, dropped } = afterOperations(first, operations, die);
  if (shown.isOpen) throw new NoMethod();
  const [hit, miss, isHit] = [new Pmf(work), new Pmf(work), new Pmf(work)];
  shown.each((face, probability) => (picksValue(rule, face, die) ? hit : miss).add(score(face), probability));
  if (dropped) miss.add(0, dropped);
  const normalized = (part: Pmf, hits: number): Pmf => {
    if (part.isEmpty) return Pmf.point(work, 0);
    isHit.add(hits, part.total());
    return new Pmf(work).addAll(part, 1 / part.total());
  };
  return { hit: normalized(hit, 1), miss: normalized(miss, 0), isHit };
}

/** With no cap, the rounds that follow from one new die are just its chain under `!` or `r`. */
function chainOfOneDie(later: Batch, rule: Rule, term: FullRoll): Pmf {
  const type = rule.type === "rerollPicked" ? "reroll" : "explode";
  const { selectors } = rule.modifier as RollPickedMod;
  const ruleFor = (mod: CompareOperation | null, value: number): Rule =>
    makeRule({ type, target: { type: "target", mod, value: { type: "number", value } } }, [value]);
  const rules = selectors.map(({ mod }, index) => ruleFor(mod as CompareOperation | null, rule.selectorValues[index]));
  if (!rules.length) rules.push(ruleFor("=", later.die.top));
  checkEnds(rules, later.die, term);
  return scoreOfOneDie(later.first, [rules], later);
}

export function roundsOdds({ picking, starting, later }: Parted, known: InputValue, context: Context): Pmf {
  const rule = ruleOf(picking, known);
  const [first, next] = [starting, later].map((term) => batchOf(term, known, context));
  if (!first.count || !first.die.sides || isLazy(starting.die)) throw new NoMethod();
  const [startingDie, newDie] = [splitDie(first, rule), splitDie(next, rule)];
  const isEndless = !picking.once && !picking.cap;
  const newDieAlone = isEndless ? chainOfOneDie(next, rule, starting) : next.first.map(next.score);
  const knownRounds = new Map<string, Pmf>();

  function round({ isHit, hit, miss }: SplitDie, count: number, cap: number): Pmf {
    return given(repeatedSum(isHit, count), (hits) => {
      context.work.spend(20 * SLOW_STEP);
      const picked = Math.min(hits, cap);
      const staying = picking.type === "rerollPicked" ? hits - picked : hits;
      return [repeatedSum(miss, count - hits), repeatedSum(hit, staying), nextRound(picked, cap - picked)].reduce(
        sumOf,
      );
    });
  }

  function nextRound(count: number, cap: number): Pmf {
    if (!count || !cap || picking.once || isEndless) return repeatedSum(newDieAlone, count);
    const key = `${count} ${cap}`;
    if (!knownRounds.has(key)) knownRounds.set(key, round(newDie, count, cap));
    return knownRounds.get(key) as Pmf;
  }

  const cap = toCount(rule.amount);
  // Each round is a level of recursion, and a cap allows that many.
  if (!isEndless && !picking.once && cap > MOST_ROUNDS) throw new NoMethod();
  return round(startingDie, first.count, cap).withCombinations(undefined);
}
