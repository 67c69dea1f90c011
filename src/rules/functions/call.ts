// Calling a function on arguments that are already evaluated.
import { DiceError, invalidArgument } from "../../errors";
import { rollProblem } from "../../messages/roll";
import { flatten } from "../../text";
import { blame } from "../../syntax/mistakes/clues";
import { notFinite } from "../arithmetic";
import type { DiceFunction, Value } from "./define";
import { nameOf, type Call } from "./find";

/** Whether a function wants the argument at `index`, of `given`, as a list when it is one. */
export function wantsList(found: DiceFunction, index: number, given: number): boolean {
  const parameter = found.parameters[index];
  return parameter === "list" || parameter === "dice" || (parameter === "either" && given === 1);
}

/** Throws unless `isList` holds for each argument that must be a list. */
export function checkLists(node: Call, { parameters }: DiceFunction, isList: (index: number) => boolean): void {
  if (parameters.every((parameter, index) => parameter !== "list" || isList(index))) return;
  throw blame(node, invalidArgument(rollProblem("needsList", { name: nameOf(node) })));
}

export function callFunction(
  node: Call,
  found: DiceFunction,
  args: Value[],
  work: { spend(steps: number): void },
): Value {
  const name = nameOf(node);
  checkLists(node, found, (index) => typeof args[index] !== "number");
  let steps = found.size?.(...args) ?? 0;
  for (const arg of args) if (typeof arg !== "number") steps += arg.length;
  work.spend(steps);
  // Taken off its definition, which the host's function must not get as `this`.
  const { apply } = found;
  let result: Value;
  try {
    result = apply(...args);
  } catch (cause) {
    if (cause instanceof DiceError) throw found.isHost ? cause : blame(node, cause);
    const said = cause instanceof Error ? flatten(cause.message).replaceAll("`", "'") : "?";
    throw Object.assign(blame(node, invalidArgument(rollProblem("functionFailed", { name, cause: said }))), { cause });
  }
  if (Array.isArray(result) && !found.isHost) return result;
  if (typeof result === "boolean") return Number(result);
  if (Number.isFinite(result)) return (result as number) + 0;
  throw notFinite(node, rollProblem("functionNotFinite", { name }));
}
