// Builds `site/`: the playground, with the manual and the API reference in `api/`. It works from any folder of a host.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import resolve from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";

export const SITE = "site";

const SCRIPTS = { "main.js": "main.js", "worker.js": "odds/worker.js" };

/** Empties the site, and compiles the playground into it against the built package. */
export async function buildPlayground() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "playground"], { stdio: "inherit" });
  rmSync(SITE, { recursive: true, force: true });
  for (const [file, source] of Object.entries(SCRIPTS)) {
    const bundle = await rollup({ input: `.build/playground/playground/src/${source}`, plugins: [resolve()] });
    await bundle.write({ file: `${SITE}/${file}`, format: "iife" });
  }
  const assets = readdirSync("playground").filter((name) => /\.(html|css|svg|png)$/.test(name));
  for (const name of assets) cpSync(`playground/${name}`, `${SITE}/${name}`);
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  const page = `${SITE}/index.html`;
  writeFileSync(page, readFileSync(page, "utf8").replaceAll("%VERSION%", version));
}

/** TypeDoc takes a while, so it has a process of its own and the playground can be served meanwhile. */
export async function buildDocs() {
  const typedoc = spawn(process.execPath, ["scripts/typedoc.mjs", `${SITE}/api`], { stdio: "inherit" });
  const [status] = await once(typedoc, "exit");
  if (status !== 0) throw new Error("TypeDoc could not write the docs.");
}
