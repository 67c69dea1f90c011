// Turns a dice term such as `4d6r1kh3` into the form that the odds work from, a batch: so many identical dice, and the
// list of operations that are done to them, with every argument a known number.
//
// The term's count, sides and arguments may themselves be rolls, which are called its inputs. Those of `(1d4)d6kh(@n)`
// are `1d4`, `6` and `@n`. `givenInputs` goes through every combination of their values, and `batchOf` makes the batch
// for one.
import { numberOf } from "../../../rules/arithmetic";
import { customDie, diceCount, FATE_DIE, numberedDie, type CustomFace, type Die } from "../../../rules/die";
import { KINDS } from "../../../rules/modifiers";
import { checkEnds } from "../../../rules/modifiers/chain";
import { ADJUST, CHAIN, SELECT, UNIQUE } from "../../../rules/modifiers/kind";
import { inPhase } from "../../../rules/modifiers/order";
import { rescored } from "../../../rules/modifiers/score";
import { scoreOf } from "../../../rules/modifiers/success";
import { isPlainUnique } from "../../../rules/modifiers/unique";
import { makeRule, operandsOf, type Rule, type RuleNumbers } from "../../../rules/rule";
import type { DiceNode, FullRoll, Modifier, Operand } from "../../../syntax/tree";
import { textsOf } from "../../outline";
import { casesGivenAll, type Cases } from "../pmf/cases";
import { pmfOfDie } from "./chains";
import { givenAll } from "../pmf/combine";
import type { Context } from "../context";
import { Pmf } from "../pmf/Pmf";
import { mixedDie, mixedRule } from "./lazy";
import { addsDice, faceValue, isFilter, isRanking, PLACEHOLDER_DIE, type Operation, type Batch } from "./batch";
import { NoMethod, SLOW_STEP } from "../work";

/** The value that a computed count, side or argument has in the case at hand. */
export type InputValue = (node: DiceNode) => number;

function eager(operand: Operand): DiceNode {
  if (operand.type === "lazy") throw new NoMethod();
  return operand;
}

export function argumentsOf(modifiers: (Modifier | null | undefined)[]): DiceNode[] {
  return modifiers.flatMap((modifier) =>
    modifier ? operandsOf(modifier).flatMap((node) => (node ? eager(node) : [])) : [],
  );
}

export function isLazy(sides: FullRoll["die"]): boolean {
  return sides.type === "lazy" || (sides.type === "faces" && !!sides.lazy);
}

function sidesInputs(sides: FullRoll["die"]): DiceNode[] {
  if (sides.type === "fate") return [];
  if (sides.type !== "faces") return [sides.type === "lazy" ? sides.expr : sides];
  return sides.faces.flatMap((face) => (face.type === "text" || face.type === "spread" ? [] : face));
}

/** Everything that a dice term evaluates once, other than its dice. */
export function inputsOf({ count, die, mods, stages, targets, match }: FullRoll): DiceNode[] {
  const modifiers = [...(mods ?? []), ...(stages ?? []).flat(), ...(targets ?? [])];
  const isLazyChain = (modifier: Modifier): boolean => "target" in modifier && modifier.target?.value.type === "lazy";
  return [
    count,
    ...argumentsOf([...modifiers.filter((modifier) => !isLazyChain(modifier)), match]),
    ...(isLazy(die) ? [] : sidesInputs(die)),
  ];
}

function mixedOverInputs<Odds>(
  mix: (conditions: Pmf[], then: (values: number[]) => Odds) => Odds,
): (inputs: DiceNode[], context: Context, then: (known: InputValue) => Odds) => Odds {
  return (inputs, context, then) => {
    const computed = inputs.filter(({ type }) => type !== "number");
    // A variable's notation may be written out twice, and each use is a roll of its own.
    if (new Set(computed).size < computed.length) throw new NoMethod();
    const indexes = new Map(computed.map((node, index) => [node, index]));
    return mix(
      computed.map((node) => context.oddsOf(node)),
      (values) => {
        context.work.spend((20 + 4 * inputs.length) * SLOW_STEP);
        return then((node) => (node.type === "number" ? numberOf(node) : values[indexes.get(node) as number]));
      },
    );
  };
}

/** The mixture of `then` over every combination of values that `inputs` can have. */
export const givenInputs = /*#__PURE__*/ mixedOverInputs(givenAll);
export const casesGivenInputs = /*#__PURE__*/ mixedOverInputs<Cases>(casesGivenAll);

export function ruleOf(modifier: Modifier, known: InputValue): Rule {
  const numbers = operandsOf(modifier).map((operand) => (operand ? known(eager(operand)) : undefined));
  return makeRule(modifier, numbers as RuleNumbers);
}

function writtenDie(sides: FullRoll["die"], node: FullRoll, known: InputValue, { engine, run }: Context): Die {
  if (sides.type === "fate") return FATE_DIE;
  if (sides.type !== "faces")
    return numberedDie(known(sides.type === "lazy" ? sides.expr : sides), node, engine.limits);
  const faces = sides.faces.flatMap((face, index): CustomFace[] => {
    const weight = sides.weights?.[index] ?? 1;
    if (face.type === "text") return [{ value: 0, text: face.text, weight }];
    if (face.type !== "spread") return [{ value: known(face), weight }];
    const { list, total } = run.result(face.expr, true);
    return (list ?? [total]).map((value) => ({ value, weight }));
  });
  return customDie(faces);
}

/** `d~(1d2*2)` picks a d2 or a d4 anew for each draw, so it is one die that mixes the two. */
function lazyDieOf(node: FullRoll, context: Context): Die {
  const { die: sides, stages } = node;
  const { work } = context;
  // By a later stage, which die a face came from is no longer known, and so nor is its top or bottom face.
  const needsOwnFaces = (modifier: Modifier): boolean => "target" in modifier && !modifier.target;
  if (stages?.flat().some(needsOwnFaces) || textsOf(node).length) throw new NoMethod();
  const dice: Die[] = [];
  const inputs = sidesInputs(sides);
  if (inputs.some((input) => context.completeOddsOf(input).isOpen)) throw new NoMethod();
  const byIndex = givenInputs(inputs, context, (known) => {
    const die = writtenDie(sides, node, known, context);
    work.allocate(16 + 8 * (die.faces?.length ?? 0));
    return Pmf.point(work, dice.push(die) - 1);
  });
  const shares = byIndex.sorted().map(({ value, probability }) => ({ die: dice[value], probability }));
  return mixedDie(
    shares.map((share) => ({ ...share, faces: pmfOfDie(share.die, work) })),
    work,
  );
}

function chainRuleOf(modifier: Modifier, known: InputValue, context: Context): Rule {
  const [point] = operandsOf(modifier);
  return point?.type === "lazy"
    ? mixedRule(makeRule(modifier), context.completeOddsOf(point.expr))
    : ruleOf(modifier, known);
}

function dieOf(node: FullRoll, count: number, known: InputValue, context: Context): Die {
  if (!isLazy(node.die)) return writtenDie(node.die, node, known, context);
  return count ? lazyDieOf(node, context) : PLACEHOLDER_DIE;
}

/** Text faces are all worth 0 but are not equal, which a distribution of values cannot tell. */
export function hasText({ die }: Batch): boolean {
  return !!die.faces?.some(({ text }) => text !== undefined);
}

function worthUnder(scorings: Rule[], die: Die): Batch["score"] {
  if (!scorings.length) return faceValue;
  const [first, ...rest] = scorings;
  return (face) => rest.reduce((before, rule) => rescored(rule, face, die, before), rescored(first, face, die)).worth;
}

/** Whether a term's total is other than the sum or the count of the faces that its batch keeps. */
export function changesWorth({ signed, mods, stages }: FullRoll): boolean {
  return !!signed || [mods ?? [], ...(stages ?? [])].flat().some(({ type }) => type === "score");
}

/** Throws `NoMethod` for a term that a batch cannot describe, such as one with `u` after a reroll. */
export function batchOf(node: FullRoll, known: InputValue, context: Context): Batch {
  const count = diceCount(known(node.count), node, context.engine.limits);
  const die = dieOf(node, count, known, context);
  const first = pmfOfDie(count ? die : PLACEHOLDER_DIE, context.work);
  const operations: Operation[] = [];
  const scorings: Rule[] = [];
  let isUnique = false;
  let isEquiprobable = !isLazy(node.die) && !die.faces?.some(({ weight }) => weight !== 1);
  for (const stage of [node.mods ?? [], ...(node.stages ?? [])]) {
    const [chain, unique, adjustments, selections] = [CHAIN, UNIQUE, ADJUST, SELECT].map((phase) =>
      inPhase(stage, phase),
    );
    if (chain.length && count && die.sides) {
      const rules = chain.map((modifier) => chainRuleOf(modifier, known, context));
      context.work.spend(rules.length * (die.faces?.length ?? rules.length) * SLOW_STEP);
      checkEnds(rules, die, node);
      operations.push(rules);
      isEquiprobable = false;
    }
    if (unique.length && die.sides && (count > 1 || operations.some(addsDice))) {
      if (!unique.some(isPlainUnique) || operations.length || die.faces || count > die.sides) throw new NoMethod();
      isUnique = true;
    }
    // A score is of the face that a die has then, so it can wait until the end only if no face changes after it.
    if (scorings.length && chain.length + unique.length + adjustments.length) throw new NoMethod();
    for (const rule of [...adjustments, ...selections].map((modifier) => ruleOf(modifier, known))) {
      if (rule.type === "score") scorings.push(rule);
      else if (KINDS[rule.type].adjust || isFilter(rule) || isRanking(rule)) operations.push(rule);
      else throw new NoMethod();
    }
  }
  // The top face that a bare `score{cs}` counts differs from one lazy die to the next.
  if (scorings.length && isLazy(node.die)) throw new NoMethod();
  const tests = node.targets?.map((modifier) => ruleOf(modifier, known));
  const score = tests?.length ? (value: number) => scoreOf(value, tests, die) : worthUnder(scorings, die);
  const combinations = isEquiprobable && !isUnique ? BigInt(die.sides || 1) ** BigInt(count) : undefined;
  return { count, first, die, isUnique, operations, score, combinations };
}
