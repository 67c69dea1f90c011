import { DiceRollError, invalidArgument, type DiceError } from "../errors";
import { DEFAULT_LIMITS, limitError, type Limits } from "../limits";
import { hinted } from "../syntax/hints";
import type { TreePart } from "../syntax/tree";
import { Pool } from "./pool";
import type { Roll } from "./rollTypes";
import type { Bound, Variables } from "./variables";

/** A compiled node. Beside its total it may leave a roll object in `run.last` and a list in `run.list`. */
export type Evaluate = (run: Run) => number;

export function blame<E extends DiceError>(culprit: TreePart, error: E): E {
  return hinted(error, { culprit });
}

/** The state of one roll. A finished one is used again, so that a roll need allocate nothing. */
export class Run {
  random: () => number = Math.random;
  limits: Limits = DEFAULT_LIMITS;
  variables: Variables | undefined = undefined;
  /** Lower-case names to names in `variables`, made at the first inexact lookup. */
  foldedNames: Map<string, string> | undefined = undefined;
  /** What `var` has bound. */
  bound: Map<string, Bound> | undefined = undefined;
  stepsLeft = 0;
  /** How deep in variables' notation the roll is. */
  depth = 0;
  /** Whether to build roll objects. */
  detailed = false;
  /** A dry run draws nothing. Whatever depends on dice is NaN, so only faults that need no luck are thrown. */
  dry = false;
  last!: Roll;
  /** Set only by a node that was compiled to give its list, and cleared by whoever asked. */
  list: number[] | undefined = undefined;
  /** The totals and rolls of a one-member group's terms, while its arithmetic runs. */
  termTotals: number[] = [];
  termRolls: Roll[] = [];
  readonly pool = new Pool();

  spend(steps: number): void {
    if ((this.stepsLeft -= steps) < 0) throw limitError("maxSteps", this.limits);
  }

  /** Draws an index from 0 to `sides - 1`. The caller has spent the step. */
  draw(sides: number): number {
    const { random } = this;
    const fraction = random();
    if (typeof fraction === "number" && fraction >= 0 && fraction < 1) {
      const scaled = fraction * sides;
      const index = Math.floor(scaled);
      // 29 / 100 * 100 is just under 29, and callers who feed in faces must get them back.
      return scaled - index < 0.999 || (index + 1) / sides > fraction ? index : index + 1;
    }
    if (fraction === 1) return sides - 1;
    if (this.dry) return NaN;
    throw invalidArgument("The random function must return a number from 0 to 1.");
  }

  /** Lets go of what belongs to the caller, before the run waits for its next use. */
  release(): void {
    this.variables = this.foldedNames = this.last = undefined as never;
  }

  takeList(): number[] | undefined {
    const { list } = this;
    this.list = undefined;
    return list;
  }

  /** Returns `value` if it is finite, or unknown in a dry run, and never as -0. */
  finite(value: number, node: TreePart): number {
    if (value - value === 0 || (this.dry && value !== value)) return value + 0;
    throw notFinite(node, "The result is too large.");
  }
}

export function notFinite(node: TreePart, message: string): DiceRollError {
  return blame(node, new DiceRollError("NOT_FINITE", message));
}
