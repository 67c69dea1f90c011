// The rolls that stand directly inside a roll object.
import type { CallRoll, Roll } from "./rollTypes";

/** What a call evaluates, in order: its arguments and then, if it is of a named roll, any defaults and the body. */
export function evaluatedBy({ args, defaults = [], expr }: CallRoll): Roll[] {
  return expr ? [...args, ...defaults, expr] : args;
}

/** The rolls directly inside `roll`, in written order, apart from its `inputs`. */
export function partsOfRoll(roll: Roll): Roll[] {
  switch (roll.type) {
    case "number":
    case "roll":
    case "fateroll":
    case "fate":
    case "faces":
      return [];
    case "die":
      return [roll.count, roll.die, ...roll.rolls];
    case "expressionroll":
    case "diceexpressionroll":
    case "grouproll":
      return roll.dice;
    case "negate":
    case "mathfunction":
      return [roll.expr];
    case "call":
      return roll.list ? [...evaluatedBy(roll), roll.list] : evaluatedBy(roll);
    case "check":
      return [roll.left, roll.right];
    case "variable":
      return roll.expr ? [roll.expr] : [];
    case "if":
      return [roll.condition, roll.expr];
    case "program":
      return [...roll.bindings.map((binding) => binding.roll), roll.expr];
  }
}

/** The rolls of arguments that have no field of their own, such as the `1d2` of `3d6kh(1d2)`. */
export function inputsOf(roll: Roll): Roll[] | undefined {
  return roll.type === "die" || roll.type === "grouproll" ? roll.inputs : undefined;
}
