// The constructors that the grammar's actions call for dice and groups, and to put modifiers on them.
import type { Span } from "../../errors";
import { asDiceExpression, bottomFace } from "../legacy";
import { notationProblem } from "../../messages/notation";
import { refuseDiceAsTarget, checkTestedGroup } from "../mistakes/ambiguity";
import { addLabels, number } from "./expressions";
import { point } from "./modifiers";
import { invalid, isEnclosed, mark, session, spanOf, typed, type Lexeme } from "../session";
import { heldList, isGroupLike, isTest } from "../shape";
import type * as tree from "../tree";
import type { DiceNode, FullRoll, Modifier } from "../tree";

export type WeightedFace = [tree.Face, tree.NumberType | null];

const quotedFaces = new WeakSet<tree.Face>();

export function isNumber(node: DiceNode): boolean {
  return node.type === "number";
}

export function dice(count: DiceNode, die: tree.Sides): FullRoll {
  return { die, count, type: "die", mods: [] };
}

export function fate(): tree.FateExpr {
  return { type: "fate" };
}

/** The right side of `3#1d6`. It is wrapped in an array so that `counted` can tell it from the sides of a die. */
export function repeated(expr: DiceNode): [DiceNode] {
  return [expr];
}

/** A number and what follows it: `3` alone, the dice `3d6`, or the repeat `3#1d6`. `d6` has no count, and means one. */
export function counted(count: DiceNode | null, rest: tree.Sides | [DiceNode] | null, span: Span): DiceNode {
  count ??= number(1);
  if (!rest) return count;
  return mark<DiceNode>(Array.isArray(rest) ? { type: "repeat", count, expr: rest[0] } : dice(count, rest), span);
}

export function signedDice(count: DiceNode, die: tree.Sides, span: Span): FullRoll {
  return mark({ ...dice(count, die), signed: true }, span);
}

export function textFace(span: Span): tree.TextFace {
  return mark({ type: "text", text: typed(span).trim() }, span);
}

export function quotedFace(span: Span): tree.TextFace {
  const face = textFace(span);
  face.text = face.text.slice(1, -1).replace(/[\\＼](.)/gs, "$1");
  quotedFaces.add(face);
  return face;
}

export function spread(expr: DiceNode): tree.SpreadFaces {
  return { type: "spread", expr };
}

/** The faces of `d{1,2,3}`. A single unquoted word gives a face for each letter, so `d{abc}` is `d{a,b,c}`. */
export function faces(head: WeightedFace, tail: WeightedFace[], isLazy: unknown): tree.FacesExpr {
  const [first] = head;
  const isLoneWord = !tail.length && first.type === "text" && !quotedFaces.has(first) && /^\p{L}+$/u.test(first.text);
  const all = isLoneWord
    ? [...first.text].map((text): WeightedFace => [{ type: "text", text }, null])
    : [head, ...tail];
  const node: tree.FacesExpr = { type: "faces", faces: all.map(([face]) => face) };
  const weights = all.map(([, weight]) => weight?.value ?? 1);
  if (weights.some((weight) => weight !== 1)) node.weights = weights;
  if (isLazy) node.lazy = true;
  return node;
}

function member(node: DiceNode): DiceNode {
  if (node.type !== "expression" || isEnclosed(node)) return node;
  return asDiceExpression(node, (term) => !isEnclosed(term)) ?? node;
}

/** `tail` is the other members, or the count of `{head...count}`. */
export function group(head: DiceNode, tail: DiceNode[] | DiceNode, span: Span): DiceNode {
  if (!Array.isArray(tail)) return mark({ type: "repeat", count: tail, expr: head }, span);
  return mark({ rolls: [head, ...tail].map(member), type: "group" }, span);
}

export function takesModifiers(node: DiceNode): boolean {
  return node.type === "die" || isGroupLike(node);
}

/** Puts modifiers on dice. With `isNewStage`, as for the `!` of `(8d4kh4)!`, they run after those already there. */
export function modifyDice(node: FullRoll, modifiers: Modifier[], isNewStage: boolean): FullRoll {
  const stage: tree.PoolModifier[] = [];
  for (const modifier of modifiers) {
    const { type } = modifier;
    if (type === "success" || type === "failure") (node.targets ??= []).push(modifier);
    else if (type === "match") node.match = modifier;
    else if (type === "sort") node.sort = modifier;
    else if (!isNewStage || type === "crit" || type === "critfail")
      node.mods.push(modifier as FullRoll["mods"][number]);
    else stage.push(modifier as tree.PoolModifier);
    if ((type === "reroll" || type === "rerollOnce") && node.die.type !== "faces") {
      modifier.target ??= point("=", number(bottomFace(node)));
    }
  }
  if (stage.length) {
    // A stage is printed straight after `)`, where `!=6` could be "not equal" and `d1` a die. So it is stored in the
    // forms that print as `!6` and `dl1`.
    const [first] = stage;
    if (first.type === "explode" && first.target?.mod === "=") first.target.mod = null;
    if (first.type === "drop") first.highlow ??= "l";
    (node.stages ??= []).push(stage);
  }
  return node;
}

function modifyGroup(written: DiceNode, modifiers: Modifier[], span: Span): DiceNode {
  const list = written.type === "group" && !written.mods && !written.match && heldList(written);
  const node = (list || written) as tree.GroupedRoll;
  delete node.separate;
  if (list) addLabels(node, [], written.labels ?? []);
  for (const modifier of modifiers) {
    if (modifier.type === "match") node.match = modifier;
    else if (isTest(modifier) || /^(keep|drop)/.test(modifier.type)) (node.mods ??= []).push(modifier as never);
    else {
      const at = spanOf(modifier) ?? span;
      invalid(notationProblem("diceOnlyModifier", { text: typed(at) }), at);
    }
  }
  checkTestedGroup(node, span);
  return node;
}

/** A term with the labels and modifiers after it. */
export function term(base: DiceNode, labels: Lexeme[], trail: (Lexeme | Modifier)[] | null, span: Span): DiceNode {
  if (!labels.length && !trail?.length) return mark(base, span);
  const modifiers: Modifier[] = [];
  const texts = labels.map((each) => each.text);
  for (const item of trail ?? []) {
    if ("text" in item) texts.push(item.text);
    else modifiers.push(item);
  }
  let node = base;
  if (modifiers.length) {
    const wasEnclosed = !!session.enclosed?.delete(base);
    if (base.type === "die") refuseDiceAsTarget(modifyDice(base, modifiers, wasEnclosed), modifiers, span);
    else node = modifyGroup(base, modifiers, span);
  }
  addLabels(node, [], texts);
  return mark(node, span);
}
