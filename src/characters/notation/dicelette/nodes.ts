// The functions that `grammar/dicelette.pegjs` calls to build its tree. That grammar extends rpg-dice-roller's, so this
// file re-exports that dialect's functions, and replaces three of them: `isRolled`, `called` and `multiplied`.
import type { CallBudget } from "../../../budget/CallBudget";
import { diceOrAmount, exploding, target } from "../../../dialects/rpgDiceRoller/nodes";
import type { WrittenModifier } from "../../../dialects/rpgDiceRoller/modifiers";
import { Bindings } from "../../../dialects/shared/Bindings";
import { fn } from "../../../dialects/shared/nodes";
import { strictComparison, strictPoint } from "../../../dialects/shared/points";
import { flooredRemainder, productWith, type Operator } from "../../../dialects/shared/products";
import type { Span } from "../../../errors";
import { sheetProblem } from "../../../messages/sheets";
import { addLabels, call, conditional, number, variable } from "../../../syntax/build/expressions";
import { invalid, typed, type Lexeme } from "../../../syntax/session";
import { isGroupLike, partsOf } from "../../../syntax/shape";
import type { DiceNode } from "../../../syntax/tree";
import type { NameMatch } from "../../names";
import { FIRST_ROLL, DOLLAR } from "../types";

export * from "../../../dialects/rpgDiceRoller/nodes";
export { isFunction } from "./functions";

/** What the grammar cannot tell from the text. */
export interface GrammarContext {
  statAt: (offset: number) => NameMatch | undefined;
  /** Whether the whole text is a formula, as if between `{{` and `}}`. */
  isFormula: boolean;
  /** Whether there is a first roll for `&` to stand for. */
  isShared: boolean;
  budget: CallBudget;
}

const CONSTANTS: Record<string, number> = { pi: Math.PI, e: Math.E, true: 1, false: 0 };

/** After an explosion's `!`, Dicelette reads `!==` as "count dice that differ", and `!!==` as "count equal dice". */
const COUNTING_SIGNS: Record<string, string> = { "==": "!=", "!==": "=" };

// One variable is enough, because no parse starts while another is running.
let context: GrammarContext;

export function setContext(next: GrammarContext): void {
  context = next;
}

/** Nodes are paid for as they are built, since the parse may yet fail. */
function paidFor(node: DiceNode): DiceNode {
  context.budget.spend(partsOf(node).length);
  return node;
}

export const statAt = (offset: number): NameMatch | undefined => context.statAt(offset);
export const isFormula = (): boolean => context.isFormula;
export const isShared = (): boolean => context.isShared;
export const dollar = (span: Span): DiceNode => variable(DOLLAR, span);
export const firstRoll = (span: Span): DiceNode => variable(FIRST_ROLL, span);
export const namedConstant = (name: string): DiceNode => number(CONSTANTS[name]);

/** Dicelette ignores case, but the inherited rules expect lower case and `dF`. */
export function inDialectCase(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replaceAll("df", "dF");
}

/** The inherited rule reads labels only after a term that `isRolled`. Here the `Term` rule reads them for any term. */
export const isRolled = (): boolean => false;

export function withLabels(term: DiceNode, labels: Lexeme[]): DiceNode {
  addLabels(
    term,
    [],
    labels.map(({ text }) => text),
  );
  return paidFor(term);
}

/** `3d6!>>4` explodes on the top face, and then counts the dice over 4. */
export function countedExplosion(compound: string | null, sign: string, value: DiceNode, span: Span): WrittenModifier {
  const point = strictPoint(COUNTING_SIGNS[sign] ?? sign.slice(1), value);
  return [{ ...exploding(compound, null, null, span)[0], ...target(point, null, span)[0] }, span];
}

export function called(name: string, head: DiceNode, tail: DiceNode[], span: Span): DiceNode {
  // Only native notation gives a function a list, as in `sum({1d6, 1d8})`.
  const takesList = !tail.length && /^(min|max|sum)$/.test(name) && isGroupLike(head);
  if (takesList) invalid(sheetProblem("notDicelette", { text: typed(span) }), span);
  return call(name, [head, tail], span);
}

/** A chain of `*`, `/` and `%`. A `%` whose divisor could be 0 calls mathjs's `mod`, for which `mod(x, 0)` is `x`. */
export function multiplied(head: DiceNode, tail: [string, DiceNode][], span: Span): DiceNode {
  const remainder: Operator = (left, right) =>
    right.type === "number" && right.value ? flooredRemainder(left, right) : fn("mod", left, right);
  return productWith({ "%": remainder }, head, tail, span);
}

export function plainDice(count: DiceNode | null, sides: DiceNode | null, span: Span): DiceNode {
  return diceOrAmount(count, sides && [sides, {}, span.end], span);
}

export function ternary(condition: DiceNode, branches: [DiceNode, DiceNode] | null): DiceNode {
  return branches ? conditional(condition, ...branches) : condition;
}

export function logicalChain(word: "all" | "any", head: DiceNode, tail: DiceNode[]): DiceNode {
  return tail.length ? fn(word, head, ...tail) : head;
}

export function logicalNot(operand: DiceNode): DiceNode {
  return fn("not", operand);
}

/** `a < b < c` is `a < b and b < c`. */
export function comparisonChain(head: DiceNode, tail: [string, DiceNode][]): DiceNode {
  if (!tail.length) return head;
  const bindings = new Bindings("middle");
  const held = (value: DiceNode): DiceNode =>
    value.type === "number" || value.type === "variable" ? value : bindings.bind(value);
  const values = [head, ...tail.map(([, value], at) => (at < tail.length - 1 ? held(value) : value))];
  const [first, ...rest] = tail.map(([sign], at): DiceNode => ({
    type: "check",
    left: { ...values[at] },
    mod: strictComparison(sign),
    right: values[at + 1],
  }));
  return bindings.around(logicalChain("all", first, rest));
}

/** Within one formula, dice that are written alike are rolled once: `{{1d20 > 10 ? 1d20 : 0}}`. */
export function formula(expr: DiceNode): DiceNode {
  const alike = new Map<string, DiceNode[]>();
  for (const part of partsOf(expr)) {
    if (part.type !== "die" || partsOf(part).length > 3) continue;
    const key = JSON.stringify([part.count, part.die]);
    if (!alike.get(key)?.push(part)) alike.set(key, [part]);
  }
  const bindings = new Bindings("dice");
  for (const terms of [...alike.values()].filter(({ length }) => length > 1)) {
    const rolled = bindings.bind({ ...terms[0] });
    for (const term of terms) {
      for (const key of Object.keys(term)) Reflect.deleteProperty(term, key);
      Object.assign(term, rolled);
    }
  }
  return paidFor(bindings.around(expr));
}
