// Explains a tree in plain English, as steps in the order in which they happen. `4d6kh3+2` gives "Roll 4 six-sided
// dice", "Keep the highest 3" and "Add 2".
//
// A named roll is explained once, however often it is called: "Define axe", "In axe: add 3", and later "Roll axe".
import type { Definition } from "../rules/functions/define";
import { definitionOf, type Functions } from "../rules/functions/find";
import { modifierSteps } from "../rules/modifiers/order";
import { isPlainUnique } from "../rules/modifiers/unique";
import { definitionsBeside, isChain, isSeparate, isTested, termsOf, isDiceTerm } from "../syntax/shape";
import type * as tree from "../syntax/tree";
import type { DiceNode } from "../syntax/tree";
import { flatten } from "../text";
import { amount, capitalised, condition, describeDice, describeModifier } from "./describe";
import { nodeNotation } from "./notation";

const VERBS: Record<tree.MathOperation, string> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply by",
  "/": "divide by",
  "%": "take the remainder after dividing by",
  "**": "raise to the power of",
};

const ROUNDINGS: Record<tree.MathFunction, string> = {
  floor: "round down",
  ceil: "round up",
  round: "round to the nearest whole number",
  abs: "take the absolute value",
};

/** The step for a built-in function whose name alone would explain nothing. */
function builtInStep(name: string, args: string[]): string | undefined {
  if (name === "symbols") return `count each symbol shown by ${args.join()}`;
  if (name === "require") return `refuse the roll unless ${args.join(" and ")}`;
  if (name !== "pairs") return undefined;
  return `pair ${args.join(" with ")}, highest with highest, and list 1 where the first is higher, 0 for a tie and -1 where it is lower`;
}

/** The `x` of `round(x)`, as notation. */
function roundedIn(node: DiceNode): string | undefined {
  return node.type === "mathfunction" && node.op === "round" ? amount(node.expr) : undefined;
}

/** Games check their arguments with `@n = round(@n)` and `@n = clamp(round(@n), 1, 9)`, which steps would only obscure. */
function wholeNumberClaim({ left, mod, right }: Extract<DiceNode, { type: "check" }>): string | undefined {
  if (left.type !== "variable" || mod !== "=") return undefined;
  const name = amount(left);
  if (roundedIn(right) === name) return `${name} is a whole number`;
  if (right.type !== "call" || right.name !== "clamp" || right.args.length !== 3) return undefined;
  const [value, least, most] = right.args;
  return roundedIn(value) === name ? `${name} is a whole number from ${amount(least)} to ${amount(most)}` : undefined;
}

function inTurn(steps: string[]): string {
  return steps
    .map((step, index) => (!index ? step : step.startsWith("otherwise") ? `; ${step}` : `, then ${step}`))
    .join("");
}

function labelOf({ labels }: DiceNode): string {
  const text = labels?.filter(Boolean).join(", ");
  return text ? ` (${text})` : "";
}

export function stepsOf(root: DiceNode, functions: Functions): string[] {
  /** The named rolls that the roll itself has defined so far, by their names in lower case. */
  let inSight = new Map<string, Definition>();
  /** The host's named rolls that have been called. */
  const called = new Set<Definition>();

  /** A node as part of another step: the "2 six-sided dice" of "add 2 six-sided dice". */
  function phrase(node: DiceNode): string {
    if (node.type === "number" || node.type === "variable")
      return amount(node.labels ? { ...node, labels: [] } : node) + labelOf(node);
    const all = steps(node);
    return node.type === "die" && all.length === 1 ? all[0].replace("roll ", "") : `(${inTurn(all)})`;
  }

  /** A condition as something that is true or false: "@total is 7 or more". */
  function claim(node: DiceNode): string {
    if (node.type !== "check") return `${phrase(node)} is not 0`;
    const claimed = wholeNumberClaim(node) ?? `${phrase(node.left)} is ${condition(node.mod, phrase(node.right))}`;
    return claimed + labelOf(node);
  }

  /** An `if` with each `else if` after it, as a ladder of outcomes. */
  function ifSteps({ condition, yes, no }: tree.IfExpression, isElse = false): string[] {
    const isPlain = isElse || (condition.type === "check" && condition.left.type === "variable");
    return [
      ...(isPlain ? [] : steps(condition)),
      `${isElse ? "otherwise, " : ""}if ${isPlain ? claim(condition) : "that is not 0"}, take ${phrase(yes)}`,
      ...(no.type === "if" && !no.labels ? ifSteps(no, true) : [`otherwise take ${phrase(no)}`]),
    ];
  }

  /** A step for each of a group's modifiers, which work on an `item`. Then `summary`, unless the result is a count. */
  function groupModifierSteps(node: tree.ModGroupedRoll, item: string, summary: string): string[] {
    const modifiers = modifierSteps(node).flatMap((step) => step.modifiers);
    const isCounted = node.match?.count || modifiers.some((each) => each.type === "success" || each.type === "failure");
    return [
      ...modifiers.map((modifier) => describeModifier(modifier, item)),
      ...(isCounted || !summary ? [] : [summary]),
    ];
  }

  function oneMemberSteps(node: tree.GroupedRoll): string[] {
    const [member] = node.rolls;
    if (!node.mods?.length && !node.match) return steps(member);
    const diceTerms = termsOf(member).filter(isDiceTerm).length;
    if (member.type === "die" || !diceTerms)
      return [...steps(member), ...groupModifierSteps(node, diceTerms ? "die" : "total", "")];
    const pooled = `roll the dice of ${nodeNotation(member)} as one pool`;
    if (!isTested(node) || diceTerms > 1)
      return [pooled, ...groupModifierSteps(node, "die", "do the arithmetic with the dice kept")];
    return [`${pooled}, and do its arithmetic on each die alone`, ...groupModifierSteps(node, "result", "")];
  }

  function diceSteps(node: tree.FullRoll): string[] {
    // A second `u` adds nothing.
    const inOrder = modifierSteps(node).flatMap(({ modifiers }) => modifiers.find(isPlainUnique) ?? modifiers);
    const modifiers = [...inOrder, node.sort];
    return [
      `roll ${describeDice(node)}`,
      ...modifiers.flatMap((modifier) => (modifier ? describeModifier(modifier) : [])),
    ];
  }

  function definitionSteps({ name, parameters, body }: Definition): string[] {
    const takes = parameters.map(
      (each) => `@${each.name}${each.default ? ` (${phrase(each.default)} if left out)` : ""}`,
    );
    return [
      `define ${name}${takes.length ? `, which takes ${takes.join(", ")}` : ""}`,
      ...steps(body).map((step) => `in ${name}: ${step}`),
    ];
  }

  function callStep(node: tree.CallExpression): string {
    const key = node.name.toLowerCase();
    const known = inSight.has(key) ? undefined : (functions.get(node.name) ?? functions.get(key));
    const args = node.args.map(key === "require" && !known?.isHost ? claim : phrase);
    const hostDefinition = known?.definition?.();
    if (hostDefinition) called.add(hostDefinition);
    const definition = inSight.get(key) ?? hostDefinition;
    if (definition) {
      const given = args.map((arg, index) => {
        const parameter = definition.parameters[index];
        return parameter ? `${arg} for @${parameter.name}` : arg;
      });
      return `roll ${definition.name}${given.length ? ` with ${given.join(", ")}` : ""}`;
    }
    if (key === "dice") return `list the dice kept of ${args.join()}`;
    const step = known?.isHost ? undefined : builtInStep(key, args);
    return step ?? `work out ${node.name} of ${args.join(" and ") || "nothing"}`;
  }

  function programSteps({ bindings, expr }: tree.ProgramExpression): string[] {
    const outer = inSight;
    inSight = new Map(outer);
    const bound = bindings.flatMap((binding, index) => {
      for (const each of definitionsBeside(bindings, index)) inSight.set(each.name.toLowerCase(), definitionOf(each));
      const { name, expr, lazy, parameters } = binding;
      if (parameters) return definitionSteps(definitionOf(binding));
      // The variable of a `require` is there only because a statement needs one.
      if (!lazy && expr.type === "call" && /^require$/i.test(expr.name)) return steps(expr);
      return `let @${name} be ${phrase(expr)}, rolled ${lazy ? "at each use" : "once"}`;
    });
    const all = [...bound, ...steps(expr)];
    inSight = outer;
    return all;
  }

  function unlabelledSteps(node: DiceNode): string[] {
    switch (node.type) {
      case "number":
        return [`start with ${amount(node)}`];
      case "variable":
        return [`start with @${node.name}`];
      case "die":
        return diceSteps(node);
      case "expression":
      case "diceExpression":
        return [...steps(node.head), ...node.ops.map(({ op, tail }) => `${VERBS[op]} ${phrase(tail)}`)];
      case "negate":
        return [...steps(node.expr), "make the result negative"];
      case "mathfunction":
        return [...steps(node.expr), ROUNDINGS[node.op]];
      case "call":
        return [callStep(node), ...groupModifierSteps(node, "item", "")];
      case "inline":
        return steps(node.expr);
      case "group":
        if (node.names) return node.names.map((name, index) => `give ${name} as ${phrase(node.rolls[index])}`);
        if (isSeparate(node)) return node.rolls.map((roll) => `on its own: ${inTurn(steps(roll))}`);
        if (node.rolls.length === 1) return oneMemberSteps(node);
        return [
          `total each of: ${node.rolls.map(phrase).join("; ")}`,
          ...groupModifierSteps(node, "total", "add up the totals"),
        ];
      case "repeat":
        return [
          `${amount(node.count)} separate times: ${inTurn(steps(node.expr))}`,
          ...groupModifierSteps(node, "total", "add up the totals"),
        ];
      case "check":
        return [...steps(node.left), `succeed if the total is ${condition(node.mod, phrase(node.right))}`];
      case "if":
        return ifSteps(node);
      case "program":
        return programSteps(node);
    }
  }

  function steps(node: DiceNode): string[] {
    const all = unlabelledSteps(node);
    all[isChain(node) ? all.length - 1 : 0] += labelOf(node);
    return all;
  }

  const rolled = steps(root);
  const defined: string[] = [];
  // Explaining one named roll may add others to the set, and the loop reaches those too.
  for (const definition of called) defined.push(...definitionSteps(definition));
  return [...defined, ...rolled].map((step) => capitalised(flatten(step)));
}
