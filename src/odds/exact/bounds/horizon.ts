// Finds how far exploding dice must be followed for a roll to show its true least and greatest totals.
//
// A chain of explosions is cut where it becomes too unlikely to matter, which for `1d6!` is near a total of 140. That
// is enough for the probabilities, but not always for the bounds. `abs(1d6!-200)` would seem to have a minimum of about
// 60, where it is really 0. So the roll is first read for its turning points: the totals at which an `abs`, a `min`, a
// comparison or the like starts to do something new. The horizon lies past the furthest of them. Beyond it the roll
// only goes on as it was going, so a bound that is still moving there moves for ever.
//
// Nothing is rolled here. `outlookOf` gives each node a `Growth`, a rough and safe description of its totals, made from
// those of its children. Overestimating is harmless, since it only makes the cut deeper.
import { wantsList } from "../../../rules/functions/call";
import { argumentsOf, findFunction, nameOf, type Call } from "../../../rules/functions/find";
import { isReroll, operandsOf } from "../../../rules/rule";
import { tallyOf } from "../../../rules/tally";
import { isPooled, isTest, returnsList, termsOf } from "../../../syntax/shape";
import type * as tree from "../../../syntax/tree";
import type { DiceNode, TreePart } from "../../../syntax/tree";
import { isPartReference, type Outline } from "../../outline";
import { liftedDefinitionOf, type LiftedDefinition } from "../definitions/LiftedRoll";
import type { Context } from "../context";
import { SLOW_STEP } from "../work";
import {
  bounded,
  either,
  listOf,
  ofNumber,
  plus,
  enumerated,
  signed,
  times,
  TurningPoints,
  type Growth,
} from "./growth";
import { asList, called, operated } from "./operations";

/** By name in lower case. A lazy variable holds its node. */
type Variables = ReadonlyMap<string, Growth | DiceNode>;

function isExplosion(part: TreePart): part is tree.ReRollMod {
  return "target" in part && !isReroll(part);
}

function mayExplodeForEver(part: TreePart): boolean {
  return part.type === "explodePicked" ? !part.once && !part.cap : isExplosion(part) && part.limit == null;
}

/** The number of draws in a chain with no limit. */
const ENDLESS: Growth = { ...bounded(1), isEndless: true };

function plainNumber(node: DiceNode | undefined): number | undefined {
  return node?.type === "number" ? +node.value : undefined;
}

class GrowthAnalysis {
  readonly turns = new TurningPoints();
  /** The terms of a one-member group are read twice, and such groups may nest. */
  private readonly known = new Map<tree.Operand, { variables: Variables; growth: Growth }>();
  private readonly recursive = new Map<LiftedDefinition, Growth>();
  private readonly outline: Outline;
  private readonly context: Context;

  constructor(outline: Outline, context: Context) {
    this.outline = outline;
    this.context = context;
  }

  growthOf(node: tree.Operand, variables: Variables): Growth {
    const known = this.known.get(node);
    if (known?.variables === variables) return known.growth;
    const growth = this.read(node, variables);
    this.known.set(node, { variables, growth });
    return growth;
  }

  private read(node: tree.Operand, variables: Variables): Growth {
    const of = (child: tree.Operand): Growth => this.growthOf(child, variables);
    const { turns } = this;
    this.context.work.spend(10 * SLOW_STEP);
    switch (node.type) {
      case "number":
        return ofNumber(+node.value);
      case "lazy":
      case "inline":
        return of(node.expr);
      case "negate":
        return signed(of(node.expr));
      case "expression":
      case "diceExpression":
        return node.ops.reduce((a, { op, tail }) => operated(a, op, of(tail), turns, plainNumber(tail)), of(node.head));
      case "check":
        if (node.mod === "=" || node.mod === "<>") turns.at(of(node.left), of(node.right));
        else turns.atOrdered(of(node.left), of(node.right));
        return bounded(1);
      case "if":
        turns.at(of(node.condition));
        return either(of(node.yes), of(node.no));
      case "mathfunction":
        return this.ofCall(node, variables);
      case "call": {
        const definition = liftedDefinitionOf(node, this.context.engine.functions);
        return definition ? this.ofNamedRoll(definition, node.args.map(of)) : this.ofCall(node, variables);
      }
      case "die":
        return this.ofDice(node, variables);
      case "repeat":
        return this.modified(node, this.counted(of(node.count)), of(node.expr), variables);
      case "group":
        return this.ofGroup(node, variables);
      case "variable":
        return this.ofVariable(node, variables);
      case "program": {
        const inner = new Map(variables);
        this.context.work.spend(inner.size * SLOW_STEP);
        for (const { name, expr, lazy } of node.bindings) {
          inner.set(name.toLowerCase(), lazy ? expr : enumerated(this.growthOf(expr, inner)));
        }
        return this.growthOf(node.expr, inner);
      }
    }
  }

  /** A negative count is taken as 0, which makes 0 a turning point. */
  private counted(count: Growth): Growth {
    if (count.mayBeNegative) this.turns.at(count);
    return count.isEndless ? enumerated(count) : bounded(count.size + (count.denominator > 1 ? 1 : 0));
  }

  /** Nothing is known of the arguments of a named roll that calls itself, nor of how far its totals go. */
  private ofNamedRoll(definition: LiftedDefinition, args: Growth[]): Growth {
    const { parameters, body, isRecursive, rollsDice } = definition;
    const bound = (growths: Growth[]): Variables =>
      new Map(parameters.map(({ name }, index) => [name.toLowerCase(), enumerated(growths[index])]));
    if (!isRecursive) return this.growthOf(body, bound(args));
    const unknown = signed(bounded(Infinity, Infinity));
    const unknownList = { ...unknown, list: { length: unknown, item: unknown } };
    for (const arg of args) this.turns.at(arg, unknown);
    const result = { ...unknown, isEndless: rollsDice };
    const growth = { ...result, list: { length: unknown, item: result } };
    if (!this.recursive.has(definition)) {
      this.recursive.set(definition, growth);
      this.recursive.set(definition, either(growth, this.growthOf(body, bound(args.map(() => unknownList)))));
    }
    return this.recursive.get(definition) as Growth;
  }

  private ofVariable(node: tree.VariableExpression, variables: Variables): Growth {
    const name = isPartReference(node) ? node.whole : node.name;
    const held = variables.get(name.toLowerCase()) ?? this.outline.notations.get(name);
    if (held) return "type" in held ? this.growthOf(held, variables) : held;
    const value = this.context.run.meaningOf(name);
    return ofNumber(typeof value === "object" && "total" in value ? value.total : 0);
  }

  private ofCall(node: Call, variables: Variables): Growth {
    const found = findFunction(node, this.context.engine.functions);
    const nodes = argumentsOf(node);
    const takesList = (index: number): boolean => wantsList(found, index, nodes.length);
    const args = nodes.map((arg, index) => {
      const growth = this.growthOf(arg, variables);
      // Only `dice(3d6)` takes a term as a list. Other functions see its total.
      const isList = takesList(index) && (arg.type !== "die" || found.parameters[0] === "dice");
      return isList ? enumerated(growth) : { ...growth, list: undefined };
    });
    const name = found.isHost ? "" : nameOf(node).toLowerCase();
    const isOfLists = !found.isHost && (returnsList(node) || found.parameters.includes("list"));
    const growth = called(name, args, isOfLists, this.turns, plainNumber(nodes[1]));
    return node.type === "call" && growth.list
      ? this.modified(node, growth.list.length, growth.list.item, variables)
      : growth;
  }

  private ofDice(node: tree.FullRoll, variables: Variables): Growth {
    const { die } = node;
    const ofFace = (face: tree.Face): Growth =>
      face.type === "text"
        ? bounded(0)
        : face.type === "spread"
          ? listOf(this.growthOf(face.expr, variables)).item
          : this.growthOf(face, variables);
    const face =
      die.type === "fate"
        ? signed(bounded(1))
        : die.type === "faces"
          ? enumerated(die.faces.map(ofFace).reduce(either, bounded(0)))
          : this.counted(this.growthOf(die, variables));
    const count = this.counted(this.growthOf(node.count, variables));
    const growth = this.modified(node, count, face, variables);
    return node.signed ? signed(growth) : growth;
  }

  private ofGroup(node: tree.GroupedRoll, variables: Variables): Growth {
    const members = node.rolls.map((member): Growth => ({ ...this.growthOf(member, variables), list: undefined }));
    if (node.names) return enumerated(members.reduce(either));
    if (!isPooled(node))
      return this.modified(node, bounded(members.length), members.reduce(either, bounded(0)), variables);
    const lists = termsOf(node.rolls[0]).map((term) => listOf(this.growthOf(term, variables)));
    const length = lists.map((list) => list.length).reduce(plus, bounded(0));
    const item = lists.map((list) => list.item).reduce(either, bounded(0));
    const pooled = this.modified(node, length, item, variables);
    if (node.rolls[0].type === "variable" || node.rolls[0].type === "die") return pooled;
    // The member's arithmetic comes between its dice and the modifiers.
    return either(pooled, this.modified(node, bounded(1), enumerated(members[0]), variables));
  }

  /** The growth of `count` dice or members, each of which shows `face`, after the node's modifiers. */
  private modified(node: DiceNode & Partial<Modified>, count: Growth, face: Growth, variables: Variables): Growth {
    const { turns } = this;
    const modifiers = [node.mods, ...(node.stages ?? []), node.targets, [node.match]].flatMap((some) => some ?? []);
    let [length, item] = [count, face];
    for (const modifier of modifiers) {
      if (!modifier) continue;
      const operands = operandsOf(modifier).flatMap((operand) => (operand ? this.growthOf(operand, variables) : []));
      const amount = enumerated(operands.reduce(plus, bounded(0)));
      if (modifier.type === "keep" || modifier.type === "drop") {
        if (length.isEnumerated || amount.isEndless) turns.at(length, amount);
        continue;
      }
      if (operands.length) turns.at(item, amount);
      if (modifier.type === "match") turns.at(times(amount, bounded(item.size)), length);
      if (modifier.type === "replace" || modifier.type === "min" || modifier.type === "max")
        item = either(item, amount);
      if (modifier.type === "score") item = signed(either(item, amount));
      if (modifier.type === "explodePicked") {
        length = mayExplodeForEver(modifier) ? asList(ENDLESS, length) : plus(length, modifier.cap ? amount : length);
      }
      if (!isExplosion(modifier)) continue;
      const draws = modifier.limit == null ? ENDLESS : bounded(modifier.limit + 1);
      const mayShowZero = node.type === "die" && node.die.type === "faces";
      if (mayShowZero && (modifier.type === "penetrate" || modifier.penetrating)) item = signed(item);
      if (modifier.type === "compound") item = asList(draws, item);
      else length = asList(draws, length);
    }
    [length, item] = [length, item].map((growth) => ({ ...growth, list: undefined }));
    const { list, ...sum } = asList(length, item);
    if (tallyOf(node) === "sum") return { ...sum, list };
    const tests = modifiers.filter((modifier) => modifier && isTest(modifier)).length;
    const mayBeNegative = modifiers.some((modifier) => modifier?.type === "failure");
    return { ...times(length, bounded(tests || 1)), mayBeNegative, list };
  }
}

interface Modified {
  mods: tree.Modifier[];
  stages: tree.Modifier[][];
  targets: tree.Modifier[];
  match: tree.MatchModType;
}

/** What reading a roll shows about its endless totals. */
export interface Outlook {
  /** The size of total that endless chains must reach to pass every turning point. Infinite if none will do. */
  horizon: number;
  /** Of the whole roll. */
  growth: Growth;
}

export function outlookOf(root: DiceNode, outline: Outline, context: Context): Outlook {
  const explodes = outline.parts.some(mayExplodeForEver);
  if (!explodes && !outline.parts.some((part) => liftedDefinitionOf(part, context.engine.functions)?.isRecursive))
    return { horizon: 0, growth: bounded(0) };
  const analysis = new GrowthAnalysis(outline, context);
  const growth = analysis.growthOf(root, new Map());
  return { horizon: analysis.turns.horizon, growth };
}
