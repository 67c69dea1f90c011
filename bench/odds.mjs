// Exact odds, worked out afresh on every call, beside sampling; then the heaviest inputs we know.
import { execFileSync } from "node:child_process";
import legacy from "dice-roller-parser";
import { odds } from "dicewright/odds";
import { duration, printTable, race } from "./measure.mjs";

const EVERYDAY = ["4d6kh3", "8d6", "3d6!", "10d10>8"];
const LARGE = ["100d100", "100d20kh50", "10d10!!kh5", "{4d6+3d8+2d12}kh4"];
const HEAVIEST = [
  "1000d100",
  "1d1000000",
  "1000d20kh500",
  "1d1000/1d1000",
  "1d100!>2",
  "(1d100)d(1d100)",
  "sum(sort(30#1d100))",
];

const roller = new legacy.DiceRoller();
const rows = [...EVERYDAY, ...LARGE].map((text) => {
  // dice-roller-parser throws on some rolls of `!!`, so it is timed on `!`, which draws the same dice.
  const sampled = text.replace("!!", "!");
  const { exact, roll } = race({ exact: () => odds(text, { exact: true }), roll: () => roller.rollValue(sampled) });
  return [`\`${text}\``, duration(exact), duration(roll * 10_000)];
});
printTable("Exact odds:", ["Notation", "`odds`", "10,000 rolls of dice-roller-parser"], rows);

const cold = (text) => {
  const code = `const { odds } = require("dicewright/odds"), started = performance.now(), { method } = odds(process.argv[1]);
    console.log(JSON.stringify([method, performance.now() - started, process.resourceUsage().maxRSS]))`;
  const [method, milliseconds, kilobytes] = JSON.parse(execFileSync(process.execPath, ["-e", code, text]));
  return [`\`${text}\``, method, duration(milliseconds * 1e6), `${Math.round(kilobytes / 1024)} MB`];
};
printTable(
  "The heaviest, each in a fresh process:",
  ["Notation", "Method", "Time", "Peak memory of the process"],
  HEAVIEST.map(cold),
);
