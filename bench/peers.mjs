// The other libraries, and hand-written loops as the floor. Each gives a function for a notation, or nothing.
import * as rpgDiceRoller from "@dice-roller/rpg-dice-roller";
import legacy from "dice-roller-parser";
import diceTypescript from "dice-typescript";
import droll from "droll";
import { odds } from "dicewright/odds";

const SAMPLES = 20_000;

const d = (sides) => Math.floor(Math.random() * sides) + 1;

function sum(count, sides) {
  let total = 0;
  while (count--) total += d(sides);
  return total;
}

const FLOOR = {
  "1d20+5": () => d(20) + 5,
  "8d6": () => sum(8, 6),
  "100d6": () => sum(100, 6),
  "4d6kh3": () => {
    const a = d(6),
      b = d(6),
      c = d(6),
      e = d(6);
    return a + b + c + e - Math.min(a, b, c, e);
  },
  "2d20kh1+7": () => Math.max(d(20), d(20)) + 7,
  "10d10>6f1": () => {
    let score = 0;
    for (let left = 10; left > 0; left--) {
      const face = d(10);
      score += +(face >= 6) - +(face === 1);
    }
    return score;
  },
  "3d6!": () => {
    let total = 0;
    for (let left = 3; left > 0;) {
      const face = d(6);
      total += face;
      if (face < 6) left--;
    }
    return total;
  },
  "{4d6+2d8,3d20+3,5d10+1}kh2": () => {
    const a = sum(4, 6) + sum(2, 8),
      b = sum(3, 20) + 3,
      c = sum(5, 10) + 1;
    return a + b + c - Math.min(a, b, c);
  },
};

const legacyRoller = new legacy.DiceRoller();
const dice = new diceTypescript.Dice();

const PEERS = {
  "dice-roller-parser": (text) => () => legacyRoller.rollValue(text),
  "rpg-dice-roller": (text) => () => new rpgDiceRoller.DiceRoll(text).total,
  "dice-typescript": (text) => () => dice.roll(text).total,
  droll: (text) => () => droll.roll(text).total,
  floor: (text) => FLOOR[text],
};

/** Whether a sample has only possible totals, and a mean within five standard errors of the true one. */
export function readsCorrectly(text, roll) {
  const { mean, standardDeviation, min, max } = odds(text);
  try {
    const totals = Array.from({ length: SAMPLES }, roll);
    const offset = totals.reduce((a, b) => a + b) / SAMPLES - mean;
    return (
      totals.every((total) => total >= min && total <= max) &&
      Math.abs(offset) < (5 * standardDeviation) / Math.sqrt(SAMPLES)
    );
  } catch {
    return false;
  }
}

export const PEER_NAMES = Object.keys(PEERS);

/** The peers that read `text` correctly. The others are undefined. */
export function peersFor(text) {
  return Object.fromEntries(
    PEER_NAMES.map((name) => [name, readsCorrectly(text, PEERS[name](text)) ? PEERS[name](text) : undefined]),
  );
}
