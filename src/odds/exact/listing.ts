// The method of last resort before sampling: it runs the real roller on one node for every possible sequence of draws.
//
// The draws turn over like an odometer. Each run replays the last run's draws with the final one moved on by a face,
// and takes the first face for any new draw. To save runs, the starting dice of a term are only drawn in rising order,
// and count for all their orders: `3d6` takes 56 runs rather than 216, and the run 1, 1, 2 counts three times.
import { resultOf } from "../../roller/evaluate/results";
import { Walk } from "../../roller/evaluate/walk";
import type { Roll } from "../../roller/rollTypes";
import type { Die } from "../../rules/die";
import { KINDS } from "../../rules/modifiers";
import type { Entry } from "../../rules/pool";
import type { DiceNode, Modifier, TreePart } from "../../syntax/tree";
import { textsOf } from "../outline";
import type { Context } from "./context";
import { dependsOnOrder, type Demand } from "./lists/demand";
import { isDiceCall } from "./lists/hoisting";
import { CaseTally, type Cases } from "./pmf/cases";
import { Pmf } from "./pmf/Pmf";
import { OverBudget, SLOW_STEP } from "./work";

/** What one step of the roller costs, in units of work. */
const ROLLER_STEP = 1.5 * SLOW_STEP;
/** A roll with more combinations than this has either far too many to list, or an endless chain. */
const MOST_COMBINATIONS = 1e40;

/** Whether the same starting dice in another order may give another total, as under `3d6uo`. */
function hasOrderedModifier(parts: TreePart[]): boolean {
  const modifiers = parts.filter((part): part is Modifier => Object.hasOwn(KINDS, part.type));
  if (modifiers.some((modifier) => KINDS[modifier.type].dependsOnOrder?.(modifier))) return true;
  // After these, equal dice may differ in worth. A later stage then puts new dice among them, which changes who wins ties.
  const tiesMatter = modifiers.some(({ type }) => type === "score" || type === "keepOfAll" || type === "dropOfAll");
  return tiesMatter && parts.some((part) => part.type === "die" && part.stages);
}

class ListingRun extends Walk {
  /** The draws to replay. A draw past the end takes the first face that it may, and is added. */
  readonly path: { index: number; sides: number }[] = [];
  context!: Context;
  /** The one `dice(…)` whose order is known not to matter. */
  unordered: DiceNode | undefined = undefined;
  hasOrderedModifier = false;
  /** How many draws this run has made. */
  drawn = 0;
  /** The product of their sides. */
  combinations = 1;
  /** How many orders of the starting dice this run counts for. */
  orders = 1;
  /** About how many runs there will be, if all are like this one. */
  runs = 1;
  private isOrdered = false;
  private isStarting = false;
  /** How many starting dice the term under way has drawn. */
  private started = 0;
  /** How many of the latest of those show the same face. */
  private equal = 0;

  override evaluate(node: DiceNode, wantsList?: boolean): Roll {
    const { isOrdered } = this;
    // Order shows in the list of `dice(…)`. It also decides which text face a keep takes, since all are worth 0.
    this.isOrdered ||= node !== this.unordered && (isDiceCall(node, this.context) || textsOf(node).length > 0);
    const roll = super.evaluate(node, wantsList);
    this.isOrdered = isOrdered;
    return roll;
  }

  /** The roller spends nothing between the starting dice of one term, so any spending means that those are over. */
  override spend(steps: number): void {
    super.spend(steps);
    this.started = 0;
  }

  override rollDie(die: Die, cause?: Entry): Entry {
    this.isStarting = !cause && !die.renew && !this.isOrdered && !this.hasOrderedModifier;
    const entry = super.rollDie(die, cause);
    this.isStarting = false;
    return entry;
  }

  override draw(sides: number): number {
    if ((this.combinations *= sides) > MOST_COMBINATIONS) throw new OverBudget();
    const last = this.isStarting && this.started ? this.path[this.drawn - 1].index : 0;
    const { index } = (this.path[this.drawn++] ??= { index: last, sides });
    this.started = this.isStarting ? this.started + 1 : 0;
    this.equal = this.started > 1 && index === last ? this.equal + 1 : 1;
    this.orders *= (this.started || 1) / this.equal;
    this.runs *= this.started ? (sides + this.started - 1) / this.started : sides;
    return index;
  }
}

/** Visits every roll of a node, and returns the number of equally likely combinations, if that is fixed. */
function visitEveryRoll(
  node: DiceNode,
  demands: Demand[] | undefined,
  context: Context,
  visit: (roll: Roll, probability: number) => void,
): bigint | undefined {
  const { engine, work } = context;
  const { limits, variables, bound, depth } = context.run;
  const unordered = isDiceCall(node, context) && !demands?.some(dependsOnOrder) ? node : undefined;
  const run = Object.assign(new ListingRun().begin(engine, new Map(), variables), {
    bound,
    depth,
    context,
    unordered,
    hasOrderedModifier: hasOrderedModifier(context.outline.parts),
  });
  const { path } = run;
  let firstCombinations: number | undefined;
  let combinations: bigint | undefined;
  do {
    Object.assign(run, { drawn: 0, combinations: 1, orders: 1, runs: 1, stepsLeft: limits.maxSteps });
    const roll = run.evaluate(node, !!demands);
    const units = (limits.maxSteps - run.stepsLeft) * ROLLER_STEP;
    work.spend(units);
    if (firstCombinations === undefined) {
      work.foresee((run.runs * units) / 4);
      firstCombinations = run.combinations;
      combinations = path.reduce((product, { sides }) => product * BigInt(sides), 1n);
    }
    if (run.combinations !== firstCombinations) combinations = undefined;
    visit(roll, run.orders / run.combinations);
    while (path.length && ++path[path.length - 1].index === path[path.length - 1].sides) path.pop();
  } while (path.length);
  return combinations;
}

export function listedOdds(node: DiceNode, context: Context): Pmf {
  const totals = new Pmf(context.work);
  totals.combinations = visitEveryRoll(node, undefined, context, ({ value }, probability) =>
    totals.add(value, probability),
  );
  return totals;
}

export function listedCases(node: DiceNode, demands: Demand[], context: Context): Cases {
  const tally = new CaseTally(context.work);
  const combinations = visitEveryRoll(node, demands, context, (roll, probability) =>
    tally.add({ result: resultOf(roll), probability }),
  );
  return { all: tally.all(), combinations };
}
