// Prints a well-formed tree as notation that parses back to the same tree, with no more parentheses than that takes.
//
// Most parentheses come from precedence: each node is printed with the least precedence that its place allows, and is
// enclosed if its own is lower. The rest stop a comparison from changing its meaning. A check on the total of `1d20` is
// printed `(1d20)>=15`, and a count at the end of a sum is printed `1d20+(1d4>3)`.
import { asDiceExpression, labelsOf } from "../syntax/legacy";
import { KINDS } from "../rules/modifiers";
import { countsAfterSum, isBareCount, isChain, isGroupLike, isSeparate, NAME } from "../syntax/shape";
import type * as tree from "../syntax/tree";
import type { DiceNode, Modifier, Operand } from "../syntax/tree";

// The precedence of each kind of node, from the loosest to the tightest.
const [PROGRAM, IF, CHECK, SUM, PRODUCT, SIGN, POWER, TERM] = [0, 1, 2, 3, 4, 5, 6, 7];

function operatorPrecedence(op: tree.MathOperation): number {
  return op === "+" || op === "-" ? SUM : op === "**" ? POWER : PRODUCT;
}

function isText(node: DiceNode): boolean {
  return node.type === "number" && node.text != null;
}

function unlabelledPrecedence(node: DiceNode): number {
  // Text stands without parentheses only as a branch of `if`.
  if (isText(node)) return PROGRAM - 1;
  if (isSeparate(node)) return PROGRAM;
  if (isChain(node)) return node.ops.length ? operatorPrecedence(node.ops[node.ops.length - 1].op) : PROGRAM;
  if (node.type === "negate" || (node.type === "number" && node.value < 0)) return SIGN;
  return node.type === "program" ? PROGRAM : node.type === "if" ? IF : node.type === "check" ? CHECK : TERM;
}

/** A labelled node brings its own parentheses, as in `(1d6+2)[fire]`, and so binds like a term. */
function precedence(node: DiceNode): number {
  return node.type !== "number" && labelsOf(node).length ? TERM : unlabelledPrecedence(node);
}

/** The precedence that the right side of a chain's operator at `index` needs to go without parentheses. */
function tailPrecedence(node: tree.MathExpression | tree.RollExpressionType, index: number): number {
  const { op, tail } = node.ops[index];
  const isRestOfMember = node.type === "diceExpression" && op === "+" && index === node.ops.length - 1;
  if (isRestOfMember && tail.type === "expression" && tail.head.type !== "die") return SUM;
  return Math.min(operatorPrecedence(op) + 1, SIGN);
}

/** The term that a node's text ends with, unless a parenthesis ends it. */
function lastTerm(node: DiceNode): DiceNode | undefined {
  const endOf = (inner: DiceNode, least: number): DiceNode | undefined =>
    precedence(inner) < least || (precedence(inner) === TERM && unlabelledPrecedence(inner) < TERM)
      ? undefined
      : lastTerm(inner);
  if (node.type === "negate") return endOf(node.expr, POWER);
  if (!isChain(node) || !node.ops.length) return node;
  const last = node.ops.length - 1;
  return endOf(node.ops[last].tail, tailPrecedence(node, last));
}

/**
 * Prints a node that is not inside a longer sum. If it ends in a count that would look like a check on the total, that
 * term is enclosed: `1d20+(1d4>3)`.
 */
function printSum(node: DiceNode): string {
  const last = lastTerm(node);
  return printUnlabelled(node, last && last !== node && countsAfterSum(node, last) ? last : undefined);
}

/**
 * Prints a node and its labels, in parentheses if its precedence is below `least`. `toEnclose` is the term that
 * `printSum` wants in parentheses, handed down until it is reached.
 */
function print(node: DiceNode, least: number, toEnclose?: DiceNode): string {
  const labels = labelsOf(node)
    .map((text) => `[${text.replace(/^\[|]/g, " ")}]`)
    .join("");
  if (node.type === "number" && !isText(node)) {
    return precedence(node) < least ? `(${node.value}${labels})` : node.value + labels;
  }
  if (node === toEnclose || unlabelledPrecedence(node) < (labels ? TERM : least)) return `(${printSum(node)})${labels}`;
  return (toEnclose ? printUnlabelled(node, toEnclose) : least > SUM ? printUnlabelled(node) : printSum(node)) + labels;
}

function chain(node: tree.MathExpression | tree.RollExpressionType, toEnclose?: DiceNode): string {
  const { head, ops } = node;
  if (!ops.length) return print(head, TERM);
  const first = ops[0].op;
  // The parser makes the `7%4` of `7%4*3` a node of its own, so it needs no parentheses.
  const isRemainderRun = (first === "*" || first === "/") && isChain(head) && head.ops.every((each) => each.op === "%");
  let text = print(head, isRemainderRun ? PRODUCT : operatorPrecedence(first) + 1);
  ops.forEach(({ op, tail }, index) => {
    // A chain runs from left to right, so a hand-built one of `1`, `+2` and `*3` must be printed `(1+2)*3`.
    const before = index ? operatorPrecedence(ops[index - 1].op) : TERM;
    if (before < operatorPrecedence(op) || (before === POWER && op === "**")) text = `(${text})`;
    text += op + print(tail, tailPrecedence(node, index), toEnclose ?? node);
  });
  return text;
}

/**
 * A member of a group. The parser regroups a bare sum that starts with dice, so one that was not regrouped is enclosed.
 */
function member(node: DiceNode): string {
  const wouldRegroup = node.type === "expression" && asDiceExpression(node, () => true);
  return print(node, wouldRegroup ? TERM : IF);
}

/**
 * One of several separate rolls. Only the last may bind variables without parentheses, or later ones would see them.
 */
function statement(node: DiceNode, index: number, all: DiceNode[]): string {
  return print(node, node.type === "program" && index === all.length - 1 ? PROGRAM : IF);
}

function branch(node: DiceNode): string {
  return print(node, isText(node) ? PROGRAM - 1 : IF);
}

function variable(name: string): string {
  return NAME.test(name) && !/[\ud800-\uffff]/.test(name) ? `@${name}` : `@{${name}}`;
}

function parameter({ name, default: value }: tree.Parameter): string {
  return value ? `${name} = ${print(value, IF)}` : name;
}

function binding({ name, lazy, parameters, expr }: tree.Binding): string {
  const header = parameters
    ? `${name}(${parameters.map(parameter).join(", ")})`
    : variable(name).replace(/^@(?!{)/, "");
  return `var ${lazy ? "~" : ""}${header} = ${print(expr, IF)}; `;
}

/** Prints a count, sides or a modifier's argument. Without `maySign`, a negative number goes in parentheses. */
function argument(node: Operand, maySign = false): string {
  if (isBareCount(node)) return `${node.value}`;
  if (node.type === "lazy") return `~${argument(node.expr)}`;
  if (!labelsOf(node).length && !isText(node)) {
    if (node.type === "number" && (maySign || node.value >= 0) && Number.isSafeInteger(node.value))
      return `${node.value}`;
    if (node.type === "variable") return `@{${node.name}}`;
    if (node.type === "inline") return printUnlabelled(node);
  }
  return `(${print(node, PROGRAM)})`;
}

export function modifierNotation(modifier: Modifier): string {
  return KINDS[modifier.type].spell(modifier, argument);
}

/** Joins modifiers, with a space where two would otherwise read as one: `! !`, `r r1`. */
function joinModifiers(modifiers: (Modifier | null | undefined)[]): string {
  let text = "";
  let last = "";
  for (const modifier of modifiers) {
    if (!modifier) continue;
    const next = modifierNotation(modifier);
    text += (last === "!" && next[0] === "!") || (last === "r" && /^r[<>=\d]/.test(next)) ? ` ${next}` : next;
    last = next;
  }
  return text;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\＂＼]/g, "\\$&")}"`;
}

function face(node: tree.Face, weight: number, isAlone: boolean): string {
  const weighted = weight === 1 ? "" : `:${weight}`;
  if (node.type === "spread") return `...${print(node.expr, IF)}${weighted}`;
  if (node.type !== "text") return print(node, CHECK) + weighted;
  const isPlain = !weighted && !isAlone && /^(?![dwкд]f)\p{L}+( \p{L}+)*$/iu.test(node.text);
  return isPlain ? node.text : quoted(node.text) + weighted;
}

function sides(die: tree.Sides): string {
  if (die.type === "fate") return "F";
  if (die.type !== "faces") return argument(die);
  const faces = die.faces.map((node, index) => face(node, die.weights?.[index] ?? 1, die.faces.length === 1));
  return `${die.lazy ? "~" : ""}{${faces.join(",")}}`;
}

/** A dice term without its labels. A reply leaves out the `±`, since it shows the number of dice that were rolled. */
export function diceNotation({ count, die, mods, stages, targets, match, sort }: tree.FullRoll, sign = ""): string {
  // Among a die's faces, `±2d6` would be text.
  let text = `${sign}${sign && isBareCount(count) ? `(${count.value})` : argument(count)}d${sides(die)}`;
  const last = mods?.at(-1);
  // In `3d6!>4` the `>4` would say which dice explode. So tests go before a bare `!`, `r` or `cs`: `3d6>4!`.
  const isOpen =
    targets && last && ("target" in last ? !last.target : /^crit/.test(last.type) && !(last as tree.CriticalMod).expr);
  if (last) text += joinModifiers(isOpen ? [...targets, ...mods] : targets ? [...mods, ...targets] : mods);
  else if (targets) text += joinModifiers(targets);
  if (match || sort) text += joinModifiers([match, sort]);
  if (stages) for (const stage of stages) text = `(${text})${joinModifiers(stage)}`;
  return text;
}

export function groupModifiers({ mods, match }: tree.ModGroupedRoll): string {
  return joinModifiers(match ? [...(mods ?? []), match] : (mods ?? []));
}

/** Prints a node without its labels or parentheses of its own. */
function printUnlabelled(node: DiceNode, toEnclose?: DiceNode): string {
  switch (node.type) {
    case "number":
      return node.text == null ? `${node.value}` : quoted(node.text);
    case "die":
      return diceNotation(node, node.signed ? "±" : "");
    case "expression":
    case "diceExpression":
      return chain(node, toEnclose);
    case "negate":
      return `-${print(node.expr, POWER, toEnclose)}`;
    case "mathfunction":
      return `${node.op}(${print(node.expr, IF)})`;
    case "call":
      return `${node.name}(${node.args.map((arg) => print(arg, IF)).join(",")})${groupModifiers(node)}`;
    case "inline":
      return `[[${print(node.expr, PROGRAM)}]]`;
    case "group":
      if (isSeparate(node)) return node.rolls.map(statement).join("; ");
      if (node.names) return `{${node.names.map((name, index) => `${name}: ${branch(node.rolls[index])}`).join(", ")}}`;
      return `{${node.rolls.map(member).join(",")}}${groupModifiers(node)}`;
    case "repeat":
      return `{${print(node.expr, IF)}...${print(node.count, IF)}}${groupModifiers(node)}`;
    case "variable":
      return variable(node.name);
    case "check": {
      // `2d6>=7` would count dice, so a left side that ends in dice or a group is enclosed: `(2d6)>=7`.
      const last =
        precedence(node.left) === unlabelledPrecedence(node.left) &&
        precedence(node.left) >= SUM &&
        lastTerm(node.left);
      const wouldCount = last && (last.type === "die" || isGroupLike(last));
      const left = wouldCount ? `(${print(node.left, PROGRAM)})` : print(node.left, SUM);
      return left + node.mod.replace(/^[<>]$/, "$&=") + print(node.right, SUM);
    }
    case "if":
      return `if ${print(node.condition, IF)} then ${branch(node.yes)} else ${branch(node.no)}`;
    case "program":
      return node.bindings.map(binding).join("") + print(node.expr, isSeparate(node.expr) ? PROGRAM : IF);
  }
}

/** A node with its labels, without the root's comment. */
export function nodeNotation(node: DiceNode): string {
  return print(node, PROGRAM);
}
