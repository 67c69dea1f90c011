// Roll objects: plain JSON, with the names and shapes of dice-roller-parser wherever that has them.
import type { CompareOperation, DiceGroupMathOperation, MathFunction, MathOperation } from "../syntax/tree";

export type CriticalType = "success" | "failure" | null;

/** Any roll object. `roll` returns one. */
export type Roll =
  | NumberRoll
  | DiceRollResult
  | DieRoll
  | FateDieRoll
  | SidesRoll
  | ExpressionRoll
  | DiceExpressionRoll
  | NegateRoll
  | MathFunctionRoll
  | CallRoll
  | GroupRoll
  | CheckRoll
  | VariableRoll
  | IfRoll
  | ProgramRoll;

export type RollType = Roll["type"];

/** What every roll object has. */
export interface RollBase {
  type: RollType;
  /** The total, or the score if this was tested. */
  value: number;
  /** Whether this was tested for success, not whether it succeeded. */
  success: boolean;
  /** False when dropped or rerolled. */
  valid: boolean;
  /** As in dice-roller-parser. Arrays are already in order, so prefer the index. */
  order: number;
  /** The comment if there is one, else the labels joined with spaces. */
  label?: string;
  labels?: string[];
  comment?: string;
  /** On a tested member of a group, its total before the test. */
  total?: number;
  /** The modifier that dropped this, such as "kh3". */
  droppedBy?: string;
  /** On a member of a group, whether it is part of a match. */
  inMatch?: boolean;
  /** The result, where that is text: a text die's face, or a word such as `"hit"`. It is worth 0. */
  text?: string;
  /** The numbers in this roll, where it was used as a list. */
  items?: number[];
  /** The parts of a result that has several, by name. `value` is then the first number and `text` the first text. */
  results?: Results;
}

export type Results = Record<string, number | string>;

export interface NumberRoll extends RollBase {
  type: "number";
  root?: boolean;
}

/** A dice term, such as `4d6kh3`. */
export interface DiceRollResult extends RollBase {
  type: "die";
  count: Roll;
  die: Roll;
  /** In the order rolled unless sorted. An extra die follows the one that caused it, or under `!w{…}` comes last. */
  rolls: (DieRoll | FateDieRoll)[];
  /** Whether `value` is a number of matches. */
  matched: boolean;
  /** The term in canonical notation. Only rolls stored by dice-roller-parser lack it. */
  notation?: string;
  /** The rolls of computed faces and modifiers' arguments, such as the `(1d3)` of `4d6kh(1d3)`, as they were made. */
  inputs?: Roll[];
  /** On a term written with `±`: `count` and `die` once rounded away from zero. A negative count negated the total. */
  thrown?: { count: number; sides: number };
}

export interface DieRollBase extends RollBase {
  /** What the die shows after compounding, penetration, replacement and clamps. */
  roll: number;
  matched: boolean;
  critical?: CriticalType;
  /** The face first drawn, where that is not `roll`. */
  natural?: number;
  /** What each draw added to a compounded die. */
  parts?: number[];
  /** What this die showed before `reroll` drew it again, oldest first. */
  previous?: (number | string)[];
  /** The modifier that rerolled this die, such as "r<2". */
  rerolledBy?: string;
  /** The modifier that made this die explode, such as "!". */
  explodedBy?: string;
  /** In a sorted term, this die's index before the sort. */
  position?: number;
  /**
   * On an extra die or a replacement. `cause` is the index of the die that it followed from, before any sort, and `draw`
   * is how many draws that die had caused already.
   */
  origin?: { cause: number; draw: number };
}

export interface DieRoll extends DieRollBase {
  type: "roll";
  /** The number of sides. */
  die: number;
  critical: CriticalType;
}

export interface FateDieRoll extends DieRollBase {
  type: "fateroll";
}

/** The `die` of a term whose sides are not one number: Fate dice, or custom or lazy faces. */
export interface SidesRoll extends RollBase {
  type: "fate" | "faces";
}

export interface GroupedRollBase extends RollBase {
  dice: Roll[];
}

export interface ExpressionRoll extends GroupedRollBase {
  type: "expressionroll";
  ops: MathOperation[];
}

export interface DiceExpressionRoll extends GroupedRollBase {
  type: "diceexpressionroll";
  ops: DiceGroupMathOperation[];
}

export interface GroupRoll extends GroupedRollBase {
  type: "grouproll";
  /** The group's modifiers in canonical notation, if it has any. */
  modifiers?: string;
  /** Whether `value` is a number of matches. */
  matched?: boolean;
  /** Whether the members are the separate results of a repeat or the items of a list. */
  separate?: boolean;
  /** Whether the members are separate rolls, written `a; b`, whose sum means little. */
  statements?: boolean;
  /** On a result of several parts, the name of each member. */
  names?: string[];
  /** The rolls of a computed number of repeats and of modifiers' arguments, as they were made. */
  inputs?: Roll[];
}

export interface NegateRoll extends RollBase {
  type: "negate";
  expr: Roll;
}

export interface MathFunctionRoll extends RollBase {
  type: "mathfunction";
  op: MathFunction;
  expr: Roll;
}

export interface CallRoll extends RollBase {
  type: "call";
  name: string;
  args: Roll[];
  /** The list that the function returned, if it returns one. */
  list?: GroupRoll;
  /** On a call of a named roll: the roll of its body. */
  expr?: Roll;
  /** On such a call: the names that its body knows `args`, and then `defaults`, by. */
  parameters?: string[];
  /** On such a call: the rolls of the defaults for the arguments that it left out. */
  defaults?: Roll[];
}

export interface CheckRoll extends RollBase {
  type: "check";
  left: Roll;
  mod: CompareOperation;
  right: Roll;
  passed: boolean;
}

export interface VariableRoll extends RollBase {
  type: "variable";
  name: string;
  /** The roll that this use made, when the variable holds notation. */
  expr?: Roll;
}

export interface IfRoll extends RollBase {
  type: "if";
  condition: Roll;
  /** The branch that was taken. */
  expr: Roll;
}

export interface ProgramRoll extends RollBase {
  type: "program";
  /** The roll of each `var` that is not lazy. */
  bindings: { name: string; roll: Roll }[];
  expr: Roll;
}
