// Constructors for rpg-dice-roller's grammar, beside the ones it shares with the main grammar.
import type { Span } from "../../errors";
import { addLabels, call, number, root } from "../../syntax/build/expressions";
import { mark, typed, type Lexeme } from "../../syntax/session";
import type { DiceNode } from "../../syntax/tree";
import { placesOf } from "../shared/decimals";
import { fn } from "../shared/nodes";
import { flooredRemainder, productWith } from "../shared/products";
import { isNeverNegative, rangeOf } from "../shared/range";
import { writtenGroups } from "./groups";

export * from "../../syntax/build/index";
export { shortDrop } from "../shared/shortDrop";
export { strictPoint } from "../shared/points";
export { added } from "../shared/products";
export { afterCount, diceOrAmount, mostlyBlank } from "./dice";
export { groupOf } from "./groups";
export { clamping, distinct, exploding, marking, rerolling, selection, sorting, target } from "./modifiers";

const DECIMALS = 2;

/** The root of the tree. Only the final total is rounded. */
export function total(node: DiceNode): DiceNode {
  return root(placesOf(node) > DECIMALS ? fn("toFixed", node, number(DECIMALS)) : node);
}

/** `%` has the divisor's sign, and a divisor of 0 leaves the number as it is. */
function remainder(left: DiceNode, right: DiceNode): DiceNode {
  const [least, most] = rangeOf(right);
  if (least > 0 || most < 0) return flooredRemainder(left, right);
  return right.type === "number" ? left : fn("modOrSelf", left, right);
}

export function multiplied(head: DiceNode, tail: [string, DiceNode][], span: Span): DiceNode {
  return productWith({ "%": remainder }, head, tail, span);
}

/** `round` takes halves away from zero. */
export function called(name: string, head: DiceNode, tail: DiceNode[], span: Span): DiceNode {
  // Natively `max({a, b})` would pick a member.
  if (/^(min|max)$/.test(name) && !tail.length) return head;
  return call(name === "round" && !isNeverNegative(head) ? "roundAway" : name, [head, tail], span);
}

/** Only dice and groups take descriptions. */
export function isRolled(node: DiceNode): boolean {
  return node.type === "die" || writtenGroups.has(node);
}

/** The text of a description such as `[fire]`, without the `opening` and `closing` characters that mark it. */
export function description(opening: number, closing: number, span: Span): Lexeme {
  const text = typed({ start: span.start + opening, end: span.end - closing }).trim();
  return mark({ type: "label", text }, span);
}

/** Of several descriptions, the first is kept. */
export function described(node: DiceNode, descriptions: Lexeme[] | null): DiceNode {
  if (descriptions?.length) addLabels(node, [], [descriptions[0].text]);
  return node;
}
