// Rewrites a function of lists so that it has no dice of its own. `max(counts(dice(7d10)))` becomes
// `var a = dice(7d10); var b = counts(@a); max(@b)`. The odds of variables then do the rest: they find the cases of
// each list, and the roller evaluates the function on each case. So no list function needs a method of its own.
import { findFunction } from "../../../rules/functions/find";
import { hasNamedParts, isPooled, isTested } from "../../../syntax/shape";
import type * as tree from "../../../syntax/tree";
import type { DiceNode } from "../../../syntax/tree";
import type { Context } from "../context";
import { changesWorth } from "../dice/term";
import { inPlaceOf } from "../copies";
import { bindAround } from "../variables/narrowing";
import { NoMethod, SLOW_STEP } from "../work";

type Listed = tree.CallExpression | tree.GroupedRoll | tree.RepeatedRoll;

export function isDiceCall(node: DiceNode, { engine }: Context): boolean {
  return node.type === "call" && findFunction(node, engine.functions).parameters[0] === "dice";
}

/** A tree with the same results as `node`, in which it has no dice of its own left. */
export function hoisted(node: Listed, context: Context): DiceNode {
  const bindings: tree.Binding[] = [];
  function hoist(part: tree.Operand): DiceNode {
    if (part.type === "lazy") throw new NoMethod();
    const { names, rollsDice } = context.dependencies.readBy(part);
    return rollsDice || names.length ? bound(part) : part;
  }
  function bound(part: DiceNode): DiceNode {
    // No name that can be typed holds a closing brace.
    const name = `}${bindings.length}`;
    bindings.push({ type: "var", name, expr: part });
    return { type: "variable", name };
  }

  context.work.spend(20 * SLOW_STEP);
  const around = (body: Listed): DiceNode =>
    bindings.reduceRight((rest: DiceNode, binding) => bindAround(binding, rest), inPlaceOf(node, body));
  if (hasNamedParts(node)) return around({ ...node, rolls: node.rolls.map(hoist) });
  const { mods, match, ...bare } = node;
  // Numbers are bound first, so that they are known when it is asked what is wanted of the lists.
  const modifiers = {
    mods: mods?.map((modifier) =>
      "selectors" in modifier
        ? { ...modifier, selectors: modifier.selectors.map((each) => ({ ...each, expr: hoist(each.expr) })) }
        : { ...modifier, expr: hoist(modifier.expr) },
    ),
    match: match && { ...match, min: hoist(match.min), expr: match.expr && hoist(match.expr) },
  };
  // A list with modifiers becomes `{@list}` with those modifiers, so that the list is asked only what they need.
  const body: Listed =
    node.type === "call" && !isDiceCall(node, context) && !mods?.length && !match
      ? { ...node, ...modifiers, args: node.args.map(hoist) }
      : // `{@list}kh1` keeps one item, but `{{1,2}}kh1` keeps the whole group. So even a constant list is bound.
        { type: "group", ...modifiers, rolls: [bound(inPlaceOf(node, bare))] };
  return around(body);
}

/**
 * A quicker roll with the same total, if there is one: `4d6` for `dice(4d6)`, and `{1d6,1d8}kh1` for `max({1d6,1d8})`.
 */
export function asPlainRoll(node: tree.CallExpression, context: Context): DiceNode | undefined {
  const [arg] = node.args;
  const name = node.name.toLowerCase();
  if (node.args.length !== 1 || findFunction(node, context.engine.functions).isHost) return undefined;
  if (name === "dice") {
    if (arg.type !== "die" || isTested(arg) || arg.match || arg.die.type === "faces" || changesWorth(arg))
      return undefined;
    // As a group's modifier, `kah1` would also rank the dice that the term has dropped, which are not in its list.
    if (node.mods?.some(({ type }) => type === "keepOfAll" || type === "dropOfAll")) return undefined;
    return node.mods?.length || node.match ? { type: "group", rolls: [arg], mods: node.mods, match: node.match } : arg;
  }
  const isList =
    (arg.type === "group" && !arg.names) || arg.type === "repeat" || (arg.type === "call" && isDiceCall(arg, context));
  if (!isList || arg.match || isTested(arg)) return undefined;
  if (name === "sum") return arg;
  const hasSeveral =
    arg.type === "group"
      ? arg.rolls.length > 1 && !isPooled(arg)
      : arg.type === "repeat" && arg.count.type === "number" && arg.count.value >= 1;
  if (!/^(min|max)/.test(name) || !hasSeveral || arg.mods) return undefined;
  return {
    ...arg,
    mods: [{ type: "keep", highlow: name.startsWith("max") ? "h" : "l", expr: { type: "number", value: 1 } }],
  };
}
