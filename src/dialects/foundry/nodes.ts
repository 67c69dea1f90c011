// Constructors for Foundry's grammar, beside the ones it shares with the main grammar.
import type { Span } from "../../errors";
import { foundryProblem } from "../../messages/dialects";
import { addLabels, call, signed } from "../../syntax/build/expressions";
import { invalid, rewritten, typed, type Lexeme } from "../../syntax/session";
import type { DiceNode, NumberType, VariableExpression } from "../../syntax/tree";
import { added } from "../shared/products";

export * from "../../syntax/build/index";
export { strictPoint } from "../shared/points";
export { added };
export { shortDrop } from "../shared/shortDrop";
export { leftover } from "./leftover";
export { ignoredModifier, letterRun } from "./modifiers";
export { afterCount, diceOrAmount, pool } from "./terms";

/** Up to this many rolls of a variable read better as a sum than as a repeat, which has a line for each. */
const MOST_ADDED = 4;

export function flavored(signs: string[], base: DiceNode, flavors: Lexeme[], span: Span): DiceNode {
  addLabels(
    base,
    [],
    flavors.map(({ text }) => text),
  );
  return signed(signs, base, null, span);
}

/** Foundry's functions are JavaScript's `Math` and `clamp`. A game system's own are the host's here. */
export function called(name: string, args: [DiceNode, DiceNode[]] | undefined, span: Span): DiceNode {
  const lower = name.toLowerCase();
  if (name !== lower && (Object.hasOwn(Math, lower) || lower === "clamp")) {
    const at = { start: span.start, end: span.start + name.length };
    invalid(foundryProblem("functionCase", { text: name }), at, rewritten(at, lower));
  }
  // Natively `max({a, b})` would pick a member.
  if ((name === "min" || name === "max") && args && !args[1].length) return args[0];
  return call(name, args, span);
}

export function percentileDie(span: Span): never {
  invalid(foundryProblem("percentileDie", { text: typed(span) }), span, rewritten(span, "d100"));
}

export function pastedVariable(span: Span): never {
  invalid(foundryProblem("pastedVariable", { text: typed(span) }), span);
}

/**
 * Foundry pastes a variable's text into the formula, so `2@die` with "d6" is `2d6`, which equals two rolls of the
 * variable. With "3" it would be 23. So this is read only for names that hold a die by custom.
 */
export function countedVariable(count: NumberType, die: VariableExpression, span: Span): DiceNode {
  if (!/^scale\.|die$/i.test(die.name)) pastedVariable(span);
  if (count.value < 1 || count.value > MOST_ADDED) return { type: "repeat", count, expr: die };
  const others = Array.from({ length: count.value - 1 }, (): ["+", DiceNode] => ["+", { ...die }]);
  return added(die, others, span);
}
