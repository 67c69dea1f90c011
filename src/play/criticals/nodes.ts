// Helpers that recognize and build the nodes that a critical hit rewrites.
import { countSymbols, symbolDiceOf } from "../../rules/functions/symbols";
import { hasNamedParts, isDefinition, isPooled, isSeparate, isSum, partsOf, termsOf } from "../../syntax/shape";
import type {
  Binding,
  CallExpression,
  DiceNode,
  FullRoll,
  GroupedRoll,
  MathType,
  ProgramExpression,
  TreePart,
  VariableExpression,
} from "../../syntax/tree";

/**
 * Dice with their modifiers, which a critical doubles or maximizes as a whole. It is one of:
 * - a dice term, such as `2d10kh1`;
 * - a group whose modifiers work on its terms' dice, such as `{4d6+3d8}k4`;
 * - a program on a list of dice, such as `var p = dice(4d6); {@p}kh3`.
 */
export type DiceUnit = FullRoll | GroupedRoll | ProgramExpression;

/** Whether a node is `dice(…)`, which lists the faces of the dice in its argument. */
export function isDiceCall(node: DiceNode): boolean {
  return node.type === "call" && /^dice$/i.test(node.name);
}

/** The names of a node's parts, if it makes a result of several parts. */
export function partNamesOf(node: TreePart): string[] | undefined {
  if (hasNamedParts(node)) return node.names;
  const isSymbols = node.type === "call" && /^symbols$/i.test(node.name);
  return isSymbols ? Object.keys(countSymbols(symbolDiceOf(node), [])) : undefined;
}

export function isDiceUnit(node: DiceNode): boolean {
  if (node.type === "program") {
    const hasPool = node.bindings.some(({ expr }) => isDiceCall(expr));
    return hasPool && !isSeparate(node.expr) && !partsOf(node).some(partNamesOf);
  }
  // Text faces are worth nothing, so there is nothing for a critical to add to.
  if (node.type === "die") return node.die.type !== "faces" || node.die.faces.some(({ type }) => type !== "text");
  return node.type === "group" && isPooled(node) && termsOf(node.rolls[0]).some(({ type }) => type === "die");
}

/** Matches a `var` with its uses: "r" for `var r`, `@R` and `@r.hits`, and "f()" for `var f()` and `f()`. */
export function bindingKeyOf(part: Binding | VariableExpression | CallExpression): string {
  const [name] = part.name.toLowerCase().split(".");
  return part.type === "call" || isDefinition(part) ? `${name}()` : name;
}

export function call(name: string, ...args: DiceNode[]): DiceNode {
  return { type: "call", name, args };
}

export function sum(head: DiceNode, ops: MathType[]): DiceNode {
  return ops.length ? { type: "expression", head, ops } : head;
}

/** The terms of a sum with their signs. Anything else is a sum of one. */
export function addends(node: DiceNode): MathType[] {
  return isSum(node)
    ? [{ type: "math", op: "+", tail: node.head }, ...node.ops]
    : [{ type: "math", op: "+", tail: node }];
}
