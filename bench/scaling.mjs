// Time for each die as pools grow, memory, and the time to import. Run with --expose-gc.
import { execFileSync } from "node:child_process";
import { DiceRoller } from "dicewright";
import { duration, median, printTable, race, sink, times } from "./measure.mjs";

const roller = new DiceRoller({ limits: { maxDice: 100_000_000 } });

/** What `roll` returns for plain dice, with nothing else: what this costs is the garbage collector's doing. */
function bareObjects(count) {
  const rolls = new Array(count);
  for (let order = 0; order < count; order++) {
    const roll = Math.floor(Math.random() * 6) + 1;
    rolls[order] = {
      critical: null,
      die: 6,
      matched: false,
      order,
      roll,
      success: false,
      type: "roll",
      valid: true,
      value: roll,
    };
  }
  return rolls;
}

const WORK = {
  '`rollValue("100000d6")`': (count) => roller.rollValue(`${count}d6`),
  '`rollValue("100000d6kh50000")`': (count) => roller.rollValue(`${count}d6kh${count / 2}`),
  '`roll("100000d6")`': (count) => roller.roll(`${count}d6`),
  '`roll("100000d6kh50000")`': (count) => roller.roll(`${count}d6kh${count / 2}`),
  "A bare loop that makes the same objects": bareObjects,
};
const rows = Object.entries(WORK).map(([name, work]) => {
  const { small, large } = race({ small: () => work(10_000), large: () => work(100_000) });
  return [name, duration(small / 10_000), duration(large / 100_000), times(large / 10 / small)];
});
printTable("Time for each die, with limits raised:", ["Work", "At 10,000 dice", "At 100,000", "Ratio"], rows);

function heapMegabytes() {
  sink.last = undefined;
  globalThis.gc();
  return `${(process.memoryUsage().heapUsed / 1e6).toFixed(1)} MB`;
}

const heaps = [["At the start", heapMegabytes()]];
roller.rollValue("50000000d6");
heaps.push(['After `rollValue("50000000d6")`', heapMegabytes()]);
const plain = new DiceRoller();
const long = "1d6+".repeat(2000);
for (let count = 1; count <= 1_000_000; count++) {
  plain.rollValue(`${count % 1000 === 500 ? long : "1d20+"}${count}`);
  if (count === 100_000 || count === 1_000_000)
    heaps.push([`After ${count.toLocaleString("en")} distinct strings`, heapMegabytes()]);
}
printTable("Heap after a collection (one string in 1,000 has 8,000 characters):", ["When", "Heap"], heaps);

const importTime = (type, load) => {
  const code = `const started = performance.now(); ${load}("dicewright"); console.log(performance.now() - started)`;
  const run = () => Number(execFileSync(process.execPath, [`--input-type=${type}`, "-e", code]));
  return duration(median(Array.from({ length: 15 }, run)) * 1e6);
};
printTable(
  "Loading the main entry, in a fresh process:",
  ["How", "Time"],
  [
    ["`import`", importTime("module", "await import")],
    ["`require`", importTime("commonjs", "require")],
  ],
);
