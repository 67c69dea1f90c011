// Constructors for Avrae's grammar, beside the ones it shares with the main grammar.
import type { Span } from "../../errors";
import { limitError } from "../../limits";
import { addLabels, chain, root, signed } from "../../syntax/build/expressions";
import { checkDepth, session, type Lexeme } from "../../syntax/session";
import { partsOf } from "../../syntax/shape";
import type { DiceNode } from "../../syntax/tree";
import { isWhole } from "../shared/decimals";
import { floor, fn } from "../shared/nodes";
import { strictComparison } from "../shared/points";
import { added, flooredRemainder, productWith, type Operator } from "../shared/products";
import { toNode, isPool, type Value } from "./terms";

export * from "../../syntax/build/index";
export { shortDrop } from "../shared/shortDrop";
export { comment, isChatCommand, withoutAdvantageWord } from "./command";
export { missingSelector, operation } from "./operations";
export { bracketed, diceWithOperations, bracketsWithOperations, dicePool } from "./terms";

const OPERATORS: Record<string, Operator> = {
  "//": (left, right) => floor(chain(left, [["/", right]])),
  "%": flooredRemainder,
};

function operandsToNodes<Op>(tail: [Op, Value][]): [Op, DiceNode][] {
  return tail.map(([operator, value]) => [operator, toNode(value)]);
}

export function annotated(signs: string[], value: Value, annotations: Lexeme[], span: Span): Value {
  const labels = annotations.map(({ text }) => text);
  if (isPool(value)) value.labels.push(...labels);
  else addLabels(value, [], labels);
  return signs.length ? signed(signs, toNode(value), null, span) : value;
}

export function multiplied(head: Value, tail: [string, Value][], span: Span): Value {
  return tail.length ? productWith(OPERATORS, toNode(head), operandsToNodes(tail), span) : head;
}

export function summed(head: Value, tail: ["+" | "-", Value][], span: Span): Value {
  return tail.length ? added(toNode(head), operandsToNodes(tail), span) : head;
}

/** Avrae compares totals, never single dice. In `1d6>2==1`, the first comparison gives 1 or 0 to the second. */
export function compared(head: Value, tail: [string, Value][], span: Span): Value {
  if (!tail.length) return head;
  checkDepth(tail.length - 1, span.end);
  return operandsToNodes(tail).reduce<DiceNode>(
    (left, [operator, right]) => ({ type: "check", left, mod: strictComparison(operator), right }),
    toNode(head),
  );
}

/** Avrae's limit on dice is for the whole roll. */
function checkAllDice(node: DiceNode): void {
  const { limits, text } = session;
  const counts = partsOf(node).map((part) =>
    part.type === "die" && part.count.type === "number" ? part.count.value : 0,
  );
  if (counts.reduce((all, count) => all + count) <= limits.maxDice) return;
  throw Object.assign(limitError("maxDice", limits), { input: text, span: { start: 0, end: text.length } });
}

/** The root of the tree. Only the final total loses its fraction. */
export function total(value: Value, comment: Lexeme | undefined): DiceNode {
  const node = toNode(value);
  checkAllDice(node);
  return root(isWhole(node) ? node : fn("trunc", node), comment);
}
