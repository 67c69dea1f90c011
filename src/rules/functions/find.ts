// Which function a name means: the host's, or a built-in one.
import { DiceRollError, checkedFunction, invalidArgument } from "../../errors";
import { rollProblem } from "../../messages/roll";
import { blame, withClues } from "../../syntax/mistakes/clues";
import type { Game } from "../../syntax/Game";
import type { DefinitionBinding } from "../../syntax/shape";
import type { Binding, CallExpression, MathFunctionExpression } from "../../syntax/tree";
import { define, type Definition, type DiceFunction } from "./define";
import { LIST_FUNCTIONS } from "./lists";
import { MATH_FUNCTIONS } from "./math";

/** The host's own functions, by name. Each takes numbers and returns one. */
export type HostFunctions = Record<string, (...args: number[]) => number>;
/** `HostFunctions` of which some may return a boolean, which counts as 1 or 0. */
export type GivenFunctions = Record<string, (...args: number[]) => number | boolean>;

/** The host's come first. Built-in names are in lower case. */
export type Functions = Map<string, DiceFunction>;
export type Call = CallExpression | MathFunctionExpression;

export const BUILTINS: Functions = /*#__PURE__*/ new Map(Object.entries({ ...MATH_FUNCTIONS, ...LIST_FUNCTIONS }));

/** `length` stops at a rest or default parameter, so only the source can say whether more arguments are welcome. */
const TAKES_MORE = /^[^(=]*\([^)]*(=|\.\.\.)|\barguments\b|\[native code]/;

export function withHostFunctions(host?: GivenFunctions | null): Functions {
  if (!host) return BUILTINS;
  const own = Object.entries(host).map(([name, apply]): [string, DiceFunction] => {
    checkedFunction(apply, `functions.${name}`);
    const parameters = new Array<"number">(apply.length).fill("number");
    return [
      name,
      define(parameters, apply as (...args: number[]) => number, {
        takesMore: TAKES_MORE.test(`${apply}`),
        isHost: true,
      }),
    ];
  });
  // A key keeps its first place and its last value.
  return new Map([...own, ...BUILTINS, ...own]);
}

/** The parser gives some built-in functions a meaning of their own, and other named rolls rely on the rest. */
export function checkNotBuiltIn(name: string, binding?: Binding): string {
  if (!BUILTINS.has(name.toLowerCase())) return name;
  throw withClues(invalidArgument(rollProblem("builtInName", { name })), { culprit: binding });
}

export function definitionOf({ name, parameters = [], expr: body }: Binding): Definition {
  const written = parameters.map((each) => (each.default ? `[${each.name}]` : each.name));
  return { name, parameters, body, usage: `${name}(${written.join(", ")})` };
}

export function namedRoll(definition: () => Definition, game?: Game): DiceFunction {
  return { parameters: [], apply: () => 0, definition, game };
}

/** The named roll that a `var` with parameters defines. */
export function definedAs(binding: DefinitionBinding): DiceFunction {
  checkNotBuiltIn(binding.name, binding);
  let known: Definition | undefined;
  return namedRoll(() => (known ??= definitionOf(binding)));
}

export function nameOf(node: Call): string {
  return node.type === "call" ? node.name : node.op;
}

export function argumentsOf(node: Call): CallExpression["args"] {
  return node.type === "call" ? node.args : [node.expr];
}

function ignoringCase(name: string, functions: Functions): DiceFunction | undefined {
  for (const [known, found] of functions) {
    if (!found.isHost) break;
    if (known.toLowerCase() === name) return found;
  }
  return functions.get(name);
}

function checkArguments(node: Call, { name, parameters, usage }: Definition): void {
  const given = argumentsOf(node).length;
  if (given === parameters.length || parameters[given]?.default) return;
  throw blame(node, invalidArgument(rollProblem("badArguments", { name, usage })));
}

/**
 * The function that a node calls, once its name and number of arguments are known to be right. `local` has the named
 * rolls that the roll itself has defined, by their names in lower case.
 */
export function findFunction(node: Call, functions: Functions, local?: Functions): DiceFunction {
  const name = nameOf(node);
  const found = local?.get(name.toLowerCase()) ?? functions.get(name) ?? ignoringCase(name.toLowerCase(), functions);
  if (!found) {
    const error = new DiceRollError("UNKNOWN_NAME", rollProblem("unknownFunction", { name }));
    throw withClues(error, { culprit: node, knownNames: [...(local?.keys() ?? []), ...functions.keys()] });
  }
  if (found.definition) {
    checkArguments(node, found.definition());
    return found;
  }
  const given = argumentsOf(node).length;
  const needed = found.parameters.length;
  if (given === needed || (found.takesMore && given > needed)) return found;
  const reason = found.takesMore ? "tooFewArguments" : "argumentCount";
  throw blame(node, invalidArgument(rollProblem(reason, { name, needed, given })));
}
