// Compiles programs written for each release against the declarations in `dist/`. `released/first` is for commit
// eb36604, and `released/second` has what ce057bf added. They are never run, and above all they build the objects that
// users may build. If one fails, mend the library and not the program: a new field must be optional.
//
// To check a folder against its own release, copy it into a built checkout of that commit and run
// `npx tsc --strict --noEmit --target es2022 --module nodenext first/*.ts`. The only errors are that the
// `@ts-expect-error` lines of `upgradeSteps.ts` are unused.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2022.d.ts"],
  types: [],
  skipLibCheck: true,
};

/** The compiler's errors for a release's programs, once `edit` has changed today's declarations. */
function errorsIn(release, edit = (text) => text) {
  const folder = join(__dirname, "released", release);
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => (path.endsWith(".d.cts") ? edit(ts.sys.readFile(path)) : ts.sys.readFile(path));
  const files = readdirSync(folder).map((name) => join(folder, name));
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram(files, OPTIONS, host)), host);
}

test.each(["first", "second"])("programs for the %s release still compile", (release) => {
  expect(errorsIn(release)).toBe("");
});

test.each([
  ["first", "RollBase"],
  ["second", "Roll20Sheet"],
])("programs for the %s release notice a new required field in %s", (release, name) => {
  const withField = (text) => text.replace(new RegExp(`interface ${name} .*{`), "$& added: true;");
  expect(errorsIn(release, withField)).toContain("Property 'added' is missing");
});
