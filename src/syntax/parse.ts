import { parse as mainGrammar } from "../../generated/dice";
import { DiceSyntaxError, invalidArgument, type DiceError } from "../errors";
import { limitError, overflowAsLimit, type Limits } from "../limits";
import { hintOf } from "./hints";
import { beginSession, spanOf, type Dialect, type Mark } from "./session";
import { partsOf } from "./shape";
import type { DiceNode } from "./tree";

export interface Syntax {
  limits: Limits;
  dialect?: Dialect;
}

/** Text to tree. Given `marks`, also records where each part was found, up to the error if there is one. */
export function parseText(text: string, syntax: Syntax, marks?: Mark[]): DiceNode {
  const { limits, dialect } = syntax;
  if (typeof text !== "string") throw invalidArgument('A roll must be a string, such as "2d6".');
  if (text.length > limits.maxLength) throw limitError("maxLength", limits);
  beginSession(text, limits, dialect, marks);
  try {
    return (dialect?.grammar ?? mainGrammar)(text) as DiceNode;
  } catch (error) {
    // A good message needs spans, which only this second pass pays for.
    if (error instanceof DiceSyntaxError && !marks) return parseText(text, syntax, []);
    throw overflowAsLimit(error, limits);
  }
}

/** Points an error that was raised on `tree` at its place in `text`, which the tree was parsed from. */
export function locate(error: DiceError, tree: DiceNode, text: string, syntax: Syntax): void {
  const { culprit } = hintOf(error);
  const index = culprit ? partsOf(tree).indexOf(culprit) : -1;
  error.input ??= text;
  if (index < 0) return;
  const marks: Mark[] = [];
  const span = spanOf(partsOf(parseText(text, syntax, marks))[index], marks);
  error.span = span ?? { start: 0, end: text.length };
}
