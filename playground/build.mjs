// Compiles the playground against the built package, into `playground/dist/`.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import resolve from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export async function buildPlayground() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", here(".")], { stdio: "inherit" });
  for (const name of ["main", "oddsWorker"]) {
    const bundle = await rollup({ input: here(`../.build/playground/${name}.js`), plugins: [resolve()] });
    await bundle.write({ file: here(`dist/${name}.js`), format: "iife" });
  }
}
