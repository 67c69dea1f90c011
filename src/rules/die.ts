import { limitError, type Limits } from "../limits";
import { blame } from "../syntax/mistakes/clues";
import type { DiceNode, FullRoll } from "../syntax/tree";
import { toCount } from "./arithmetic";

export interface CustomFace {
  value: number;
  text?: string;
  weight: number;
}

/** What can be rolled: a run of whole numbers from `bottom` to `top`, or custom faces. */
export interface Die {
  /** A d0 has the one face 0, and draws nothing. */
  sides: number;
  bottom: number;
  top: number;
  faces: CustomFace[] | undefined;
  /** The running total of the faces' weights, if they differ. */
  reach: number[] | undefined;
  /** With `reach`, the sides of the one draw that picks a face. */
  positions: number;
  /** On a lazy die, gives the die for the next draw. */
  renew: (() => Die) | undefined;
}

/** Gives an index from 0 to `sides - 1`. */
export interface Drawer {
  draw(sides: number): number;
}

const FINEST_DRAW = 2 ** 32;

export function plainDie(sides: number, bottom = sides && 1): Die {
  return {
    sides,
    bottom,
    top: sides && bottom + sides - 1,
    faces: undefined,
    reach: undefined,
    positions: 0,
    renew: undefined,
  };
}

export const FATE_DIE = /*#__PURE__*/ plainDie(3, -1);

/** The number of sides that a term's `sides` come to. */
export function sideCount(sides: number, { signed }: Pick<FullRoll, "signed">): number {
  return toCount(signed ? Math.ceil(sides) : sides);
}

/** The number of dice that a term's `count` comes to. Below zero, that many are rolled and their total is negated. */
export function signedCount(count: number, { signed }: Pick<FullRoll, "signed">): number {
  return signed ? Math.sign(count) * Math.ceil(Math.abs(count)) : toCount(count);
}

export function numberedDie(sides: number, node: FullRoll, limits: Limits): Die {
  const count = sideCount(sides, node);
  if (count > limits.maxSides) throw blame(node, limitError("maxSides", limits));
  return plainDie(count);
}

export function customDie(written: CustomFace[]): Die {
  const faces = written.filter((each) => each.weight > 0);
  const die = plainDie(faces.length);
  if (!faces.length) return die;
  let total = 0;
  die.faces = faces;
  die.bottom = faces.reduce((least, { value }) => Math.min(least, value), Infinity);
  die.top = faces.reduce((most, { value }) => Math.max(most, value), -Infinity);
  if (faces.some((each) => each.weight !== 1)) die.reach = faces.map((each) => (total += each.weight));
  die.positions = die.reach?.every(Number.isSafeInteger) ? total : FINEST_DRAW;
  return die;
}

/** A term's die, if `valuesOf` knows its sides or faces without rolling. It gives a spread face `asList`. */
export function knownDie(
  term: FullRoll,
  valuesOf: (node: DiceNode, asList?: boolean) => number[] | undefined,
  limits: Limits,
): Die | undefined {
  const { die } = term;
  if (die.type === "fate") return FATE_DIE;
  if (die.type === "lazy" || (die.type === "faces" && die.lazy)) return undefined;
  if (die.type !== "faces") {
    const sides = valuesOf(die);
    return sides && numberedDie(sides[0], term, limits);
  }
  const faces: CustomFace[] = [];
  for (const [index, face] of die.faces.entries()) {
    const weight = die.weights?.[index] ?? 1;
    const values = face.type === "text" ? [0] : face.type === "spread" ? valuesOf(face.expr, true) : valuesOf(face);
    if (!values) return undefined;
    for (const value of values) faces.push({ value, weight, ...(face.type === "text" && { text: face.text }) });
  }
  return customDie(faces);
}

/** Its faces differ from draw to draw, so it may have any number of them. */
export function lazyDie(renew: () => Die): Die {
  return { ...plainDie(Infinity), renew };
}

export function diceCount(value: number, node: FullRoll, limits: Limits): number {
  const count = Math.abs(signedCount(value, node));
  if (count > limits.maxDice) throw blame(node, limitError("maxDice", limits));
  return count;
}

/**
 * Faces that between them show all that compare points at `points` can do to a die. That changes only beside a point,
 * so even 2^32 sides leave few faces to try.
 */
export function tellingFaces({ faces, bottom, top }: Die, points: number[]): number[] {
  if (faces) return faces.map(({ value }) => value);
  const telling: number[] = [];
  for (const point of [bottom, top, ...points]) {
    const whole = Math.floor(point);
    for (const face of [whole - 1, whole, whole + 1]) if (face >= bottom && face <= top) telling.push(face);
  }
  return telling;
}

/** Draws a die that has no custom faces. */
export function drawNumber(die: Die, drawer: Drawer): number {
  return die.sides && drawer.draw(die.sides) + die.bottom;
}

export function drawFace(faces: CustomFace[], { reach, positions }: Die, drawer: Drawer): CustomFace {
  if (!reach) return faces[drawer.draw(faces.length)];
  const total = reach[reach.length - 1];
  const position = drawer.draw(positions) * (total / positions);
  let low = 0;
  for (let high = reach.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (reach[middle] > position) high = middle;
    else low = middle + 1;
  }
  return faces[low];
}
