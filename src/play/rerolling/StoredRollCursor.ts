// Pairs each node of a tree with the part of a stored roll that it made.
//
// A roll has nearly the shape of its tree. For `(1d4)d6kh(1d2)`, the term's roll holds the d4 in `count`, the 6 in
// `die`, and the d2 in `inputs`, which is where the arguments of modifiers go. A replay makes one cursor for each node,
// and asks it for each child's stored roll as that child is evaluated.
import { diceNotation } from "../../generator/notation";
import { needsWritingOut } from "../../roller/evaluate/writtenOut";
import { evaluatedBy, inputsOf, partsOfRoll } from "../../roller/rollParts";
import type { Roll } from "../../roller/rollTypes";
import type { Run } from "../../roller/run";
import { arithmeticInputs, isDiceTerm, isPooled, termsOf } from "../../syntax/shape";
import type { DiceNode } from "../../syntax/tree";

/** The stored roll does not fit the text. `reroll` catches this, so users never see it. */
export class Mismatch extends Error {}

const ARITHMETIC = /^(expressionroll|diceexpressionroll|negate|mathfunction|call)$/;

/** Goes down through arithmetic to its operands' rolls: those of `2d6`, `1` and `1d8` for `floor(2d6+1)-1d8`. */
function operandRolls(node: DiceNode, roll: Roll): (Roll | undefined)[] {
  const operands = arithmeticInputs(node);
  if (!operands) return [roll];
  const parts = ARITHMETIC.test(roll.type) ? partsOfRoll(roll) : [];
  return operands.flatMap((operand, index) => (parts[index] ? operandRolls(operand, parts[index]) : undefined));
}

/** The roll of each term in a pooled group's member: those of `4d6`, `3d8` and `2` for `{4d6+3d8+2}k4`. */
function termRolls(member: DiceNode, memberRoll: Roll): (Roll | undefined)[] {
  const rolls = operandRolls(member, memberRoll);
  if (rolls.every(Boolean)) return rolls;
  // When a group counts successes and the arithmetic on its sum fails, the roller stores its first dice term alone.
  const terms = termsOf(member);
  const storedIndex = Math.max(terms.findIndex(isDiceTerm), 0);
  return terms.map((_, index) => (index === storedIndex ? memberRoll : undefined));
}

/** The stored rolls of a node's children, apart from its `inputs`, in the order that the roller evaluates them. */
function childRolls(node: DiceNode, stored: Roll, run: Run): (Roll | undefined)[] {
  // `[[1d6]]` has no roll of its own, and nor has `{@weapon}k1`, which is evaluated again with `@weapon` written out.
  if (node.type === "inline") return [stored];
  if (node.type === "group" && isPooled(node)) {
    if (needsWritingOut(node, run)) return [stored];
    if (stored.type !== "grouproll" || stored.dice.length !== 1) throw new Mismatch();
    return termRolls(node.rolls[0], stored.dice[0]);
  }
  return stored.type === "call" ? evaluatedBy(stored) : partsOfRoll(stored);
}

export class StoredRollCursor {
  readonly stored: Roll;
  private readonly node: DiceNode;
  private readonly children: (Roll | undefined)[];
  private childrenUsed = 0;
  private inputsUsed = 0;

  constructor(node: DiceNode, stored: Roll, run: Run) {
    this.node = node;
    this.stored = stored;
    this.children = childRolls(node, stored, run);
  }

  /** The stored roll of the child that is about to be evaluated, or undefined if it was not stored. */
  next(child: DiceNode): Roll | undefined {
    const { node, children } = this;
    if (node.type === "die") {
      if (child === node.count) return children[0];
      return child === node.die ? children[1] : this.nextInput(child);
    }
    // A repeat's count is an input that comes before its members. Any other node's inputs come after its children.
    const isInput = node.type === "repeat" ? child !== node.expr : this.childrenUsed >= children.length;
    if (isInput) return this.nextInput(child);
    if (this.childrenUsed >= children.length) throw new Mismatch();
    return children[this.childrenUsed++];
  }

  private nextInput(child: DiceNode): Roll | undefined {
    // The roller does not store an input that is a plain number.
    if (child.type === "number") return undefined;
    const { node, stored } = this;
    const holder = stored.type === "call" ? stored.list : stored;
    const input = holder && inputsOf(holder)?.[this.inputsUsed++];
    if (input) return input;
    // Version 1 stored no inputs, so a roll that otherwise fits may lack this one.
    const couldLackIt =
      node.type === "die"
        ? stored.type === "die" && stored.notation === diceNotation(node)
        : holder?.type === "grouproll";
    if (!couldLackIt) throw new Mismatch();
    return undefined;
  }
}
