import type { Binding, DiceNode, Modifier, ModGroupedRoll, Operand, Selector } from "./tree";

/** The fields in which modifiers hold expressions. */
type ModifierFields = {
  target?: { value: Operand } | null;
  expr?: Operand | null;
  min?: DiceNode;
  to?: DiceNode;
  selectors?: Selector[];
  cap?: DiceNode;
};

function unwrapped(operand: Operand): DiceNode {
  return operand.type === "lazy" ? operand.expr : operand;
}

function argumentsIn(modifiers: (Modifier | undefined)[]): DiceNode[] {
  const found: DiceNode[] = [];
  for (const modifier of modifiers) {
    const { target, expr, min, to, selectors, cap } = (modifier ?? {}) as ModifierFields;
    for (const selector of selectors ?? []) found.push(selector.expr);
    for (const operand of [min, target?.value, expr, to, cap]) if (operand) found.push(unwrapped(operand));
  }
  return found;
}

function defaultsOf({ parameters }: Binding): DiceNode[] {
  return parameters?.flatMap((parameter) => parameter.default ?? []) ?? [];
}

function groupArguments({ mods, match }: ModGroupedRoll): DiceNode[] {
  return argumentsIn([...(mods ?? []), match]);
}

/** Every node that stands directly inside `node`, those in its sides and modifiers too. */
export function childrenOf(node: DiceNode): DiceNode[] {
  switch (node.type) {
    case "number":
    case "variable":
      return [];
    case "die": {
      const { count, die, mods, stages, targets, match } = node;
      const modifiers = argumentsIn([...(mods ?? []), ...(stages?.flat() ?? []), ...(targets ?? []), match]);
      if (die.type !== "faces")
        return die.type === "fate" ? [count, ...modifiers] : [count, unwrapped(die), ...modifiers];
      const faces = die.faces.flatMap((face) =>
        face.type === "text" ? [] : face.type === "spread" ? face.expr : face,
      );
      return [count, ...faces, ...modifiers];
    }
    case "expression":
    case "diceExpression":
      return [node.head, ...node.ops.map((each) => each.tail)];
    case "negate":
    case "mathfunction":
    case "inline":
      return [node.expr];
    case "call":
      return [...node.args, ...groupArguments(node)];
    case "group":
      return [...node.rolls, ...groupArguments(node)];
    case "repeat":
      return [node.count, node.expr, ...groupArguments(node)];
    case "check":
      return [node.left, node.right];
    case "if":
      return [node.condition, node.yes, node.no];
    case "program":
      return [...node.bindings.map((each) => each.expr), node.expr, ...node.bindings.flatMap(defaultsOf)];
  }
}
