// Runs the fuzz properties with fresh seeds. `npm run fuzz -- 30` takes about 30 minutes; the default is 10.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const FILE = "test/fuzz.test.ts";

const seconds = (Number(process.argv[2] ?? 10) * 60) / readFileSync(FILE, "utf8").match(/^test\(/gm).length;
const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
const { status } = spawnSync(
  process.execPath,
  [jest, FILE, "--verbose", `--testTimeout=${Math.ceil(seconds + 600) * 1000}`],
  {
    stdio: "inherit",
    env: { ...process.env, FUZZ_SECONDS: `${seconds}` },
  },
);
process.exitCode = status ?? 1;
