// Sums and products for dialects with an operator that native notation lacks, such as Avrae's `//`.
import type { Span } from "../../errors";
import { chain } from "../../syntax/build/expressions";
import { checkDepth, mark } from "../../syntax/session";
import type { DiceNode, MathOperation } from "../../syntax/tree";
import { fn } from "./nodes";
import { isNeverNegative } from "./range";

export type Operator = (left: DiceNode, right: DiceNode) => DiceNode;

/** A sum. The native `sum` refuses some as ambiguous, such as `5+1d20>=15`, but these rollers have only one reading. */
export function added(head: DiceNode, tail: [MathOperation, DiceNode][], span: Span): DiceNode {
  return tail.length ? mark(chain(head, tail), span) : head;
}

/** A remainder that has the divisor's sign, as in Python: `-7%3` is 2. */
export function flooredRemainder(left: DiceNode, right: DiceNode): DiceNode {
  return isNeverNegative(left) && isNeverNegative(right) ? chain(left, [["%", right]]) : fn("mod", left, right);
}

/**
 * A product, read from left to right. Each of the `foreign` operators takes all that is to its left as one value, so
 * Avrae's `7*3//2*4` becomes `floor((7*3)/2)*4`.
 */
export function productWith(
  foreign: Record<string, Operator | undefined>,
  head: DiceNode,
  tail: [string, DiceNode][],
  span: Span,
): DiceNode {
  let left = head;
  let steps: [MathOperation, DiceNode][] = [];
  let levels = 0;
  const soFar = (): DiceNode => (steps.length ? mark(chain(left, steps), span) : left);
  for (const [operator, right] of tail) {
    const combine = foreign[operator];
    if (!combine) {
      steps.push([operator as MathOperation, right]);
      continue;
    }
    checkDepth(++levels, span.end);
    left = combine(soFar(), right);
    steps = [];
  }
  return soFar();
}
