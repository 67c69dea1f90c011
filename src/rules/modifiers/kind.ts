// What each file in this folder defines.
import type { CompareOperation, DiceNode, Modifier, Operand } from "../../syntax/tree";
import type { Die } from "../die";
import type { Entry, Pool } from "../pool";
import type { Rule } from "../rule";

// Modifiers run in these phases, whatever the order they were written in. Those before SCORE run for each stage.
export const CHAIN = 0;
export const UNIQUE = 1;
export const ADJUST = 2;
export const SELECT = 3;
export const SCORE = 4;
export const MARK = 5;
export const MATCH = 6;
export const SORT = 7;

/** What a modifier needs of the roll under way. */
export interface Table {
  readonly pool: Pool;
  spend(steps: number): void;
  /** Draws onto the pool, as an extra die or a replacement if there is a `cause`. The caller has spent the step. */
  rollDie(die: Die, cause?: Entry): Entry;
  /** Draws a die for each of `causes`, none of which waits on the face of another. */
  rollRound(die: Die, causes: Entry[]): void;
}

/** Prints a modifier's argument. Without `maySign`, a negative number goes in parentheses. */
export type PrintArgument = (node: Operand, maySign?: boolean) => string;

/** Tests of what a stored modifier holds. */
export interface Tests {
  node(node: DiceNode): boolean;
  /** With `isOptional`, there need be no value. */
  comparePoint(point: Point, isOptional?: boolean): boolean;
}

export interface Point {
  mod?: CompareOperation | null;
  expr?: Operand | null;
}

export interface ModifierKind<Written extends Modifier = Modifier> {
  phase: number;
  /** Whether all the modifiers of this kind in a stage act together. Such a kind has its phase to itself. */
  isJoint?: boolean;
  /** Set on a kind that shares a phase with those that groups take, but has no meaning for a group. */
  isForDiceOnly?: boolean;
  /** Whether it may draw extra dice or replacements. */
  drawsDice?: boolean;
  /** Whether the order of a term's starting dice can change its total. The odds ask this. */
  dependsOnOrder?(modifier: Written): boolean;
  /** Whether a stored modifier, whose fields may hold anything, has the right ones. */
  isWellFormed(modifier: Written, is: Tests): boolean;
  spell(modifier: Written, argument: PrintArgument): string;
  /** Works on the pool from `start` to its top. There is one rule, unless the kind is joint. */
  apply(rules: Rule[], table: Table, start: number, die: Die, term: DiceNode): void;
  /** What one die shows afterwards, for a kind that changes each die alone. The odds call this. */
  adjust?(value: number, rule: Rule, die: Die): number;
}

/** The pieces of English that a description is made of. */
export interface Phrases {
  /** "3", "(1d4)" */
  amount(node: Operand): string;
  /** "3 or more" */
  condition(mod: CompareOperation | null | undefined, value: Operand): string;
  /** "each die that shows 3 or more", or with no value "each die that shows its top face" */
  shows(mod: CompareOperation | null | undefined, value: Operand | null | undefined, edge?: string): string;
}

/** "keep the highest 3". It stands apart from its kind so that the roller's bundle can leave it out. */
export type Describe<Written extends Modifier = Modifier> = (modifier: Written, phrases: Phrases) => string;

export function spellPoint(point: Point, argument: PrintArgument): string {
  return point.expr ? (point.mod ?? "") + argument(point.expr, !!point.mod) : "";
}

/** The phase and rule of a kind that changes each kept die alone. */
export function adjusting(
  adjust: (value: number, rule: Rule, die: Die) => number,
): Omit<ModifierKind, "isWellFormed" | "spell"> {
  return {
    phase: ADJUST,
    adjust,
    apply([rule], table, start) {
      table.spend(table.pool.size - start);
      for (const entry of table.pool.kept(start)) entry.value = adjust(entry.value, rule, entry.die);
    },
  };
}
