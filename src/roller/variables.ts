// Variables: the host's, and those that `var` binds.
import { DiceError, DiceRollError, invalidArgument } from "../errors";
import { limitError } from "../limits";
import { hinted } from "../syntax/hints";
import type { DiceNode, ProgramExpression, VariableExpression } from "../syntax/tree";
import { quote } from "../text";
import { common } from "./results";
import type { ProgramRoll } from "./rollTypes";
import { blame, type Evaluate, type Run } from "./run";
import type { Compiled, Host, Scope } from "./scope";

/** Values for `@name`. A string is notation, rolled at each use. */
export type Variables = Readonly<Record<string, number | string>>;

/** What a variable holds: a result, or something to roll. */
export type Bound = { total: number; list?: number[] } | Compiled;

/** Levels of tree that count as one more level of nesting, so that nested notation cannot fill the stack. */
const HEIGHT_PER_LEVEL = 8;

/** What `var` has bound to a name, else what the host gave for it: exactly first, then ignoring case. */
function lookUp(node: VariableExpression, run: Run): Bound | number | string {
  const { bound, variables } = run;
  let name: string | undefined = node.name;
  if (!bound?.has(name) && !(variables && Object.hasOwn(variables, name))) {
    const folded: string = name.toLowerCase();
    const boundNames = [...(bound?.keys() ?? [])];
    run.spend(boundNames.length);
    run.foldedNames ??= new Map(
      Object.keys(variables ?? {})
        .reverse()
        .map((key) => [key.toLowerCase(), key]),
    );
    name = boundNames.find((key) => key.toLowerCase() === folded) ?? run.foldedNames.get(folded);
    if (name === undefined) {
      const error = new DiceRollError("UNKNOWN_NAME", `There is no variable called ${quote(node.name)}.`);
      throw hinted(error, { culprit: node, knownNames: [...boundNames, ...run.foldedNames.values()] });
    }
  }
  const held = bound?.get(name);
  if (held !== undefined) return held;
  const value = variables?.[name];
  if (typeof value === "string") return value;
  if (Number.isFinite(value)) return (value as number) + 0;
  throw blame(node, invalidArgument(`The variable ${quote(name)} must be a finite number or notation.`));
}

const reblamed = new WeakSet<DiceError>();

/** An error in a variable's notation points at the variable, since that notation is not in the text typed. */
function blameVariable(error: unknown, node: VariableExpression): unknown {
  if (!(error instanceof DiceError)) return error;
  if (!reblamed.has(error)) error.message = `In ${quote(`@${node.name}`)}: ${error.message}`;
  reblamed.add(error);
  error.input = undefined;
  return blame(node, error);
}

/** Gives `use` what a variable holds, one level deeper if that is notation. */
export function withVariable<Result>(
  node: VariableExpression,
  run: Run,
  host: Host,
  use: (held: Bound) => Result,
): Result {
  let held: Bound | number | string;
  try {
    held = lookUp(node, run);
  } catch (error) {
    // Checking notation without its variables cannot tell which there will be.
    if (run.dry && !run.variables && (error as DiceError).code === "UNKNOWN_NAME")
      return use({ total: NaN, list: [NaN] });
    throw error;
  }
  if (typeof held === "number") return use({ total: held });
  if (typeof held !== "string" && "total" in held) return use(held);
  const { depth } = run;
  try {
    // Charged as if parsed every time, so that no roll depends on what is in the cache.
    if (typeof held === "string") run.spend(held.length);
    const compiled = typeof held === "string" ? host.compiled(held) : held;
    const levels = 1 + Math.floor(compiled.height / HEIGHT_PER_LEVEL);
    if ((run.depth += levels) > run.limits.maxDepth) throw limitError("maxDepth", run.limits);
    run.spend(compiled.cost);
    return use(compiled);
  } catch (error) {
    throw blameVariable(error, node);
  } finally {
    run.depth = depth;
  }
}

export function compileVariable(node: VariableExpression, scope: Scope, givesList: boolean): Evaluate {
  const { name } = node;
  return (run) =>
    withVariable(node, run, scope.host, (held) => {
      if ("total" in held) {
        if (givesList) run.list = held.list;
        if (run.detailed) run.last = { type: "variable", name, ...common(held.total) };
        return held.total;
      }
      const value = (givesList ? (held.withList ??= scope.fresh(held.tree, true)) : held).evaluate(run);
      if (run.detailed) run.last = { type: "variable", name, expr: run.last, ...common(value) };
      return value;
    });
}

export function compileProgram(node: ProgramExpression, scope: Scope, givesList: boolean): Evaluate {
  const compileBinding = (expr: DiceNode): ((run: Run) => Bound) => {
    const evaluate = scope.compile(expr, true);
    return (run) => ({ total: evaluate(run), list: run.takeList() });
  };
  const bindings = node.bindings.map(({ name, expr, lazy }) => ({
    name,
    value: lazy ? scope.fresh(expr, false) : compileBinding(expr),
  }));
  const result = scope.compile(node.expr, givesList);
  scope.cost += bindings.length;
  return (run) => {
    const outer = run.bound;
    const bound = (run.bound = new Map(outer));
    const rolls: ProgramRoll["bindings"] = [];
    run.spend(bound.size);
    for (const { name, value } of bindings) {
      bound.set(name, typeof value === "function" ? value(run) : value);
      if (run.detailed && typeof value === "function") rolls.push({ name, roll: run.last });
    }
    const value = result(run);
    run.bound = outer;
    if (run.detailed) run.last = { type: "program", bindings: rolls, expr: run.last, ...common(value) };
    return value;
  };
}
