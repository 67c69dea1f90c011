// The build rewrites Peggy's parsers for speed. They must still do just what the stock ones do.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { DEFAULT_LIMITS } from "../../src/limits";
import { beginSession } from "../../src/syntax/session";
import { anyAlias, anyDialectText, anyMacro, anyNotation, runs } from "../support/arbitraries";
import { attempt } from "../support/dice";

test.each([
  ["dice", anyNotation],
  ["tablebot", anyDialectText("tablebot")],
  ["randsum", anyDialectText("randsum")],
  ["shellbot", anyDialectText("shellbot")],
  ["references", anyMacro],
  ["queries", anyMacro],
  ["chat", anyMacro],
  ["alias", anyAlias],
])("%s", async (name, texts) => {
  const parsers = [await import(`../../generated/${name}`), await import(`../../generated/${name}.stock`)];
  const property = fc.property(texts, (text) => {
    const [tuned, stock] = parsers.map(({ parse }) => {
      const marks = [];
      beginSession(text, DEFAULT_LIMITS, undefined, marks);
      const result = attempt(() => parse(text));
      return [
        result instanceof Error ? { ...result, message: result.message } : result,
        marks.map(({ start, end }) => [start, end]),
      ];
    });
    expect(tuned).toEqual(stock);
  });
  fc.assert(property, runs(400));
});

test("the build stops when Peggy's output is not as expected", () => {
  const code = `import { readFileSync } from "node:fs"; import { tune } from "./grammar/tune.mjs";
    tune(readFileSync("generated/dice.stock.ts", "utf8").replaceAll("input.charCodeAt(peg$currPos) ===", "input.charCodeAt(peg$currPos) =="), "")`;
  expect(() => execFileSync(process.execPath, ["--input-type=module", "-e", code], { stdio: "pipe" })).toThrow(
    /Peggy's output has changed/,
  );
});
