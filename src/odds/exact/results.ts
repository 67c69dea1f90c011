// The cases of a node whose result may be more than a number: a list such as `dice(4d6)`, or text such as
// `if 1d20>=10 then "hit" else "miss"`. `Calculation` has the methods for totals, and these are their counterparts.
import { withVariable } from "../../roller/evaluate/variables";
import { needsWritingOut, withVariablesWrittenOut } from "../../roller/evaluate/writtenOut";
import { tallyOf } from "../../rules/tally";
import { isGroupLike, isPooled, returnsList } from "../../syntax/shape";
import type { CallExpression, DiceNode, FullRoll, GroupedRoll } from "../../syntax/tree";
import { textsOf } from "../outline";
import type { Context } from "./context";
import { namedRollCases } from "./definitions/calls";
import { dependsOnOrder, distinct, wantsOnlyTotal, withoutList, type Demand } from "./lists/demand";
import { hoisted, isDiceCall } from "./lists/hoisting";
import { joinedDice, opposedPoolsOf, poolNodesOf } from "./lists/joined";
import { opposedCases, poolCases } from "./lists/pools";
import { symbolCases } from "./lists/symbols";
import { casesGivenAll, casesOfTotals, CaseTally, mixedCases, certain, type Cases } from "./pmf/cases";
import { programCases } from "./variables/programs";
import { NoMethod } from "./work";

/** A term's result is text if it keeps just one die, and that shows a text face. */
function textDieCases(node: FullRoll, context: Context): Cases | undefined {
  const { count, die, mods, stages } = node;
  if (die.type !== "faces" || !textsOf(node).length || tallyOf(node) !== "sum") return undefined;
  if (count.type !== "number" || mods?.length || stages?.length || die.lazy || node.signed) throw new NoMethod();
  if (Math.round(count.value) !== 1) return undefined;
  const weights = die.faces.map((_, index) => die.weights?.[index] ?? 1);
  const allWeight = weights.reduce((sum, weight) => sum + weight, 0);
  const tally = new CaseTally(context.work);
  die.faces.forEach((face, index) => {
    if (face.type !== "text" && face.type !== "number") throw new NoMethod();
    const result = face.type === "text" ? { total: 0, text: face.text } : { total: face.value + 0 };
    if (weights[index] > 0) tally.add({ result, probability: weights[index] / allWeight });
  });
  return allWeight > 0 ? { all: tally.all(), combinations: context.oddsOf(node).combinations } : undefined;
}

function callCases(node: CallExpression, demands: Demand[], context: Context): Cases | undefined {
  const found = context.run.functionOf(node);
  if (found.definition) return namedRollCases(node, demands, context);
  if (found.parameters[0] === "symbols") return symbolCases(node, demands, context);
  if (!returnsList(node)) return undefined;
  if (found.isHost) throw new NoMethod();
  const opposed = opposedPoolsOf(node, context);
  if (opposed && !demands.some(dependsOnOrder)) return opposedCases(node.name.toLowerCase(), opposed, demands, context);
  if (!isDiceCall(node, context) || node.mods?.length || node.match) {
    return context.casesOf(context.rewritten(node, hoisted), demands);
  }
  const [arg] = node.args;
  if (arg.type === "variable") {
    return withVariable(arg, context.run, (held) => {
      if (!("tree" in held)) throw new NoMethod();
      return context.casesOf({ ...node, args: [held.tree] }, demands);
    });
  }
  return context.casesOf(context.rewritten(node, joinedDice), demands);
}

/** A one-member group is a list of one item, unless that member is a variable that holds a list. */
function pooledCases(node: GroupedRoll, demands: Demand[], context: Context): Cases {
  if (needsWritingOut(node, context.run)) return context.casesOf(withVariablesWrittenOut(node, context.run), demands);
  return casesGivenAll([context.oddsOf(node)], ([total]) => certain({ total, list: [total] }));
}

function listOrTextCases(node: DiceNode, demands: Demand[], context: Context): Cases | undefined {
  const { work } = context;
  const pools = poolNodesOf(node, context);
  if (pools) return poolCases(pools, demands, context);
  switch (node.type) {
    case "die":
      return textDieCases(node, context);
    case "if": {
      const isTrue = context.oddsOf(node.condition).map((value) => +(value !== 0));
      return casesGivenAll([isTrue], ([value]) => context.casesOf(value ? node.yes : node.no, demands));
    }
    case "program":
      return programCases(node, demands, context);
    case "variable":
      return withVariable(node, context.run, (held) =>
        "tree" in held ? context.casesOf(held.tree, demands) : certain(held),
      );
    case "inline": {
      // It passes on text and parts, but not a list.
      const { all, combinations, areOnlyTotals } = context.casesOf(node.expr, distinct(demands.map(withoutList)));
      if (areOnlyTotals) return undefined;
      return mixedCases(all, combinations, ({ result }) => certain({ ...result, list: undefined }), work);
    }
    case "call":
      return callCases(node, demands, context);
    case "group":
    case "repeat":
      if (node.type === "group" && isPooled(node)) return pooledCases(node, demands, context);
      return context.casesOf(context.rewritten(node, hoisted), demands);
    case "number":
    case "expression":
    case "diceExpression":
    case "negate":
    case "mathfunction":
    case "check":
      return undefined;
  }
}

export function casesByMethod(node: DiceNode, demands: Demand[], context: Context): Cases {
  // A list of which only the total is wanted is not worth building.
  const isSummed = isGroupLike(node) && wantsOnlyTotal(demands);
  const rich =
    isSummed || !context.dependencies.mayBeListOrText(node) ? undefined : listOrTextCases(node, demands, context);
  return rich ?? casesOfTotals(context.oddsOf(node));
}
