// Between the position that is drawn for a die, from 1 to its sides, and what the die then shows. A Fate die that shows -1
// drew position 1, and a `d{4,7,19}` that shows 19 drew position 3. Physical dice go one way, and rerolls the other.
import { drawFace, drawNumber, type CustomFace, type Die } from "./die";

/** What a die shows: its text, or else its value. */
type Shown = number | string;

/** The face at a position. */
export function faceAt(position: number, die: Die): Pick<CustomFace, "value" | "text"> {
  const drawer = { draw: (): number => position - 1 };
  return die.faces ? drawFace(die.faces, die, drawer) : { value: drawNumber(die, drawer) };
}

/** How many positions there are. `d{1:3,10:1}` has two faces, but their weights make it a d4. */
export function positionCount({ reach, positions, sides }: Die): number {
  return reach ? positions : sides;
}

const indexesByDie = /*#__PURE__*/ new WeakMap<Die, Map<Shown, number>>();

/** The index of each custom face, by what it shows. */
function faceIndexes(die: Die, faces: CustomFace[]): Map<Shown, number> {
  let indexes = indexesByDie.get(die);
  if (!indexes) {
    // A text face is listed by its value too, because a compounded die's `parts` hold only numbers.
    const byValue = faces.map(({ value }, index): [Shown, number] => [value, index]);
    const byText = faces.map(({ value, text }, index): [Shown, number] => [text ?? value, index]);
    indexes = new Map([...byValue, ...byText]);
    indexesByDie.set(die, indexes);
  }
  return indexes;
}

/**
 * A weighted face covers a range of draws: `d{1:3,10:1}` is drawn as a d4, on which 1 to 3 show 1. With whole weights
 * this gives the first of the range. Other weights are scaled to fit `sides`, so it gives the middle, which rounding
 * cannot move into a neighbour's range.
 */
function weightedPosition(index: number, cumulativeWeights: number[], sides: number): number {
  const from = cumulativeWeights[index - 1] ?? 0;
  const to = cumulativeWeights[index];
  const total = cumulativeWeights[cumulativeWeights.length - 1];
  return 1 + (sides === total ? from : Math.floor(((from + to) / 2 / total) * sides));
}

/** A position that makes `die` show `shown`, if there is one. */
export function positionShowing(shown: Shown, die: Die): number | undefined {
  if (!die.faces) {
    const face = typeof shown === "number" ? shown - die.bottom + 1 : NaN;
    return Number.isInteger(face) && face >= 1 && face <= die.sides ? face : undefined;
  }
  const index = faceIndexes(die, die.faces).get(shown);
  if (index === undefined) return undefined;
  return die.reach ? weightedPosition(index, die.reach, die.positions) : index + 1;
}
