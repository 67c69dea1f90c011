// The saved rolls that a roll uses, to show under it. A reply alone does not show that `atk` is `1d{18,19,20}+5`.
import { DiceError, parse, type DiceNode } from "dicewright";
import { transform } from "dicewright/play";
import { code } from "../text.js";

/** What is left of a message after a heading and a roll. */
const MOST_CHARACTERS = 1000;

function namesCalledIn(tree: DiceNode): string[] {
  const names: string[] = [];
  transform(tree, (node) => {
    if (node.type === "call") names.push(node.name.toLowerCase());
  });
  return names;
}

/**
 * A line for each saved roll that `tree` calls, and for each that those call. It throws rather than shorten them, since
 * a cheat could hide in the part that was cut.
 */
export function definitionsUsedBy(tree: DiceNode, rolls: ReadonlyMap<string, string>): string[] {
  const lines: string[] = [];
  // A loop over a set also visits what is added on the way, and each name only once.
  const called = new Set(namesCalledIn(tree));
  for (const name of called) {
    const notation = rolls.get(name);
    if (notation === undefined) continue;
    lines.push(`-# ${code(`${name} = ${notation}`, Infinity)}`);
    if (lines.join("\n").length > MOST_CHARACTERS) {
      throw new DiceError("LIMIT_EXCEEDED", "Saved rolls are shown under the reply, and these are too long to fit.");
    }
    for (const inner of namesCalledIn(parse(notation))) called.add(inner);
  }
  return lines;
}
