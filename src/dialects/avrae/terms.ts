// Avrae's terms: dice such as `4d6`, sets such as `(1d4,1d6)`, and brackets that only group.
import type { Span } from "../../errors";
import { translationProblem } from "../../messages/dialects";
import { dice } from "../../syntax/build/dice";
import { addLabels, number, parenthesised } from "../../syntax/build/expressions";
import { keep } from "../../syntax/build/modifiers";
import { invalid, mark, typed } from "../../syntax/session";
import type { DiceNode, FacesExpr, NumberType } from "../../syntax/tree";
import { listOfTotals, withModifiers } from "../shared/nodes";
import { advantageAt } from "./command";
import { applyOperations, type Operation, type OpenPool } from "./operations";

/** What the grammar's rules pass up: a finished node, or a pool that can still take operations. */
export type Value = DiceNode | OpenPool;

export function isPool(value: Value): value is OpenPool {
  return "items" in value;
}

/** Finishes a value, after which no more operations can reach it. */
export function toNode(value: Value): DiceNode {
  if (!isPool(value)) return value;
  addLabels(value.items, [], value.labels);
  return value.items;
}

function setOf(members: Value[]): OpenPool {
  return { items: listOfTotals(members.map(toNode)), labels: [] };
}

/** Avrae's `d%` shows 0, 10, and so on up to 90. */
function tensDie(): FacesExpr {
  return { type: "faces", faces: Array.from({ length: 10 }, (_, tens) => number(tens * 10)) };
}

export function dicePool(written: NumberType | null, faces: NumberType | "%", span: Span): OpenPool {
  const count = written ?? number(1);
  const sides = faces === "%" ? tensDie() : faces;
  const top = faces === "%" ? 90 : faces.value;
  if (count.value && !top) invalid(translationProblem("sidesOutOfRange", { text: typed(span) }), span);
  const end = count.value === 1 && top === 20 && advantageAt(span.start);
  const items = mark(dice(end ? number(2) : count, sides), span);
  if (end) withModifiers(items, [keep("k", end, null)]);
  return { items, labels: [] };
}

export function diceWithOperations(pool: OpenPool, operations: Operation[]): OpenPool {
  return applyOperations(pool, operations, true);
}

/** With no comma the brackets only group. */
export function bracketed(head: Value, tail: Value[], comma: unknown, span: Span): Value {
  if (tail.length || comma) return setOf([head, ...tail]);
  return isPool(head) ? head : parenthesised(head, span);
}

/** Operations on brackets that hold neither dice nor a set, as in `(1d4+2)k>3`, treat the total as a set of one. */
export function bracketsWithOperations(value: Value, operations: Operation[]): Value {
  return operations.length ? applyOperations(isPool(value) ? value : setOf([value]), operations, false) : value;
}
