// The value of dice that all show their top face, for the rules "maximize" and "addMaximum".
//
// Each die is replaced by one that has only the highest face that it can end on, so `2d10kh1` becomes `2d{10}kh1` and
// `3d6u` becomes `3d{6,5,4}u`. The roller then totals that, so modifiers need no rules of their own in this file. If the
// total depends on a variable or on other dice, as in `2d6>(1d4)`, the result stays a tree, to be rolled later.
import { CallBudget } from "../../budget/CallBudget";
import type { Engine } from "../../roller/engine";
import { prepared } from "../../roller/plan";
import { diceCount, knownDie } from "../../rules/die";
import { highestFaces } from "../../rules/highestFaces";
import { KINDS } from "../../rules/modifiers";
import { number } from "../../syntax/build/expressions";
import { clamp, unique } from "../../syntax/build/modifiers";
import { childrenOf } from "../../syntax/children";
import { mapTerms } from "../../syntax/shape";
import type { DiceNode, FacesExpr, FullRoll, GroupedRoll, Modifier } from "../../syntax/tree";
import { call } from "./nodes";

/** The greatest of `values`: a number if they all are, and otherwise a call to `max`. */
function largest(values: DiceNode[]): DiceNode {
  const numbers = values.flatMap((node) => (node.type === "number" ? +node.value : []));
  if (numbers.length < values.length) return values.length > 1 ? call("max", ...values) : values[0];
  return number(numbers.length ? numbers.reduce((a, b) => Math.max(a, b)) : 0);
}

function topOfFaces({ faces, weights }: FacesExpr): DiceNode {
  const possible = faces.filter((_, index) => weights?.[index] !== 0);
  return largest(
    possible.map((face) => (face.type === "text" ? number(0) : face.type === "spread" ? call("max", face.expr) : face)),
  );
}

/** The top face of a term's die. Sides are rounded and never below 0, as the roller treats them. */
function topOf({ die: sides, signed }: FullRoll): DiceNode {
  if (sides.type === "fate") return number(1);
  if (sides.type === "faces") return topOfFaces(sides);
  const count = sides.type === "lazy" ? sides.expr : sides;
  const op = signed ? "ceil" : "round";
  return largest([
    count.type === "number" ? number(Math[op](count.value)) : { type: "mathfunction", op, expr: count },
    number(0),
  ]);
}

/** Whether a node has the same value in every roll, whatever variables and functions the host gives. */
function isConstant(node: DiceNode): boolean {
  if (node.type === "variable" || node.type === "call") return false;
  if (node.type === "die") {
    const faces = node.die.type === "faces" ? node.die.faces : [];
    const showsAll =
      node.mods?.[0]?.type === "unique" && node.count.type === "number" && node.count.value === faces.length;
    if (!(faces.length === 1 || showsAll) || faces.some(({ type }) => type === "spread")) return false;
  }
  return childrenOf(node).every(isConstant);
}

/** One of these serves a whole critical, so that all its dice share one budget of steps. */
export class Maximizer {
  private readonly engine: Engine;
  private readonly budget: CallBudget;

  constructor(engine: Engine) {
    this.engine = engine;
    this.budget = new CallBudget(engine.limits);
  }

  /** Explosions and rerolls are removed, since on a die with one face they might never end. */
  private termOnTop(term: FullRoll): FullRoll {
    const { limits } = this.engine;
    const drawsNothing = ({ type }: Modifier): boolean => !KINDS[type].drawsDice;
    const stages = term.stages?.map((stage) => stage.filter(drawsNothing)).filter((stage) => stage.length);
    const mods = term.mods?.filter(drawsNothing) ?? [];
    const count = term.count.type === "number" ? diceCount(term.count.value, term, limits) : 1;
    const die = knownDie(term, (node) => (node.type === "number" ? [+node.value] : undefined), limits);
    const faces = die ? highestFaces(term, count, die, this.budget) : [];
    if (faces.length > 1) {
      // Dice that repeat the last face are drawn lower, so that all differ, and raised to it: `4d{6,5,4,3}umin4`.
      const last = faces[faces.length - 1];
      mods.unshift(unique(), ...(faces.length < count ? [clamp("min", number(last))] : []));
      while (faces.length < count) faces.push(faces[faces.length - 1] - 1);
    }
    const sides: FacesExpr = { type: "faces", faces: faces.length ? faces.map(number) : [topOf(term)] };
    return { ...term, die: sides, mods, stages: stages?.length ? stages : undefined };
  }

  /** The same dice with only their top face: `2d6!kh1` becomes `2d{6}kh1`. */
  onTopFaces<Node extends DiceNode>(node: Node): Node {
    const inside = (inner: DiceNode): DiceNode => mapTerms(inner, (term) => this.onTopFaces(term));
    if (node.type === "die") return this.termOnTop(node) as Node;
    if (node.type === "repeat" || node.type === "inline") return { ...node, expr: inside(node.expr) };
    return node.type === "group" ? { ...node, rolls: node.rolls.map(inside) } : node;
  }

  /** What dice come to on their top faces: a number, unless that depends on a variable or on other dice. */
  maximumOf(dice: FullRoll | GroupedRoll): DiceNode {
    const onTop = this.onTopFaces(dice);
    if (isConstant(onTop)) return number(this.totalOf(onTop));
    if (onTop.type === "group" || onTop.mods.length || onTop.stages || onTop.targets || onTop.match || onTop.signed) {
      return onTop;
    }
    // With no modifiers, no dice are needed: `@{n}d6` becomes `sum({6...@n})`.
    return call("sum", { type: "repeat", count: onTop.count, expr: topOf(onTop) });
  }

  /** The faces are drawn in turn, so that those of `3d{6,5,4}u` all come at once. */
  private totalOf(constant: DiceNode): number {
    let drawn = 0;
    const source = { randFunction: Math.random, faces: (sides: number): number => (drawn++ % sides) + 1 };
    const counter = { stepsLeft: this.engine.limits.maxSteps };
    return this.budget.payFor(counter, () => this.engine.total(prepared(constant), source, undefined, counter));
  }
}
