import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";
import imports from "./scripts/lint/imports.mjs";

const MAIN = ["syntax", "rules", "checks", "generator", "roller", "renderer", "assist"];
const OPTIONAL = ["odds", "dialects", "games", "chat", "sheets", "aliases", "play", "roll20", "files"];

/** The lowest floors of `src`, and what each may import. Every other floor may import all of them. */
const BASE = {
  memoized: [],
  text: [],
  messages: ["text"],
  errors: ["text", "messages"],
  limits: ["text", "messages", "errors"],
};

/** What each other folder or top file of `src` may import, besides itself and `BASE`. */
const MAY_IMPORT = {
  files: [],
  syntax: [],
  rules: ["syntax"],
  checks: ["syntax", "rules"],
  generator: ["syntax", "rules", "checks"],
  roller: ["syntax", "rules", "checks", "generator"],
  // Renderers read roll objects, so they need those types and nothing else of the roller.
  renderer: ["roller/rollTypes"],
  dialects: ["syntax", "rules", "checks", "generator"],
  assist: ["syntax", "rules", "checks", "generator", "roller", "dialects"],
  budget: ["syntax", "roller"],
  index: MAIN,
  // A game is data, so it needs its type and no code.
  games: ["syntax/Game"],
  odds: MAIN,
  chat: [...MAIN, "budget", "files"],
  characters: [...MAIN, "budget", "chat/types", "dialects", "files"],
  aliases: [...MAIN, "budget", "dialects", "characters"],
  sheets: ["characters", "aliases"],
  play: [...MAIN, "budget"],
  roll20: [...MAIN, "budget", "chat", "files"],
  cli: [...MAIN, ...OPTIONAL, "index"],
};

const FLOORS = { ...BASE };
for (const [floor, allowed] of Object.entries(MAY_IMPORT)) FLOORS[floor] = [...Object.keys(BASE), ...allowed];

export default ts.config(
  { ignores: ["**/dist", ".build", "generated", "coverage", "site"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { "no-eval": "error", "no-new-func": "error" } },
  { files: ["playground/**"], languageOptions: { globals: globals.browser } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["src/**/*.ts", "playground/src/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": "error",
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    files: ["examples/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["{src,playground,examples}/**/*.ts"], plugins: { imports }, rules: { "imports/no-circle": "error" } },
  { files: ["src/**/*.ts"], rules: { "imports/one-way": ["error", FLOORS] } },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^node:", message: "Only the command line may depend on Node." }] },
      ],
    },
  },
);
