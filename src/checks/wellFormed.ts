// Checks a tree that did not come straight from our parser. People store trees as JSON and edit them, so any field may
// hold anything, whatever its type says here. A fault is reported with the types of the nodes that lead to it, such as
// `tree.expression.die`. `rollParsed` checks on every call, so this is direct code and not a schema to interpret.
import { invalidArgument } from "../errors";
import { PERCENTILE_SIDES } from "../syntax/legacy";
import { limitError, overflowAsLimit, PARTS_PER_LEVEL, type Limits } from "../limits";
import { rollProblem } from "../messages/roll";
import type { Functions } from "../rules/functions/find";
import { KINDS } from "../rules/modifiers";
import { CHAIN, MARK, MATCH, SCORE, SELECT, SORT, type Point, type Tests } from "../rules/modifiers/kind";
import { NAME } from "../syntax/shape";
import type {
  Binding,
  DiceNode,
  Face,
  FullRoll,
  GroupedRoll,
  Parameter,
  Modifier,
  ModGroupedRoll,
  Operand,
  Sides,
} from "../syntax/tree";
import { checkKnownFunctions } from "./knownFunctions";

const COMPARISONS: unknown[] = [">", "<", "=", ">>", "<<", "<>"];
const OPERATORS: unknown[] = ["+", "-", "*", "/", "%", "**"];
const ROUNDINGS: unknown[] = ["floor", "ceil", "round", "abs"];
const VARIABLE_NAME = /^[^}｝]+$/;

const isText = (value: unknown): boolean => typeof value === "string";
const matches = (value: string, pattern: RegExp): boolean => isText(value) && pattern.test(value);

/** Whether `items` is an array of at least `least` items, all of which pass `test`. */
function every<Item>(items: Item[], test: (item: Item) => boolean, least = 0): boolean {
  if (!Array.isArray(items)) return false;
  for (const item of items) if (item == null || !test(item)) return false;
  return items.length >= least;
}

/**
 * Each method says whether its argument is a well-formed part of that kind: `sides` for the sides of a die, and so on.
 */
class TreeChecker implements Tests {
  /** The types of the nodes that lead to a fault. */
  path = "";
  /** Whether the tree calls or defines any function. */
  hasFunctions = false;
  private depth = 0;
  private nodes = 0;

  constructor(private readonly limits: Limits) {}

  node(node: DiceNode & { version?: number }): boolean {
    if (!node) return false;
    const { limits } = this;
    const { label, comment, labels, version } = node;
    if (this.depth++ > (limits.maxDepth + 1) * PARTS_PER_LEVEL) throw limitError("maxDepth", limits);
    if (this.nodes++ > limits.maxLength * 4) throw limitError("maxLength", limits);
    const hasText = isText(label ?? "") && isText(comment ?? "") && (labels == null || every(labels, isText));
    const fits = hasText && (version ?? 1) === 1 && this.ownFields(node);
    this.depth--;
    if (!fits && isText(node.type)) this.path = `.${node.type}${this.path}`;
    return fits;
  }

  comparePoint({ mod, expr }: Point, isOptional = false): boolean {
    return COMPARISONS.includes(mod ?? "=") && (expr == null ? isOptional : this.operand(expr));
  }

  private operand(operand: Operand): boolean {
    return this.node(operand.type === "lazy" ? operand.expr : operand);
  }

  private face(face: Face): boolean {
    return face.type === "text" ? isText(face.text) : this.node(face.type === "spread" ? face.expr : face);
  }

  private sides(sides: Sides): boolean {
    if (sides.type !== "faces") return sides.type === "fate" || this.operand(sides);
    const isWeight = (weight: number): boolean => Number.isFinite(weight) && weight >= 0;
    return every(sides.faces, (face) => this.face(face), 1) && every(sides.weights ?? [], isWeight);
  }

  /** A list of modifiers, which may be absent. The phase of each must be from `first` to `last`, or else be `other`. */
  private modifiers(modifiers: Modifier[] | undefined, first: number, last = first, other = first): boolean {
    return (
      modifiers == null ||
      every(modifiers, (modifier) => {
        const kind = isText(modifier.type) ? KINDS[modifier.type] : undefined;
        const phase = kind?.phase ?? -1;
        if (this.nodes++ > this.limits.maxLength * 4) throw limitError("maxLength", this.limits);
        return ((phase >= first && phase <= last) || phase === other) && !!kind?.isWellFormed(modifier, this);
      })
    );
  }

  private dice({ count, die, mods, stages, targets, match, sort }: FullRoll): boolean {
    return (
      !!die &&
      this.sides(die) &&
      this.node(count) &&
      this.modifiers(mods, CHAIN, SELECT, MARK) &&
      this.modifiers(targets, SCORE) &&
      (stages == null || every(stages, (stage) => this.modifiers(stage, CHAIN, SELECT))) &&
      (match == null || this.modifiers([match], MATCH)) &&
      (sort == null || this.modifiers([sort], SORT))
    );
  }

  private group({ mods, match }: ModGroupedRoll, members: DiceNode[], least = 0): boolean {
    return (
      every(members, (member) => this.node(member), least) &&
      this.modifiers(mods, SELECT, SCORE) &&
      !mods?.some(({ type }) => KINDS[type].isForDiceOnly) &&
      (match == null || this.modifiers([match], MATCH))
    );
  }

  private names({ names, rolls, mods, match, separate }: GroupedRoll): boolean {
    if (names == null) return true;
    const areNames = every(names, (name) => matches(name, NAME)) && new Set(names).size === names.length;
    return areNames && names.length === rolls.length && !mods?.length && !match && !separate;
  }

  private binding({ type, name, expr, lazy, parameters }: Binding): boolean {
    if (type !== "var" || !matches(name, VARIABLE_NAME) || !this.node(expr)) return false;
    if (parameters == null) return true;
    this.hasFunctions = true;
    const isParameter = (each: Parameter): boolean =>
      matches(each.name, NAME) && (!each.default || this.node(each.default));
    return (
      !lazy &&
      NAME.test(name) &&
      every(parameters, isParameter) &&
      parameters.every((each, index) => each.default || !parameters[index - 1]?.default)
    );
  }

  private ownFields(node: DiceNode): boolean {
    switch (node.type) {
      case "number":
        return (Number.isFinite(node.value) || node.value === (PERCENTILE_SIDES as unknown)) && isText(node.text ?? "");
      case "die":
        return this.dice(node);
      case "expression":
      case "diceExpression":
        return (
          this.node(node.head) &&
          every(node.ops, ({ type, op, tail }) => type === "math" && OPERATORS.includes(op) && this.node(tail))
        );
      case "group":
        return this.group(node, node.rolls, 1) && this.names(node);
      case "repeat":
        return this.group(node, [node.count, node.expr]);
      case "negate":
      case "inline":
        return this.node(node.expr);
      case "mathfunction":
        this.hasFunctions = true;
        return ROUNDINGS.includes(node.op) && this.node(node.expr);
      case "call":
        this.hasFunctions = true;
        return matches(node.name, NAME) && this.group(node, node.args);
      case "check":
        return COMPARISONS.includes(node.mod) && this.node(node.left) && this.node(node.right);
      case "variable":
        return matches(node.name, VARIABLE_NAME);
      case "if":
        return this.node(node.condition) && this.node(node.yes) && this.node(node.no);
      case "program":
        return every(node.bindings, (binding) => this.binding(binding), 1) && this.node(node.expr);
      default:
        return false;
    }
  }
}

/**
 * Throws a `DiceError` unless `tree` is a well-formed tree of a size that text within `limits` could give. Given
 * `functions`, it may call only those.
 */
export function checkWellFormed(tree: unknown, limits: Limits, functions?: Functions): asserts tree is DiceNode {
  const checker = new TreeChecker(limits);
  try {
    if (checker.node(tree as DiceNode)) {
      if (functions && checker.hasFunctions) checkKnownFunctions(tree as DiceNode, functions);
      return;
    }
  } catch (error) {
    throw overflowAsLimit(error, limits);
  }
  throw invalidArgument(rollProblem("notATree", { path: `tree${checker.path}` }));
}
