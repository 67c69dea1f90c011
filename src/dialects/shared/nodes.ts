// Builds the native nodes that several dialects' translations are made of.
import { group } from "../../syntax/build/dice";
import { number } from "../../syntax/build/expressions";
import { checkDepth, session } from "../../syntax/session";
import type * as tree from "../../syntax/tree";
import type { DiceNode, Modifier } from "../../syntax/tree";
import { modifyInOrder } from "./stages";

/** A call of the native function `name`. */
export function fn(name: string, ...args: DiceNode[]): tree.CallExpression {
  return { type: "call", name, args };
}

export function floor(expr: DiceNode): tree.MathFunctionExpression {
  return { type: "mathfunction", op: "floor", expr };
}

/** `{a, b}`, with its members shaped as the main grammar shapes them. It has no place in the text until marked. */
export function braces([head, ...tail]: DiceNode[]): DiceNode {
  return group(head, tail, { start: 0, end: 0 });
}

/**
 * A list with one item for each member's total. A single member is written `{4d8...1}`, because `{4d8}kh2` would keep
 * two of its dice where `{4d8...1}kh2` keeps the whole sum.
 */
export function listOfTotals(members: DiceNode[]): DiceNode {
  return members.length > 1 ? braces(members) : { type: "repeat", count: number(1), expr: members[0] };
}

/** Adds modifiers to dice or a group, to run after those that it has. */
export function withModifiers(pool: DiceNode, ...batches: Modifier[][]): DiceNode {
  if (pool.type === "die") {
    checkDepth(modifyInOrder(pool, batches).stages?.length ?? 0, session.text.length);
    return pool;
  }
  const mods = batches.flat() as tree.GroupModifier[];
  if (mods.length) ((pool as tree.GroupedRoll).mods ??= []).push(...mods);
  return pool;
}
