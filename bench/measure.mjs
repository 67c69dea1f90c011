// Timing for the benchmarks. Calls of 20 ns are too short to time singly, so they are timed in batches.
const BATCH_MS = 12;
const ROUNDS = 9;

/** Results go here so that no call can be optimised away. */
export const sink = { last: undefined };

function timeBatch(task, calls) {
  const started = performance.now();
  for (let call = 0; call < calls; call++) sink.last = task();
  return performance.now() - started;
}

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Nanoseconds for each call of each task: the median of rounds in which the tasks take turns, after a warm-up. */
export function race(tasks) {
  const entries = Object.entries(tasks).filter(([, task]) => task);
  const sizes = entries.map(([, task]) => {
    let calls = 1;
    for (let spent = 0; spent < 8 * BATCH_MS;) {
      const elapsed = timeBatch(task, calls);
      spent += elapsed;
      if (elapsed < BATCH_MS) calls *= 2;
    }
    return calls;
  });
  const rounds = Array.from({ length: ROUNDS }, () =>
    entries.map(([, task], index) => (timeBatch(task, sizes[index]) * 1e6) / sizes[index]),
  );
  return Object.fromEntries(entries.map(([name], index) => [name, median(rounds.map((round) => round[index]))]));
}

export function duration(nanoseconds) {
  if (nanoseconds === undefined) return "–";
  const [size, unit] = nanoseconds < 1e3 ? [1, "ns"] : nanoseconds < 1e6 ? [1e3, "µs"] : [1e6, "ms"];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

export const times = (ratio) => `${Number(ratio.toPrecision(ratio < 10 ? 2 : 3))}×`;

export function printTable(title, heading, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(`\n${title}\n\n${[heading, heading.map(() => "---"), ...rows].map(line).join("\n")}`);
}
