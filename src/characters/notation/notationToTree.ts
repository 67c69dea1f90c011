// Joins the parts of Dicelette's notation into one native tree, for the roller. A comparison becomes a check, and the
// bulk roll `3#1d20>10` a repeat of that check. The shared roll `1d20;&+5` becomes a program that binds `&` to `1d20`,
// and then gives `&` and `&+5` as separate results.
import { placesOf } from "../../dialects/shared/decimals";
import { fn } from "../../dialects/shared/nodes";
import type { Variables } from "../../roller/scope";
import { binding, number, program, root } from "../../syntax/build/expressions";
import { hasDice, partsOf } from "../../syntax/shape";
import type { DiceNode } from "../../syntax/tree";
import { FIRST_ROLL, type TotalComparison, type DiceletteNotation, type ParsedNotation, type Statement } from "./types";

/** Dicelette shows a total to two decimals, and compares what it shows. */
const DECIMALS = 2;
/** The variable that holds the `1d12` of `3#1d20>1d12`. */
const THRESHOLD = "_threshold";

/** The most decimal places that a variable's value can have. */
type DecimalPlacesOf = (variable: string) => number;

/**
 * A stat might have a fraction, so the parser reads `$d6` as `floor($)d6`, and truncates some thresholds. Now that the
 * stats are known, this drops the rounding of whole values, which would only clutter the printed roll.
 */
function withoutNeedlessRounding(tree: DiceNode, places: DecimalPlacesOf): DiceNode {
  function unwrapped(node: DiceNode): DiceNode {
    const isFloor = node.type === "mathfunction" && node.op === "floor";
    const operand = isFloor ? node.expr : node.type === "call" && node.name === "trunc" ? node.args[0] : undefined;
    return operand && placesOf(operand, places) === 0 ? operand : node;
  }
  for (const part of partsOf(tree)) {
    if (part.type === "check") part.right = unwrapped(part.right);
    if (part.type !== "die") continue;
    part.count = unwrapped(part.count);
    if (part.die.type === "mathfunction") part.die = unwrapped(part.die);
  }
  return tree;
}

function toTwoDecimals(value: DiceNode, places: DecimalPlacesOf): DiceNode {
  return hasDice(value) && placesOf(value, places) > DECIMALS ? fn("toFixed", value, number(DECIMALS)) : value;
}

function withComparison(left: DiceNode, comparison: TotalComparison | undefined): DiceNode {
  return comparison ? { type: "check", left, mod: comparison.mod, right: comparison.value } : left;
}

function diceletteTree(notation: DiceletteNotation, places: DecimalPlacesOf): DiceNode {
  const total = ({ value }: Statement): DiceNode => toTwoDecimals(value, places);
  switch (notation.type) {
    case "single":
      return withComparison(total(notation.statement), notation.statement.threshold);
    case "bulk": {
      const { count, statement } = notation;
      const { threshold } = statement;
      const repeated = (each?: TotalComparison): DiceNode => ({
        type: "repeat",
        count,
        expr: withComparison(total(statement), each),
      });
      if (!threshold || !hasDice(threshold.value)) return repeated(threshold);
      // Every roll faces the same threshold, so its dice are rolled once.
      const shared: TotalComparison = { ...threshold, value: { type: "variable", name: THRESHOLD } };
      return program(binding(THRESHOLD, threshold.value, false), [], repeated(shared));
    }
    case "shared": {
      const { first, hidesFirst, later } = notation;
      const firstTotal = total(first);
      const inner: DecimalPlacesOf = (name) => (name === FIRST_ROLL ? placesOf(firstTotal, places) : places(name));
      const shown = hidesFirst ? [] : [withComparison({ type: "variable", name: FIRST_ROLL }, first.threshold)];
      const rest = later.map(({ value, threshold }) => withComparison(toTwoDecimals(value, inner), threshold));
      const parts: DiceNode = { type: "group", rolls: [...shown, ...rest], separate: true };
      return program(binding(FIRST_ROLL, firstTotal, false), [], parts);
    }
  }
}

/** The second comparison of `1d20>10>1d12` is left out of the tree. `applyOpposition` rolls it afterwards. */
export function notationToTree(notation: ParsedNotation, variables: Variables): DiceNode {
  if (notation.type === "native") return notation.tree;
  const places: DecimalPlacesOf = (name) => (Number.isInteger(variables[name]) ? 0 : Infinity);
  const tree = withoutNeedlessRounding(diceletteTree(notation, places), places);
  return root(tree, { type: "comment", text: notation.comment ?? "" });
}
