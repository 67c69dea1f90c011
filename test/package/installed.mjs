// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as people would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import nodeResolve from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";

const scratch = mkdtempSync(join(tmpdir(), "dicewright-package-"));
after(() => rmSync(scratch, { recursive: true }));

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] }).trim();

function appWith(name, source) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, "package.json"), "{}");
  run(app, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  return app;
}

const ROLL = 'new DiscordRollRenderer().render(new DiceRoller(() => 0.5).roll("{1d6+1d8, 1d20+3}kh1 + 2[bless]"))';
const ROLLED = "{ ~~((4 = 4) + (5 = 5) = 9)~~ + ((11 = 11) + 3 = 14) } = 14 + 2 (bless) = 16";

const [packed] = JSON.parse(run(".", "npm", "pack", "--json", "--pack-destination", scratch));
const tarball = join(scratch, packed.filename);
const app = appWith("packed", tarball);
const installed = join(app, "node_modules/dicewright");
const evaluate = (type, code, cwd = app) =>
  run(cwd, process.execPath, "--disallow-code-generation-from-strings", `--input-type=${type}`, "-e", code);

test("it is clean under publint and attw, and brings no other package", () => {
  run(".", "npx", "publint", "--strict", tarball);
  run(".", "npx", "attw", tarball);
  assert.deepEqual(
    readdirSync(join(app, "node_modules")).filter((name) => !name.startsWith(".")),
    ["dicewright"],
  );
  assert.ok(!existsSync(join(installed, "playground")));
});

test("it is under 4.7 MB unpacked", () => {
  assert.ok(packed.unpackedSize < 4_700_000, `It is ${packed.unpackedSize} bytes.`);
});

const LOADERS = [
  ["module", "await import"],
  ["commonjs", "require"],
];

for (const [type, load] of LOADERS) {
  test(`every entry point works as ${type}, with one DiceError`, () => {
    const code = `
      const { DiceRoller, DiscordRollRenderer, DiceError, secureRandom, default: both } = ${load}("dicewright");
      const [{ odds }, { randsum }, { runChat }, { runAlias }] = [${["odds", "dialects", "chat", "sheets"].map((name) => `${load}("dicewright/${name}")`)}];
      const thrown = (action) => (async () => action())().catch((error) => error instanceof DiceError);
      Promise.all([() => odds("1d"), () => runChat("@{a}"), () => runAlias("{{1+}}"), () => new DiceRoller({ dialect: randsum }).roll("x")].map(thrown))
        .then((errors) => console.log(JSON.stringify([${ROLL}, both.DiceRoller === DiceRoller, secureRandom()() < 1, odds("2d2H", { dialect: randsum }).mean, errors])));`;
    assert.deepEqual(JSON.parse(evaluate(type, code)), [ROLLED, true, true, 1.25, [true, true, true, true]]);
  });
}

for (const [module, moduleResolution, file] of [
  ["nodenext", "nodenext", "client.mts"],
  ["nodenext", "nodenext", "client.cts"],
  ["esnext", "bundler", "client.ts"],
  ["commonjs", "node10", "client.ts"],
]) {
  test(`its types work for ${file} under ${moduleResolution}`, () => {
    cpSync("test/package/client.ts", join(app, file));
    const flags = [
      "--strict",
      "--noEmit",
      "--target",
      "es2022",
      "--module",
      module,
      "--moduleResolution",
      moduleResolution,
    ];
    run(app, process.execPath, resolve("node_modules/typescript/bin/tsc"), ...flags, file);
  });
}

for (const [type, load] of LOADERS) {
  test(`play and roll20 work as ${type}`, () => {
    const code = `
      const [{ rollWith, reroll, totalsByLabel }, { readSheet }] = [${load}("dicewright/play"), ${load}("dicewright/roll20")];
      const text = "{2d6!+1}kh2[fire]";
      const sheet = readSheet('<input name="attr_hp" value="1&amp;2">');
      rollWith(text, (sides) => sides.map(() => 3)).then((roll) =>
        console.log(JSON.stringify([totalsByLabel(reroll(text, roll, () => false)), JSON.stringify(sheet).includes("1&2")])));`;
    assert.deepEqual(JSON.parse(evaluate(type, code)), [[{ label: "fire", value: 7 }], true]);
  });
}

for (const [type, load] of LOADERS) {
  test(`games work as ${type}`, () => {
    const code = `
      const [{ DiceRoller }, { games }] = [${load}("dicewright"), ${load}("dicewright/games")];
      console.log(new DiceRoller({ definitions: games, random: () => 0.5 }).roll("fitd(2)").text);`;
    assert.equal(evaluate(type, code), "partial success");
  });
}

test("importing one game does not bundle the others", async () => {
  writeFileSync(join(app, "game.mjs"), 'export { vtm } from "dicewright/games";');
  const bundle = await rollup({ input: join(app, "game.mjs"), plugins: [nodeResolve()] });
  const [{ code }] = (await bundle.generate({ format: "es" })).output;
  assert.deepEqual(code.match(/(?<=name: ")\w+/g), ["vtm"]);
});

test("importing one dialect does not bundle the others", async () => {
  writeFileSync(join(app, "one.mjs"), 'export { tablebot } from "dicewright/dialects";');
  const bundle = await rollup({ input: join(app, "one.mjs"), plugins: [nodeResolve()] });
  const [{ code }] = (await bundle.generate({ format: "es" })).output;
  assert.deepEqual(
    ['"tablebot"', '"flipcoin"', "RANDSUM needs"].map((text) => code.includes(text)),
    [true, false, false],
  );
});

test("the main entry holds no dialect but casual", async () => {
  // Without tree-shaking, this is all the code that Node loads for the entry.
  const dialectsIn = async (entry) => {
    const bundle = await rollup({ input: join(installed, "dist", entry), treeshake: false });
    const [{ code }] = (await bundle.generate({ format: "es" })).output;
    return [...code.matchAll(/\{ name: "(\w+)", grammar: /g)].map(([, name]) => name);
  };
  assert.deepEqual(await dialectsIn("index.mjs"), ["casual"]);
  assert.ok((await dialectsIn("dialects.mjs")).includes("randsum"));
});

for (const command of ["dicewright", "dice"]) {
  test(`the installed command ${command} runs`, () => {
    assert.equal(run(app, join(app, "node_modules/.bin", command), "2d1", "+", "2"), "2d1 (1, 1) + 2 = 4");
  });
}

for (const [type, load] of LOADERS) {
  test(`a stack trace leads to readable code as ${type}`, () => {
    const stack = evaluate(
      type,
      `Error.stackTraceLimit = 99;
      const { DiceRoller } = ${load}("dicewright");
      new DiceRoller(() => (console.log(new Error().stack), 0.5)).roll("1d6");`,
    );
    const [, file, line] = /at DiceRoller\.roll \(.*dicewright.(dist.*js):(\d+)/.exec(stack) ?? assert.fail(stack);
    const above = readFileSync(join(installed, file), "utf8").split("\n").slice(0, line);
    assert.match(
      above.findLast((text) => /^ {4}\w/.test(text)),
      /^ +roll\(text, options\) \{$/,
    );
  });
}

test("the notices name the packages that are bundled", () => {
  const notices = readFileSync(join(installed, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  assert.deepEqual(notices.match(/^\S+(?= \d+\.\d+\.\d+$)/gm), [
    "commander",
    "css-tree",
    "entities",
    "htmlparser2",
    "random-js",
  ]);
});

test("it builds and rolls when installed from a git URL", () => {
  const repository = join(scratch, "repository");
  const files = run(".", "git", "ls-files", "--cached", "--others", "--exclude-standard")
    .split("\n")
    .filter(existsSync);
  for (const file of files) cpSync(file, join(repository, file));
  run(repository, "git", "init", "--quiet");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message",
    "Copy",
  );
  const fromGit = appWith("from-git", `git+${pathToFileURL(repository)}`);
  assert.equal(
    evaluate("module", `import { DiceRoller, DiscordRollRenderer } from "dicewright"; console.log(${ROLL})`, fromGit),
    ROLLED,
  );
});
