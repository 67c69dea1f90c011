// Checks what `npm run site` built.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { ENTRIES } from "../../scripts/build/entries.mjs";

test("every link within the site is relative, and leads to a file in it", () => {
  const pages = readdirSync("site", { recursive: true }).filter((name) => name.endsWith(".html"));
  assert.ok(pages.includes("index.html"));
  for (const page of pages.map((name) => join("site", name))) {
    const links = [...readFileSync(page, "utf8").matchAll(/ (?:href|src)="([^"#?]+)/g)].map((match) => match[1]);
    for (const link of links.filter((each) => !/^\w+:/.test(each))) {
      const target = join(dirname(page), link);
      const isInside = !link.startsWith("/") && !relative("site", target).startsWith("..");
      assert.ok(isInside && existsSync(target), `${page} links to ${link}`);
    }
  }
});

test("the install line names the tarball that npm pack writes", () => {
  const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
  assert.ok(readFileSync("site/index.html", "utf8").includes(`npm install ./${name}-${version}.tgz`));
});

for (const [entry] of ENTRIES) {
  const name = entry === "index" ? "dicewright" : `dicewright/${entry}`;
  test(`the reference lists all that ${name} exports`, async () => {
    const page = readFileSync(`site/api/modules/${name.replace("/", "_")}.html`, "utf8").replaceAll("<wbr/>", "");
    const missing = Object.keys(await import(name)).filter((exported) => !page.includes(`>${exported}<`));
    assert.deepEqual(missing, []);
  });
}
