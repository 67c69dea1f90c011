// Rolling with faces that come from outside, such as a player's own dice or a 3D tray.
//
// The roller cannot stop halfway to wait for a face, so the roll is replayed instead. Each replay finds the dice that
// are sure to be needed next, the caller is asked for them all at once, and the faces are stored for the next replay.
// For `2d8!+1d12` it asks for [8, 8, 12], and then for [8] if one d8 exploded. The replay that lacks no face is the
// roll.
import { CallBudget } from "../../budget/CallBudget";
import { checkedFunction, invalidArgument } from "../../errors";
import { memoized } from "../../memoized";
import { playProblem } from "../../messages/play";
import type { Engine, Formula } from "../../roller/engine";
import type { Roll } from "../../roller/rollTypes";
import { checkedFace, type Host } from "../../roller/run";
import type { AnyVariables } from "../../roller/scope";
import { FATE_DIE, type Die } from "../../rules/die";
import { faceAt, positionCount } from "../../rules/facePositions";
import type { DiceFunction, Value } from "../../rules/functions/define";
import { formulaOfText, rollerOf, type PlayOptions } from "../options";
import { DrawAddress } from "../replay/DrawAddress";
import { REPLAY_STEP_PRICE } from "../replay/Replay";
import { nextPendingDice, type PendingDie } from "./followUpDice";
import { PendingDiceFinder, type PendingBatch } from "./PendingDiceFinder";

/** What kind of die is asked for. A Fate die and a d3 both have three sides. */
export interface DieKind {
  type: "numbered" | "fate" | "custom";
  /** On Fate and custom dice of up to 1,000 sides, what each position shows. Answer with `faces.indexOf(shown) + 1`. */
  faces?: (number | string)[];
}

const MOST_LISTED_FACES = 1000;

/** Gives the face of each die, in order, from 1 to its sides. For Fate and custom dice that is a position. */
export type AskForFaces = (sides: number[]) => readonly number[] | PromiseLike<readonly number[]>;
/** An `AskForFaces` that is also told what kind each die is. */
export type AskForDice = (sides: number[], kinds: DieKind[]) => ReturnType<AskForFaces>;

/**
 * The engine as a replay sees it. No function is called on a placeholder. A function of the host's may be random or
 * have side effects, so each call is made once, and later replays take its value from `results`.
 */
function hostFor(finder: PendingDiceFinder, engine: Engine, results: Map<DrawAddress, Value>): Host {
  const guarded = (name: string, found: DiceFunction): DiceFunction => {
    const { size, apply, isHost } = found;
    const applyOnce = (...args: Value[]): Value => {
      const address = finder.addressIfCertain().child(`call ${name} ${args}`);
      if (!results.has(address)) results.set(address, apply(...args));
      return results.get(address) as Value;
    };
    // The roller asks for `size` before every call, so this is the place to give up on one whose arguments are unknown.
    const sizeIfCertain = (...args: Value[]): number => {
      finder.addressIfCertain();
      return size?.(...args) ?? 0;
    };
    return { ...found, size: sizeIfCertain, apply: isHost ? applyOnce : apply };
  };
  const functions = new Map([...engine.functions].map(([name, found]) => [name, guarded(name, found)]));
  return { limits: engine.limits, functions, prepare: (text) => engine.prepare(text) };
}

function nextBatch({ followUps }: PendingBatch): PendingBatch {
  return { followUps, dice: followUps ? nextPendingDice(followUps) : [] };
}

/** Yields the dice to ask for, goes on once they have their faces, and returns the finished roll. */
function* diceToAskFor(
  formula: Formula,
  engine: Engine,
  variables?: AnyVariables,
): Generator<PendingDie[], Roll, void> {
  const budget = new CallBudget(engine.limits);
  const root = new DrawAddress();
  const results = new Map<DrawAddress, Value>();
  for (;;) {
    const finder = new PendingDiceFinder(root);
    finder.begin(hostFor(finder, engine, results), formula.plans, variables);
    const roll = budget.payFor(finder, () => finder.evaluate(formula.tree), REPLAY_STEP_PRICE);
    let batches: PendingBatch[] = finder.pending;
    if (!batches.length) return roll;
    // No replay is needed while every term is still exploding or rerolling. Once one has finished, its total may decide
    // other dice, as in `(1d4!)d6+1d8!`, and only a replay can find those.
    do {
      yield batches.flatMap(({ dice }) => dice);
      batches = budget.payFor(finder, () => batches.map(nextBatch), REPLAY_STEP_PRICE);
    } while (batches.every(({ dice }) => dice.length));
  }
}

function kindOf(die: Die): DieKind {
  if (die !== FATE_DIE && !die.faces) return { type: "numbered" };
  const type = die.faces ? "custom" : "fate";
  const sides = positionCount(die);
  if (sides > MOST_LISTED_FACES) return { type };
  const faces = Array.from({ length: sides }, (_, index) => faceAt(index + 1, die));
  return { type, faces: faces.map(({ text, value }) => text ?? value) };
}

/** Checks the caller's answer, and stores each face at its die's address. */
function storeFaces(dice: PendingDie[], faces: unknown): void {
  if (!Array.isArray(faces)) throw invalidArgument(playProblem("facesNotAList"));
  if (faces.length !== dice.length) {
    throw invalidArgument(playProblem("wrongFaceCount", { needed: dice.length, given: faces.length }));
  }
  // What a player types is text, and "`3` is not a face of a d6" would puzzle whoever passed it on.
  const face: unknown = faces.find((each) => typeof each === "string");
  if (typeof face === "string") throw invalidArgument(playProblem("faceNotANumber", { face }));
  dice.forEach(({ address, sides, die }, index) => {
    if (die === FATE_DIE && ![1, 2, 3].includes(faces[index])) {
      throw invalidArgument(playProblem("notAFatePosition", { face: String(faces[index]) }));
    }
    address.drawn = { sides, face: checkedFace(faces[index], sides) };
  });
}

/**
 * Rolls `text` with physical or 3D dice. `ask` gets the sides of all the dice that are known to be needed, and may
 * wait.
 */
export async function rollWith(text: string, ask: AskForDice, options?: PlayOptions): Promise<Roll> {
  const { engine } = rollerOf(options);
  const variables = options?.variables;
  const formula = formulaOfText(text, engine, variables);
  checkedFunction(ask, "ask");
  // Dice of one term share a kind, so that a thousand of them do not each list a thousand faces.
  const kindOnce = memoized(kindOf);
  const requests = diceToAskFor(formula, engine, variables);
  for (;;) {
    let next: IteratorResult<PendingDie[], Roll>;
    try {
      next = requests.next();
    } catch (error) {
      throw engine.explained(error, formula, variables);
    }
    if (next.done) return next.value;
    const sides = next.value.map((each) => each.sides);
    const kinds = next.value.map(({ die }) => kindOnce(die));
    storeFaces(next.value, await ask(sides, kinds));
  }
}
