import { checkedFunction, invalidArgument } from "../errors";
import { limitError, textCost, type Limits } from "../limits";
import { rollProblem } from "../messages/roll";
import { drawFace, drawNumber, type Die } from "../rules/die";
import type { DiceFunction } from "../rules/functions/define";
import { findFunction, type Call, type Functions } from "../rules/functions/find";
import type { ModifierKind, Table } from "../rules/modifiers/kind";
import { Pool, type Entry } from "../rules/pool";
import type { Rule } from "../rules/rule";
import type { DiceNode, VariableExpression } from "../syntax/tree";
import type { Plans, Prepared } from "./plan";
import type { Roll } from "./rollTypes";
import { lookUp, type Bound, type Scope, type AnyVariables } from "./scope";

/** What a run needs from its roller. */
export interface Host {
  limits: Limits;
  functions: Functions;
  /** Parses the notation that a variable holds. */
  prepare(text: string): Prepared;
}

/** Where dice come from. A `DiceRoller` is one. */
export interface DiceSource {
  randFunction: () => number;
  /** Gives faces, in place of `randFunction`. */
  faces?: (sides: number) => number;
}

/** Gives the roll of each operand of arithmetic in turn: a run, or a one-member group that has rolled its terms. */
export interface Operands {
  evaluate(node: DiceNode, wantsList?: boolean): Roll;
}

/** The steps that evaluating a node costs, apart from its children, draws and loops. */
export function costOf({ label, labels }: DiceNode): number {
  return label || labels ? 1 + textCost(`${label}${labels}`) : 1;
}

/** Throws unless a die with these `sides` has that face. */
export function checkedFace(face: unknown, sides: number): number {
  if (Number.isInteger(face) && (face as number) >= 1 && (face as number) <= sides) return face as number;
  throw invalidArgument(rollProblem("badFace", { sides, face: String(face) }));
}

/** The state of one roll: its dice, its budget and its variables. `Walk` adds the way to evaluate a node. */
export abstract class Run implements Table, Scope {
  host!: Host;
  limits!: Limits;
  random!: () => number;
  faces: DiceSource["faces"];
  stepsLeft!: number;
  /** Those of the tree being evaluated. */
  plans!: Plans;
  variables: AnyVariables | undefined;
  foldedKeys: Scope["foldedKeys"] = undefined;
  bound: Map<string, Bound> | undefined = undefined;
  /** The named rolls that the roll itself has defined, by their names in lower case. */
  definitions: Functions | undefined = undefined;
  /** How deep in variables' notation the roll is. */
  depth = 0;
  /** How deep in nodes it is, which is what it takes of the stack. */
  height = 0;
  readonly pool = new Pool();

  /** With `wantsList`, the roll of a node that is a list gets its `items`. */
  abstract evaluate(node: DiceNode, wantsList?: boolean): Roll;

  /** Readies the run for a roll. */
  begin(host: Host, plans: Plans, variables?: AnyVariables, source?: DiceSource): this {
    this.host = host;
    this.limits = host.limits;
    this.stepsLeft = host.limits.maxSteps;
    this.plans = plans;
    this.variables = variables;
    this.random = checkedFunction(source?.randFunction ?? Math.random, "random");
    this.faces = source?.faces;
    return this;
  }

  spend(steps: number): void {
    if ((this.stepsLeft -= steps) < 0) throw limitError("maxSteps", this.limits);
  }

  /**
   * Saves the run's state, and returns a function that restores it. An error can leave a node half done, with its dice
   * on the pool and its variables bound, so whoever catches one and carries on needs this. Spent steps stay spent.
   */
  checkpoint(): () => void {
    const { bound, definitions, height, plans } = this;
    const { size } = this.pool;
    return () => {
      this.bound = bound;
      this.definitions = definitions;
      this.height = height;
      this.plans = plans;
      this.pool.size = size;
    };
  }

  /** The function or named roll that a node calls from here. */
  functionOf(node: Call): DiceFunction {
    return findFunction(node, this.host.functions, this.definitions);
  }

  lookUp(node: VariableExpression): Bound | string {
    return lookUp(node, this);
  }

  /** Draws an index from 0 to `sides - 1`. The caller has spent the step. */
  draw(sides: number): number {
    const { random, faces } = this;
    if (faces) return checkedFace(faces(sides), sides) - 1;
    const fraction = random();
    if (typeof fraction === "number" && fraction >= 0 && fraction < 1) {
      const scaled = fraction * sides;
      const index = Math.floor(scaled);
      // 29 / 100 * 100 is just under 29, and callers who feed in faces must get them back.
      return scaled - index < 0.999 || (index + 1) / sides > fraction ? index : index + 1;
    }
    if (fraction === 1) return sides - 1;
    throw invalidArgument(rollProblem("badRandom"));
  }

  rollDie(written: Die, cause?: Entry): Entry {
    const die = written.renew?.() ?? written;
    const face = die.faces && drawFace(die.faces, die, this);
    const entry = this.pool.add(face ? face.value : drawNumber(die, this));
    entry.die = die;
    if (cause) entry.origin = { cause, draw: cause.drawsCaused++ };
    if (face?.text !== undefined) this.spend(textCost((entry.text = face.text)));
    return entry;
  }

  rollRound(die: Die, causes: Entry[]): void {
    this.spend(causes.length);
    for (const cause of causes) this.rollDie(die, cause);
  }

  /** Stands for `evaluate` on a dice term of a one-member group, which the group throws itself. */
  beginPooledDice(term: DiceNode): void {
    this.spend(costOf(term));
  }

  /** Runs one step of a term's modifiers on the pool, from `start` to its top. */
  applyRules(kind: ModifierKind, rules: Rule[], start: number, die: Die, term: DiceNode): void {
    this.spend(rules.length);
    kind.apply(rules, this, start, die, term);
  }
}
