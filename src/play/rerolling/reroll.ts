// Drawing some dice of a finished roll again, while the others keep their faces.
//
// Patching the old roll would not do, since a new face can change what else is rolled. If `2d6!+1d20` showed 6, 3 (the
// extra die), 4 and 17, and the 6 is drawn again as a 2, the extra die must go and the 4 and the 17 must stay. So:
//
// 1. `RecoveryReplay` replays the text on the stored faces, which gives each stored die an address. If the replay
//    does not equal the stored roll, the roll did not come of this text.
// 2. The faces at the picked dice's addresses are cleared.
// 3. `RerollReplay` replays the text once more, and draws wherever an address has no face.
import { checkedFunction, invalidArgument } from "../../errors";
import { playProblem } from "../../messages/play";
import type { Engine, Formula } from "../../roller/engine";
import type { Roll, RollBase } from "../../roller/rollTypes";
import type { AnyVariables } from "../../roller/scope";
import { formulaOfText, rollerOf, type PlayOptions } from "../options";
import { checkedRoll, isDie, rollsIn, type RolledDie } from "../rolls/parts";
import { checkFollowUpsKnown, recoverOlder } from "./olderRolls/recoverOlder";
import { RecoveryReplay } from "./RecoveryReplay";
import { RerollReplay } from "./RerollReplay";
import { isSameRoll } from "./sameRoll";
import { Mismatch } from "./StoredRollCursor";

/** Finds the address and face of every die in `stored`. Throws unless that makes the same roll again. */
function recover(stored: Roll, formula: Formula, engine: Engine, variables?: AnyVariables): RecoveryReplay {
  const recovery = new RecoveryReplay(stored).begin(engine, formula.plans, variables);
  let failure: unknown;
  try {
    if (isSameRoll(stored, recovery.evaluate(formula.tree))) return recovery;
  } catch (error) {
    if (!(error instanceof Mismatch)) failure = error;
  }
  const older = recoverOlder(stored, formula, engine, variables);
  if (older) return older;
  throw failure ?? invalidArgument(playProblem("foreignRoll", { text: formula.text ?? "" }));
}

/**
 * A new roll of `text` in which the picked dice of `previous` are drawn again and every other die keeps its face.
 * `pick` goes over `diceOf(previous)`. It throws unless `previous` came of this text and these variables.
 */
export function reroll(
  text: string,
  previous: RollBase,
  pick: (die: RolledDie, index: number) => unknown,
  options?: PlayOptions,
): Roll {
  const roller = rollerOf(options);
  const { engine } = roller;
  const variables = options?.variables;
  const formula = formulaOfText(text, engine, variables);
  const stored = checkedRoll(previous);
  checkedFunction(pick, "pick");
  const explaining = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw engine.explained(error, formula, variables);
    }
  };

  const { root, addressesOfDie } = explaining(() => recover(stored, formula, engine, variables));
  const picked = new Set(
    rollsIn(stored)
      .filter(isDie)
      .filter((die, index) => pick(die, index)),
  );
  checkFollowUpsKnown(stored, picked);
  for (const [die, addresses] of addressesOfDie) {
    const history = [...(die.previous ?? []), ...(picked.has(die) ? [die.text ?? die.roll] : [])];
    if (history.length) addresses[0].previous = history;
    if (picked.has(die)) for (const address of addresses) address.drawn = undefined;
  }
  return explaining(() =>
    new RerollReplay(root).begin(engine, formula.plans, variables, roller).evaluate(formula.tree),
  );
}
