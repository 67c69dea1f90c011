// What `dice(…)` sees of its argument.
import { invalidArgument } from "../../errors";
import { rollProblem } from "../../messages/roll";
import { blame } from "../../syntax/mistakes/clues";
import type { DiceNode } from "../../syntax/tree";
import { partsOfRoll } from "../rollParts";
import type { Roll } from "../rollTypes";

/** The rolls whose dice are this one's: not those of a count, a modifier's argument or a condition. */
function partsOfValue(roll: Roll): Roll[] {
  if (roll.type === "die") return roll.rolls;
  return roll.type === "if" ? [roll.expr] : partsOfRoll(roll);
}

function addFaces(faces: number[], roll: Roll, call: DiceNode): number[] {
  if (!roll.valid) return faces;
  if (roll.type === "roll" || roll.type === "fateroll") {
    if (roll.text !== undefined) throw blame(call, invalidArgument(rollProblem("listOfText")));
    faces.push(roll.roll);
  } else if (roll.type === "call" && roll.list) {
    for (const item of roll.list.dice) if (item.valid) faces.push(item.total ?? item.value);
  } else for (const part of partsOfValue(roll)) addFaces(faces, part, call);
  return faces;
}

/** The faces of the kept dice in `roll`, which is the argument of `call`. */
export function keptDice(roll: Roll, call: DiceNode): number[] {
  if (roll.type !== "variable" || roll.expr) return addFaces([], roll, call);
  if (roll.items) return roll.items;
  throw blame(call, invalidArgument(rollProblem("onlyTotal", { name: roll.name })));
}
