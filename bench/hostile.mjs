// The worst inputs we know, at the default limits and at ten times them. Each runs cold, in a fresh process.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { DiceError, DiceRoller, DiscordRollRenderer } from "dicewright";
import { duration, median, printTable } from "./measure.mjs";

const PROCESSES = 5;

const filled = (piece, scale, start = "", end = "") => start + piece.repeat((9900 * scale) / piece.length) + end;
const nested = (open, close, scale) => `${open.repeat(63 * scale)}1d6${close.repeat(63 * scale)}`;

const INPUTS = {
  "Nested parentheses": (scale) => nested("(", ")", scale),
  "Nested kept groups": (scale) => nested("{", "}kh1", scale),
  "Only opening brackets": (scale) => filled("(", scale),
  "Only signs": (scale) => filled("-", scale, "", "1"),
  "A long sum of dice": (scale) => filled("1d6+", scale, "", "1"),
  "The same with a fault at its end": (scale) => filled("1d6+", scale, "", "1)"),
  "The same with an ambiguous end": (scale) => filled("1d6+", scale, "", "1d6>4"),
  "A long sum of kept groups": (scale) => filled("{1d6}k1+", scale, "", "1"),
  "Thousands of modifiers": (scale) => filled("r1", scale, "1d6"),
  "Thousands of labels": (scale) => filled("[*]", scale, "1d6"),
  "A whole budget of dice": (scale) => `95#${1000 * scale}d6`,
  "A whole budget of groups": (scale) => `${3500 * scale}#{2d6+1}kh1>3`,
  "A whole budget of explosions": (scale) => `${40 * scale}d1000!>2`,
  "A billion repeats": () => "{{{1...1000}...1000}...1000}",
};

function runOne(name, scale) {
  const limits = { maxLength: 10_000 * scale, maxDepth: 64 * scale, maxDice: 1000 * scale };
  const [roller, renderer, text] = [new DiceRoller({ limits }), new DiscordRollRenderer(), INPUTS[name](scale)];
  const started = performance.now();
  let outcome = "rolls";
  try {
    renderer.render(roller.roll(text));
  } catch (error) {
    if (!(error instanceof DiceError)) throw error;
    renderer.renderError(error);
    outcome = error.code;
  }
  return { milliseconds: performance.now() - started, heap: process.memoryUsage().heapUsed, outcome };
}

function runCold(name, scale) {
  const args = [`--max-old-space-size=${128 * scale}`, fileURLToPath(import.meta.url), name, scale];
  const runs = Array.from({ length: PROCESSES }, () => JSON.parse(execFileSync(process.execPath, args)));
  const time = duration(median(runs.map(({ milliseconds }) => milliseconds)) * 1e6);
  return { outcome: runs[0].outcome, cost: `${time}, ${Math.round(median(runs.map(({ heap }) => heap)) / 1e6)} MB` };
}

if (process.argv[2]) {
  console.log(JSON.stringify(runOne(process.argv[2], Number(process.argv[3]))));
} else {
  const rows = Object.keys(INPUTS).map((name) => {
    const [usual, tenfold] = [runCold(name, 1), runCold(name, 10)];
    return [name, [...new Set([usual.outcome, tenfold.outcome])].join(", then "), usual.cost, tenfold.cost];
  });
  printTable(
    "Roll and render, with time and heap in use:",
    ["Input", "Outcome", "Default limits, 128 MB heap", "Ten times both"],
    rows,
  );
}
