// Rewrites a damage roll as a critical hit. By rule, `2d6+3` becomes `2d6+2d6+3`, `12+3` or `2d6+12+3`.
//
// Variables that hold dice and named rolls are written out first. Then `changeDice` finds the dice that add to the
// value, and replaces each with what the rule makes of it.
import { invalidArgument } from "../../errors";
import { playProblem } from "../../messages/play";
import type { Engine } from "../../roller/engine";
import { copyOf } from "../../syntax/copy";
import type { DiceNode, RootType } from "../../syntax/tree";
import { formulaOf, rollerOf, type PlayOptions } from "../options";
import { withLabelsOf, withoutLabels } from "../trees/labels";
import { namesUnusedIn, writeOut } from "../trees/writeOut";
import { addCopy } from "./addCopy";
import { changeDice, changeProgram, type DiceChange } from "./changeDice";
import { Maximizer } from "./maximum";
import type { DiceUnit } from "./nodes";

/** "double" rolls each dice term twice, "maximize" takes top faces, and "addMaximum" adds them to an ordinary roll. */
export type CriticalRule = "double" | "maximize" | "addMaximum";

export interface CriticalOptions extends PlayOptions {
  /** The default is "double". */
  rule?: CriticalRule;
}

/** Moves labels to the outside of a change, so that `1d8[fire]` doubles to `(1d8+1d8)[fire]`. */
function keepingLabels(change: DiceChange): DiceChange {
  return (dice, isInDiceCall) => withLabelsOf(dice, change(withoutLabels(dice), isInDiceCall));
}

function changeFor(rule: CriticalRule, tree: DiceNode, engine: Engine): DiceChange {
  const newName = namesUnusedIn(tree);
  const maximizer = new Maximizer(engine);
  const maximum = (dice: DiceUnit, isInDiceCall: boolean): DiceNode => {
    if (dice.type === "program") {
      return changeProgram(dice, { change: keepingLabels(maximum), isInDiceCall, usedNames: new Set() });
    }
    return isInDiceCall ? maximizer.onTopFaces(dice) : maximizer.maximumOf(dice);
  };
  switch (rule) {
    case "double":
      return (dice) => addCopy(dice, (copy) => copy, newName);
    case "maximize":
      return maximum;
    case "addMaximum":
      return (dice, isInDiceCall) => addCopy(dice, (copy) => maximum(copy, isInDiceCall), newName);
    default:
      throw invalidArgument(playProblem("unknownCriticalRule", { rule: String(rule) }));
  }
}

/**
 * The tree of a critical hit. It reaches into variables and named rolls, and leaves alone constants and dice that
 * only compute a count, a target or a condition.
 */
export function critical(source: string | RootType, options?: CriticalOptions): DiceNode {
  const { engine } = rollerOf(options);
  const formula = formulaOf(source, engine);
  try {
    const tree = writeOut(formula.tree, engine, options?.variables);
    const change = keepingLabels(changeFor(options?.rule ?? "double", tree, engine));
    return copyOf(changeDice(tree, { change, isInDiceCall: false, usedNames: new Set() }));
  } catch (error) {
    throw engine.explained(error, formula, options?.variables);
  }
}
