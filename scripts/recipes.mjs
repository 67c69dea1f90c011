// Writes docs/recipes.md from the playground's recipes, with their odds. Build first.
import { readFileSync, writeFileSync } from "node:fs";
import { DiceRoller, PlainTextRollRenderer } from "dicewright";
import { odds } from "dicewright/odds";
import { format, resolveConfig } from "prettier";
import ts from "typescript";

const PAGE = "docs/recipes.md";

const { outputText } = ts.transpileModule(readFileSync("playground/src/recipes.ts", "utf8"), {
  compilerOptions: { module: "ESNext", target: "ES2022" },
});
const { RECIPES } = await import(`data:text/javascript,${encodeURIComponent(outputText)}`);
const recipes = Object.entries(RECIPES).flatMap(([game, rolls]) =>
  Object.entries(rolls).map(([name, text]) => ({ game, name, text, result: odds(text, { exact: true }) })),
);

const row = ({ game, name, text, result }) => `| ${game} | ${name} | \`${text}\` | ${result.mean.toFixed(2)} |`;

/** A line for each statement and each `else` that is not inside a branch of its own. */
const inLines = (text) => text.replace(/; /g, ";\n").replace(/ else (?![^()]*\) else )/g, "\nelse ");

const renderer = new PlainTextRollRenderer({ style: "notation" });
const reply = (text) => renderer.render(new DiceRoller({ seed: 7 }).roll(text));

const chances = ({ named }) => `| Result | Chance |
| --- | --: |
${named.map(({ text, probability }) => `| ${text} | ${(100 * probability).toFixed(2)}% |`).join("\n")}`;

const isNamed = ({ result }) => result.named.length > 0;

const section = (recipe) => `### ${recipe.game}: ${recipe.name}

\`\`\`dice
${inLines(recipe.text)}
\`\`\`

${isNamed(recipe) ? chances(recipe.result) : `The mean is ${recipe.result.mean.toFixed(2)}. One reply is \`${reply(recipe.text)}\`.`}
`;

const [tables, loops] = ["Tables", "Loops"].map((topic) => recipes.filter(({ game }) => game === topic));
const byGame = recipes.filter((recipe) => !tables.includes(recipe) && !loops.includes(recipe));
const page = `# Recipes

<!-- Written by \`node scripts/recipes.mjs\` from playground/src/recipes.ts. -->

This page has rolls to copy and adapt: dice from many games, whole rules, random tables and loops. Each is native notation, so you can pass it straight to a roller or to \`odds\`.

\`\`\`js
import { DiceRoller } from "dicewright";
import { odds } from "dicewright/odds";

const abilityScore = "4d6kh3";
new DiceRoller({ seed: 7 }).rollValue(abilityScore); // => 14
odds(abilityScore).mean; // ≈ 12.24
\`\`\`

Every figure below is from [exact odds](odds.md), and the playground offers every recipe. For a game's usual roll, look in [Games](games.md) first.

## Totals

| Game | Roll | Notation | Mean |
| --- | --- | --- | --- |
${byGame
  .filter((recipe) => !isNamed(recipe))
  .map(row)
  .join("\n")}

## Whole rules

Each of these rules ends in a word, such as a hit or a miss. Line breaks are optional, and any number may be a variable, as in \`dice(@{size}d6)\`.

${byGame.filter(isNamed).map(section).join("\n")}

## Tables

A table is a chain of \`if\`s over one roll, or a die with weighted faces. Give a table a name, and a row of another can roll on it. A row such as \`{goblins: 2d6}\` rolls its dice only when it comes up.

${tables.map(section).join("\n")}

## Loops

A loop is a named roll that calls itself. Its arguments hold what it must remember from one round to the next.

${loops.map(section).join("\n")}`;
writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE }));
