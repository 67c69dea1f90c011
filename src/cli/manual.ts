// `--manual`: the user throws real dice and types in the faces. `2d8+1d12` asks "Roll 2d8, 1d12:" and takes `3 7 11`.
import { DiceError } from "../errors";
import { playProblem } from "../messages/play";
import type { AskForDice, DieKind } from "../play/index";
import { checkedFace } from "../roller/run";
import { Interrupted, type InputLines } from "./InputLines";
import { reportError, type OutputOptions } from "./output";

interface AskedDie {
  sides: number;
  kind: DieKind;
}

/** "2d8, 1d12, 4dF (- 0 +)" */
function describeDice(dice: AskedDie[]): string {
  const groups: { count: number; name: string }[] = [];
  for (const { sides, kind } of dice) {
    const name = kind.type === "fate" ? "dF (- 0 +)" : `d${sides}`;
    if (groups.at(-1)?.name !== name) groups.push({ count: 0, name });
    groups[groups.length - 1].count++;
  }
  return groups.map(({ count, name }) => count + name).join(", ");
}

/** The position of a Fate die's face, for each way of typing it that is not itself a position. */
const FATE_FACES = new Map([
  ["-", 1],
  ["-1", 1],
  ["0", 2],
  ["+", 3],
  ["+1", 3],
]);

/** On a Fate die, 1 is the first position, which is minus. But in a line such as `-1 0 1 1` it is clearly plus. */
function fateFaceOf(word: string, isByFace: boolean): number {
  const position = isByFace ? FATE_FACES.get(word === "1" ? "+" : word) : /^[123]$/.test(word) && Number(word);
  if (position) return position;
  throw new DiceError("INVALID_ARGUMENT", playProblem("notAFateFace", { face: word }));
}

/** The top face of a real d10 is printed 0, and that of percentile dice 00. */
function faceOf(word: string, { sides, kind }: AskedDie): number {
  if (/^0+$/.test(word) && (sides === 10 || sides === 100)) return sides;
  if (/^\d+$/.test(word)) return checkedFace(Number(word), sides);
  const index = kind.faces?.findIndex((face) => `${face}`.toLowerCase() === word.toLowerCase()) ?? -1;
  return checkedFace(index < 0 ? word : index + 1, sides);
}

function facesIn(line: string, dice: AskedDie[]): number[] {
  const words =
    line
      .normalize("NFKC")
      .replaceAll("−", "-")
      .match(/[^\s,]+/g) ?? [];
  if (words.length > dice.length) {
    throw new DiceError(
      "INVALID_ARGUMENT",
      playProblem("wrongFaceCount", { needed: dice.length, given: words.length }),
    );
  }
  const isFate = (index: number): boolean => dice[index].kind.type === "fate";
  const isByFace = words.some((word, index) => isFate(index) && FATE_FACES.has(word));
  return words.map((word, index) => (isFate(index) ? fateFaceOf(word, isByFace) : faceOf(word, dice[index])));
}

/** Asks until every die has a face. At a terminal a wrong line is asked for again, and from a pipe it is an error. */
export function facePrompter(lines: InputLines, options: OutputOptions): AskForDice {
  return async (sides, kinds) => {
    const dice = kinds.map((kind, index) => ({ sides: sides[index], kind }));
    let faces: number[] = [];
    while (faces.length < dice.length) {
      const left = dice.slice(faces.length);
      const line = await lines.next(`Roll ${describeDice(left)}: `);
      if (line === undefined) {
        throw lines.isTerminal ? new Interrupted() : new DiceError("INVALID_ARGUMENT", playProblem("facesRanOut"));
      }
      try {
        faces = faces.concat(facesIn(line, left));
      } catch (error) {
        if (!lines.isTerminal) throw error;
        reportError(error, options);
      }
    }
    return faces;
  };
}
