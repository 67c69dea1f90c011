// What can be known about a die without rolling it: which values it can show, and whether they meet a compare point. No
// face of `3d6` meets `>=15`, so `validate` can warn of that test, and the casual dialect can apply it to the total.
import { meets } from "../rules/comparison";
import { sideCount } from "../rules/die";
import type { CompareOperation, FullRoll, Operand } from "../syntax/tree";

/** The values that one die can have: a run of whole numbers, or a list. */
export type FaceValues = { low: number; high: number } | number[];

/** Gives a node's value if that needs no dice, and otherwise NaN. */
export type Constant = (node: Operand) => number;

const MOST_LISTED_FACES = 100;

/** The values of the faces of one of these dice. Undefined if they depend on a roll, or are too many to list. */
export function faceValuesOf(term: FullRoll, constant: Constant): FaceValues | undefined {
  const { die } = term;
  if (die.type === "fate") return { low: -1, high: 1 };
  if (die.type !== "faces") {
    const high = sideCount(constant(die), term);
    return high > 0 ? { low: 1, high } : undefined;
  }
  if (die.faces.length > MOST_LISTED_FACES) return undefined;
  const values = die.faces.map((face) => (face.type === "text" ? 0 : face.type === "spread" ? NaN : constant(face)));
  return values.some(isNaN) ? undefined : values;
}

/** The values that a count of successes sees. Undefined if a modifier can give a die a value that is no face. */
export function testedValuesOf(dice: FullRoll, constant: Constant): FaceValues | undefined {
  const changesValues =
    dice.stages || dice.mods.some((each) => /^(compound|penetrate|min|max|replace)$/.test(each.type));
  return changesValues ? undefined : faceValuesOf(dice, constant);
}

/** Whether none, some or all of `values` meet a compare point. It is also "some" when that cannot be known. */
export function shareMeeting(
  values: FaceValues | undefined,
  mod: CompareOperation | null,
  target: number,
): "none" | "some" | "all" {
  if (!values || isNaN(target)) return "some";
  // In a run of whole numbers the answer changes only at the target, so its neighbours and the two ends are enough.
  const samples = Array.isArray(values)
    ? values
    : [values.low, values.high, Math.floor(target), Math.ceil(target)].filter(
        (value) => value >= values.low && value <= values.high,
      );
  const met = samples.filter((value) => meets(value, mod, target)).length;
  return met === 0 ? "none" : met === samples.length ? "all" : "some";
}
