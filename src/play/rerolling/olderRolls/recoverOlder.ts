// All the guessing that `reroll` does, which is only for rolls that version 1.0.0 stored. They lack two things:
//
// - Their dice have no `origin`, so `guessedTrees` works out which die caused which.
// - A roll of the `foundry`, `avrae` or `rpgDiceRoller` dialect may not have the shape that its text has now. Avrae's
//   `4d6ra6` was `var` steps, with a term of its own for the extra die. Those drew the same dice in the same order, so
//   the replay simply takes them as they come.
//
// A guess is accepted when its replay gives the stored roll again, or for a changed shape its total from all its dice.
import { CallBudget } from "../../../budget/CallBudget";
import { invalidArgument, type DiceError } from "../../../errors";
import { playProblem } from "../../../messages/play";
import type { Engine, Formula } from "../../../roller/engine";
import type { Roll } from "../../../roller/rollTypes";
import type { AnyVariables } from "../../../roller/scope";
import type { Entry } from "../../../rules/pool";
import { partsOf } from "../../../syntax/shape";
import type { TreePart } from "../../../syntax/tree";
import { REPLAY_STEP_PRICE } from "../../replay/Replay";
import { isDie, rollsIn, type RolledDie } from "../../rolls/parts";
import { RecoveryReplay, type DieTree, type StoredDraw } from "../RecoveryReplay";
import { isSameRoll } from "../sameRoll";
import { Mismatch } from "../StoredRollCursor";
import { Backtracker } from "./Backtracker";
import { guessedTrees, hasFollowUp, lostItsOrder, type GuessedTree } from "./dieTrees";

/** Whether the stored rolls have steps, or the text has a form that its dialect now spells in another way. */
function mayBeReshaped(rolls: Roll[], { tree }: Formula, { dialect }: Engine): boolean {
  const isRespelled = (part: TreePart): boolean => "signed" in part || /Picked|OfAll|score|failure/.test(part.type);
  if (!/^(foundry|avrae|rpgDiceRoller)$/.test(dialect?.name ?? "")) return false;
  return rolls.some(({ type }) => type === "program") || partsOf(tree).some(isRespelled);
}

const lacksDetail = (): DiceError => invalidArgument(playProblem("rollLacksDetail"));

class GuessingReplay extends RecoveryReplay {
  private readonly guesses: Backtracker;

  constructor(stored: Roll, guesses: Backtracker) {
    super(stored);
    this.guesses = guesses;
  }

  protected override treesOf(stored: Roll | undefined): DieTree[] {
    // The first release did not store the d2 of `2d6kh(1d2)`.
    if (!stored) throw lacksDetail();
    if (stored.type !== "die") throw new Mismatch();
    return guessedTrees(stored, this.guesses);
  }

  protected override followUpOf(_: Entry, { tree, compounding }: StoredDraw): DieTree | undefined {
    return (compounding ? (compounding.tree as GuessedTree).rerolledParts : tree.followUps).pop();
  }
}

class ReshapingReplay extends GuessingReplay {
  /** The starting dice of all the stored terms that have not been drawn yet, last first. */
  private unused: DieTree[] | undefined;

  /** Its nodes have no stored rolls of their own to be paired with. */
  protected override onEnter(): void {}

  protected override startingDieOf(): DieTree | undefined {
    if (!this.unused) {
      const rolls = rollsIn(this.stored);
      const trees = rolls.flatMap((roll) => (roll.type === "die" ? this.treesOf(roll) : []));
      const places = new Map(rolls.map((roll, index) => [roll, index]));
      this.unused = trees.sort((a, b) => (places.get(b.die) ?? 0) - (places.get(a.die) ?? 0));
    }
    return this.unused.pop();
  }

  protected override followUpOf(cause: Entry, draw: StoredDraw): DieTree | undefined {
    return super.followUpOf(cause, draw) ?? (draw.compounding ? undefined : this.startingDieOf());
  }
}

/** Throws if the roll does not say which die came of one of the `picked`. */
export function checkFollowUpsKnown(stored: Roll, picked: Set<RolledDie>): void {
  const sorted = rollsIn(stored).flatMap((roll) => (roll.type === "die" && lostItsOrder(roll) ? roll.rolls : []));
  if (sorted.some((die) => picked.has(die) && hasFollowUp(die))) throw lacksDetail();
}

/** A replay that has recovered an older roll, or undefined if the roll did not come of this formula. */
export function recoverOlder(
  stored: Roll,
  formula: Formula,
  engine: Engine,
  variables?: AnyVariables,
): RecoveryReplay | undefined {
  const rolls = rollsIn(stored);
  const dice = rolls.filter(isDie);
  if (dice.some(({ origin }) => origin)) return undefined;
  const budget = new CallBudget(engine.limits, lacksDetail);
  const isReshaped = mayBeReshaped(rolls, formula, engine);
  const guesses = new Backtracker();
  do {
    const replay = isReshaped ? new ReshapingReplay(stored, guesses) : new GuessingReplay(stored, guesses);
    replay.begin(engine, formula.plans, variables);
    // Each attempt reads the whole stored roll, however soon its replay fails.
    budget.spend(rolls.length);
    try {
      const replayed = budget.payFor(replay, () => replay.evaluate(formula.tree), REPLAY_STEP_PRICE);
      const fits = isReshaped ? replayed.value === stored.value : isSameRoll(stored, replayed);
      if (fits && replay.addressesOfDie.size === dice.length) return replay;
    } catch (error) {
      budget.throwIfSpent();
      if (!(error instanceof Mismatch)) throw error;
    }
  } while (guesses.advance());
  // If the order of its dice had to be made up, the roll may be genuine although no guess fits.
  checkFollowUpsKnown(stored, new Set(dice));
  return undefined;
}
