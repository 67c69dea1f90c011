// Finding and calling functions, built in or the host's.
import { DiceError, DiceRollError, invalidArgument } from "../errors";
import { hinted } from "../syntax/hints";
import type { CallExpression, MathFunctionExpression } from "../syntax/tree";
import { flatten, quote } from "../text";
import { BUILTINS, type DiceFunction, type Value } from "./builtins";
import { blame, notFinite } from "./run";

/** The host's own functions, by name. Each takes numbers and returns one. */
export type HostFunctions = Record<string, (...args: number[]) => number>;

export type Functions = Map<string, DiceFunction>;
export type Call = CallExpression | MathFunctionExpression;

/** `length` stops at a rest or default parameter, so only the source can say whether more arguments are welcome. */
const TAKES_MORE = /^[^(=]*\([^)]*(=|\.\.\.)|\barguments\b|\[native code]/;

export function withHostFunctions(host?: HostFunctions | null): Functions {
  if (!host) return BUILTINS;
  const own = Object.entries(host).map(([name, apply]): [string, DiceFunction] => {
    if (typeof apply !== "function") throw invalidArgument(`functions.${name} must be a function.`);
    return [
      name,
      { parameters: "n".repeat(apply.length) + (TAKES_MORE.test(`${apply}`) ? "*" : ""), apply, isHost: true },
    ];
  });
  // The host's come first for a search that ignores case, and last so as to replace a built-in one.
  return new Map([...own, ...BUILTINS, ...own]);
}

function nameOf(node: Call): string {
  return node.type === "call" ? node.name : node.op;
}

/** The function that a node calls, once its name and number of arguments are known to be right. */
export function findFunction(node: Call, functions: Functions): DiceFunction {
  const name = nameOf(node);
  const found =
    functions.get(name) ?? [...functions].find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
  if (!found) {
    const error = new DiceRollError("UNKNOWN_NAME", `There is no function called ${quote(name)}.`);
    throw hinted(error, { culprit: node, knownNames: [...functions.keys()] });
  }
  const given = node.type === "call" ? node.args.length : 1;
  const takesMore = found.parameters.endsWith("*");
  const needed = found.parameters.length - +takesMore;
  if (given === needed || (takesMore && given > needed)) return found;
  const count = `${takesMore ? "at least " : ""}${needed} argument${needed === 1 ? "" : "s"}`;
  throw blame(node, invalidArgument(`${quote(name)} takes ${count}, not ${given}.`));
}

/** Whether a function wants the argument at `index`, of `given`, as a list when it is one. */
export function wantsList({ parameters }: DiceFunction, index: number, given: number): boolean {
  return parameters[index] === "l" || (parameters[index] === "a" && given === 1);
}

export function checkLists(node: Call, { parameters }: DiceFunction, args: Value[]): void {
  if (!args.some((arg, index) => parameters[index] === "l" && typeof arg === "number")) return;
  throw blame(node, invalidArgument(`${quote(nameOf(node))} needs a list, such as \`{1,2,3}\` or \`4#1d6\`.`));
}

export function callFunction(
  node: Call,
  found: DiceFunction,
  args: Value[],
  work: { spend(steps: number): void },
): Value {
  let steps = found.size?.(...(args as number[])) ?? 0;
  for (const arg of args) if (typeof arg !== "number") steps += arg.length;
  work.spend(steps);
  const { apply } = found;
  let result: Value;
  try {
    result = apply(...(args as never[]));
  } catch (cause) {
    if (cause instanceof DiceError) throw cause;
    const reason = cause instanceof Error ? flatten(cause.message).replaceAll("`", "'") : "it threw.";
    throw Object.assign(blame(node, invalidArgument(`${quote(nameOf(node))} failed: ${reason}`)), { cause });
  }
  if (Array.isArray(result) && !found.isHost) return result;
  if (Number.isFinite(result)) return (result as number) + 0;
  throw notFinite(node, `${quote(nameOf(node))} did not give a finite number.`);
}
