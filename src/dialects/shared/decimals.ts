// Works out how many decimal places a value can have. Avrae cuts every total to a whole number, but `1d20+5` is whole
// already, so its translation needs no `trunc(…)` around it. Where in doubt, the answer is infinity.
import { isTest } from "../../syntax/shape";
import type { DiceNode, FullRoll, MathOperation } from "../../syntax/tree";
import { rangeOf } from "./range";

/** The places of the value that a variable holds. */
type PlacesOfVariable = (name: string) => number;

const GIVES_WHOLE = /^(trunc|roundAway|sign|any|all)$/;
const KEEPS_PLACES = /^(min|max|mod|modOrSelf|clamp)$/;
const MOST_PLACES = 4;

function placesIn(value: number): number {
  for (let places = 0; places <= MOST_PLACES; places++) if (Number(value.toFixed(places)) === value) return places;
  return Infinity;
}

/** The places of a value that has `left` places, once `op` has been applied to it with `tail`. */
function placesAfter(left: number, op: MathOperation, tail: DiceNode, placesOfVariable: PlacesOfVariable): number {
  const right = placesOf(tail, placesOfVariable);
  switch (op) {
    case "+":
    case "-":
    case "%":
      return Math.max(left, right);
    case "*":
      return left + right;
    case "/":
      return tail.type === "number" ? left + placesIn(1 / tail.value) : Infinity;
    case "**":
      return left === 0 && right === 0 && rangeOf(tail)[0] >= 0 ? 0 : Infinity;
  }
}

/** The numbers that `min`, `max`, `v` and `score` can make a term's dice worth, such as the 2.5 of `4d6min(2.5)`. */
function givenValues({ mods, stages = [] }: FullRoll): DiceNode[] {
  return [...mods, ...stages.flat()].flatMap((each) =>
    each.type === "min" || each.type === "max" || each.type === "score"
      ? (each.expr ?? [])
      : each.type === "replace"
        ? each.to
        : [],
  );
}

/** The most decimal places that a node can have. The faces of the dice in these dialects are all whole. */
export function placesOf(node: DiceNode, placesOfVariable: PlacesOfVariable = () => Infinity): number {
  const mostPlaces = (nodes: DiceNode[]): number =>
    nodes.reduce((places, each) => Math.max(places, placesOf(each, placesOfVariable)), 0);
  if ("mods" in node && node.mods?.some(isTest)) return 0;
  switch (node.type) {
    case "number":
      return placesIn(node.value);
    case "die":
      return node.targets ? 0 : mostPlaces(givenValues(node));
    case "check":
      return 0;
    case "expression":
    case "diceExpression":
      return node.ops.reduce(
        (left, { op, tail }) => placesAfter(left, op, tail, placesOfVariable),
        mostPlaces([node.head]),
      );
    case "mathfunction":
      return node.op === "abs" ? mostPlaces([node.expr]) : 0;
    case "negate":
    case "inline":
    case "repeat":
      return mostPlaces([node.expr]);
    case "group":
      return mostPlaces(node.rolls);
    case "if":
      return mostPlaces([node.yes, node.no]);
    case "call":
      if (node.name === "pow" && node.args.length === 2) {
        return placesAfter(mostPlaces([node.args[0]]), "**", node.args[1], placesOfVariable);
      }
      return GIVES_WHOLE.test(node.name) ? 0 : KEEPS_PLACES.test(node.name) ? mostPlaces(node.args) : Infinity;
    case "variable":
      return placesOfVariable(node.name);
    case "program": {
      const bound = new Map<string, number>();
      const inner: PlacesOfVariable = (name) => bound.get(name) ?? placesOfVariable(name);
      for (const { name, expr } of node.bindings) bound.set(name, placesOf(expr, inner));
      return placesOf(node.expr, inner);
    }
  }
}

export function isWhole(node: DiceNode): boolean {
  return placesOf(node) === 0;
}
