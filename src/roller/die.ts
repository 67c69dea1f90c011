import { limitError, type Limits } from "../limits";
import type { FacesExpr, FullRoll } from "../syntax/tree";
import { toCount } from "./arithmetic";
import type { Entry } from "./pool";
import { blame, type Evaluate, type Run } from "./run";
import { textCost, type Scope } from "./scope";

export interface CustomFace {
  value: number;
  text?: string;
  weight: number;
}

const FINEST_DRAW = 2 ** 32;

/** What can be rolled: a run of whole numbers from `bottom` to `top`, or custom faces. */
export class Die {
  readonly sides: number;
  bottom: number;
  top: number;
  faces: CustomFace[] | undefined = undefined;
  /** The running total of the faces' weights, if they differ. */
  private reach: number[] | undefined = undefined;
  /** On a lazy die, gives the die for the next draw. */
  renew: ((run: Run) => Die) | undefined = undefined;

  /** A d0 has the one face 0, and draws nothing. */
  constructor(sides: number, bottom = Math.min(sides, 1)) {
    this.sides = sides;
    this.bottom = bottom;
    this.top = sides && bottom + sides - 1;
  }

  static custom(written: CustomFace[]): Die {
    const faces = written.filter(({ weight }) => weight > 0);
    const die = new Die(faces.length);
    if (!faces.length) return die;
    let total = 0;
    die.faces = faces;
    die.bottom = faces.reduce((least, { value }) => Math.min(least, value), Infinity);
    die.top = faces.reduce((most, { value }) => Math.max(most, value), -Infinity);
    if (faces.some(({ weight }) => weight !== 1)) die.reach = faces.map(({ weight }) => (total += weight));
    return die;
  }

  private drawFace(run: Run, faces: CustomFace[]): CustomFace {
    const { reach } = this;
    if (!reach) return faces[run.draw(faces.length)];
    const total = reach[reach.length - 1];
    const position = Number.isSafeInteger(total) ? run.draw(total) : (run.draw(FINEST_DRAW) / FINEST_DRAW) * total;
    let low = 0;
    for (let high = reach.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (reach[middle] > position) high = middle;
      else low = middle + 1;
    }
    return faces[low];
  }

  /** Draws a die that has no custom faces. The caller has spent the step. */
  drawNumber(run: Run): number {
    return this.sides && run.draw(this.sides) + this.bottom;
  }

  /** Draws onto the pool. The caller has spent the step. */
  roll(run: Run): Entry {
    if (this.renew !== undefined) return this.renew(run).roll(run);
    if (this.faces !== undefined && !run.dry) return this.rollFace(run, this.faces);
    const entry = run.pool.add(this.drawNumber(run));
    entry.die = this;
    return entry;
  }

  private rollFace(run: Run, faces: CustomFace[]): Entry {
    const { value, text } = this.drawFace(run, faces);
    const entry = run.pool.add(value);
    entry.die = this;
    if (text !== undefined) run.spend(textCost((entry.text = text)));
    return entry;
  }
}

export const FATE_DIE = /*#__PURE__*/ new Die(3, -1);

export function numberedDie(sides: number, node: FullRoll, limits: Limits): Die {
  const count = toCount(sides);
  if (count > limits.maxSides) throw blame(node, limitError("maxSides", limits));
  return new Die(count);
}

export function diceCount(value: number, node: FullRoll, limits: Limits): number {
  const count = toCount(value);
  if (count > limits.maxDice) throw blame(node, limitError("maxDice", limits));
  return count;
}

function compileFaces({ faces, weights }: FacesExpr, scope: Scope): (run: Run) => Die {
  scope.cost += faces.length;
  const parts = faces.map((face, index): ((run: Run) => CustomFace[]) => {
    const weight = weights?.[index] ?? 1;
    if (face.type === "text") return () => [{ value: 0, text: face.text, weight }];
    const evaluate = face.type === "spread" ? scope.compile(face.expr, true) : scope.compile(face);
    return (run) => {
      const total = evaluate(run);
      const values = run.takeList() ?? [total];
      run.spend(values.length);
      return values.map((value) => ({ value, weight }));
    };
  });
  return (run) => Die.custom(parts.flatMap((part) => part(run)));
}

function compileNumbered(sides: Evaluate, node: FullRoll): (run: Run) => Die {
  let lastSides = NaN;
  let lastDie: Die;
  return (run) => {
    const value = sides(run);
    if (value !== lastSides) lastDie = numberedDie(value, node, run.limits);
    lastSides = value;
    return lastDie;
  };
}

/** Compiles a term's sides. Only numbered sides that are not lazy leave a roll object in `run.last`. */
export function compileSides(node: FullRoll, scope: Scope): (run: Run) => Die {
  const { die } = node;
  if (die.type === "fate") return () => FATE_DIE;
  if (die.type !== "lazy" && die.type !== "faces") return compileNumbered(scope.compile(die), node);
  if (die.type === "faces" && !die.lazy) return compileFaces(die, scope);
  const lazy = new Die(NaN);
  lazy.renew = scope.metered(() =>
    die.type === "faces" ? compileFaces(die, scope) : compileNumbered(scope.compile(die.expr), node),
  );
  return () => lazy;
}
