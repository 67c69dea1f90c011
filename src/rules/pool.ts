import type { Die } from "./die";
import { isReroll, type Rule } from "./rule";

/** What `score{…}` has made of a die. */
export interface Score {
  /** What it adds to the total, in place of its face. */
  worth: number;
  /** Whether it was tested, so that its worth is a count and no longer a face. */
  isCounted: boolean;
  /** Whether it missed the last count of successes, and whether it is marked as a failure. `df` and `sf` read these. */
  hasMissed: boolean;
  hasFailed: boolean;
}

/** One die, or one member of a group, as modifiers see it. `Pool.add` sets its fields. */
export class Entry {
  value!: number;
  /** The face as it was drawn. */
  natural!: number;
  text?: string;
  die!: Die;
  /** The rule that dropped or rerolled it. An entry without one is kept. */
  removedBy?: Rule;
  explodedBy?: Rule;
  parts?: number[];
  scored?: Score;
  /** On an extra die or a replacement: the die that caused it, and how many draws that one had caused before. */
  origin?: { cause: Entry; draw: number };
  drawsCaused!: number;
  /** Its place among its term's dice, once they are all rolled. */
  index = 0;
  /** What it showed before `reroll` drew it again. */
  previous?: (number | string)[];
  critical!: "success" | "failure" | null;
  score!: number;
  /** When part of a match, how many equal entries that match needs; otherwise 0. */
  matchSize!: number;

  /** What makes two entries equal: text faces are all worth 0, but differ. */
  get identity(): number | string {
    return this.text ?? this.value;
  }
}

/** Whether another die took this one's place, as opposed to its being dropped. */
export function isReplaced({ removedBy }: Entry): boolean {
  return !!removedBy && isReroll(removedBy);
}

/**
 * A stack of entries that are used again from roll to roll. A term owns those from where it found `size` to the top.
 * So the terms of `{4d6+3d8}k4` lie side by side, and the group's modifiers simply work on them all.
 */
export class Pool {
  readonly entries: Entry[] = [];
  size = 0;

  private next(): Entry {
    return this.size < this.entries.length ? this.entries[this.size] : (this.entries[this.size] = new Entry());
  }

  add(value: number): Entry {
    const entry = this.next();
    this.size++;
    entry.value = entry.natural = value;
    entry.text =
      entry.removedBy =
      entry.explodedBy =
      entry.parts =
      entry.scored =
      entry.origin =
      entry.previous =
        undefined;
    entry.critical = null;
    entry.score = entry.matchSize = entry.drawsCaused = 0;
    return entry;
  }

  /** Moves an entry to the top, so that dice added next follow it. Call `settle` once all have moved. */
  requeue(index: number): Entry {
    const entry = this.entries[index];
    this.entries[index] = this.next();
    return (this.entries[this.size++] = entry);
  }

  /** Closes the gap from `start` to `end` that `requeue` left. */
  settle(start: number, end: number): void {
    const { entries } = this;
    let to = start;
    for (let from = end; from < this.size; from++, to++) {
      const spare = entries[to];
      entries[to] = entries[from];
      entries[from] = spare;
    }
    this.size = to;
  }

  kept(start: number, end = this.size): Entry[] {
    return this.entries.slice(start, end).filter((entry) => !entry.removedBy);
  }
}
