// Works out formulas of a sheet's own names, such as a counter's `max` of "level + 1". They are in native notation.
import { BudgetedEngine } from "../../budget/BudgetedEngine";
import type { CallBudget } from "../../budget/CallBudget";
import { DiceError } from "../../errors";
import { DEFAULT_LIMITS, textCost } from "../../limits";
import type { DiceRoller } from "../../roller/DiceRoller";
import { Engine } from "../../roller/engine";
import { seededRandom } from "../../roller/random";
import type { DiceNode } from "../../syntax/tree";
import { Names } from "../names";
import { checkRollable } from "../notation/checkRollable";
import { checkConstant, constantValue, ignoredTextError } from "../notation/constantValue";
import { readNative } from "../notation/readNative";
import type { NativeNotation } from "../notation/types";
import type { Sheet } from "../types";
import { namedValues } from "./namedValues";

/** What `namedValues` costs: a fixed part for the values that it derives, and a part for each value. */
const DERIVING_STEPS = 20;
const STEPS_PER_VALUE = 2;

/** It remembers what it has worked out, so make a new one when the sheet's stats, variables or hit points change. */
export class SheetFormulas {
  readonly budget: CallBudget;
  readonly values: Record<string, number | string>;
  private knownNames: Names | undefined;
  private readonly amounts = new Map<string, number>();

  constructor(sheet: Sheet, budget: CallBudget) {
    this.budget = budget;
    this.values = namedValues(sheet);
    const names = Object.keys(this.values);
    budget.spend(DERIVING_STEPS + STEPS_PER_VALUE * names.length + textCost(names.join()));
  }

  /** The names of `values`. */
  get names(): Names {
    return (this.knownNames ??= new Names(Object.keys(this.values), this.budget));
  }

  private read(text: string): NativeNotation {
    return readNative(text, { stats: this.names, limits: DEFAULT_LIMITS, budget: this.budget });
  }

  private treeOf(text: string): DiceNode {
    const { tree } = this.read(text);
    if (tree.comment) throw ignoredTextError(tree.comment);
    return tree;
  }

  /** Whether all of `text` reads as a formula of this sheet. "level + 1" does if it has a level, and "dawn" does not. */
  isFormula(text: string, { mayRollDice }: { mayRollDice: boolean }): boolean {
    try {
      if (mayRollDice) this.treeOf(text);
      else checkConstant(this.read(text), text);
      return true;
    } catch (error) {
      if (!(error instanceof DiceError)) throw error;
      this.budget.throwIfSpent();
      return false;
    }
  }

  /**
   * Throws if `roll` could never give a number for this. It is also rolled once, on dice of its own, so that whoever
   * stores a formula pays what each later `rest` will.
   */
  checkRoll(written: number | string): void {
    if (typeof written === "number") return;
    const tree = this.treeOf(written);
    const engine = new BudgetedEngine(new Engine(), this.budget);
    checkRollable(tree, engine, this.budget, this.values);
    engine.total(engine.prepareTree(tree), { randFunction: seededRandom(1) }, this.values);
  }

  /** Like `amount`, but the formula may roll dice. */
  roll(written: number | string, roller: DiceRoller): number {
    if (typeof written === "number") return written;
    const engine = new BudgetedEngine(roller.engine, this.budget);
    return Math.trunc(engine.total(engine.prepareTree(this.treeOf(written)), roller, this.values));
  }

  /** A number, or the value of a formula without its fraction. The formula may not roll dice. */
  amount(written: number | string): number {
    if (typeof written === "number") return written;
    this.budget.spend(1 + textCost(written));
    if (!this.amounts.has(written)) {
      this.amounts.set(written, Math.trunc(constantValue(this.read(written), written, this.values, this.budget)));
    }
    return this.amounts.get(written) as number;
  }
}
