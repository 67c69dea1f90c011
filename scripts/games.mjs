// Writes docs/games.md from the data of dicewright/games. With --check, fails if that page is out of date. Build first.
import { readFileSync, writeFileSync } from "node:fs";
import { games } from "dicewright/games";
import { format, resolveConfig } from "prettier";

const PAGE = "docs/games.md";

const code = (text) => `\`${text}\``;
const spelled = (spelling) => code([spelling].flat().join(" ").replaceAll("{", "<").replaceAll("}", ">"));
const row = ({ name, title, usage, spellings = [] }) =>
  `| [${title}](#${name}) | ${[code(usage), ...spellings.map(spelled)].join(", ")} |`;

const section = ({ name, title, description, source, examples, definition }) => `### ${name}

**${title}.** ${description} Try ${examples.map(code).join(" or ")}.

\`\`\`dice
${definition}
\`\`\`

Source: ${source}.
`;

const byTitle = [...games].sort((a, b) => a.title.localeCompare(b.title, "en"));
const page = await format(
  `# Games

<!-- Written by \`npm run games\` from src/games. -->

\`dicewright/games\` has the rolls of ${games.length} games, ready to call by name. Give them to a roller as its \`definitions\`. With [the casual dialect](casual.md#named-rolls), a player then types a game's name and its numbers.

\`\`\`js
import { DiceRoller } from "dicewright";
import { casual } from "dicewright/dialects";
import { games } from "dicewright/games";

const roller = new DiceRoller({ dialect: casual, definitions: games, seed: 7 });

// Vampire: 7 dice, Hunger 2, difficulty 4.
roller.roll("vtm 7 2 4").results; // => { successes: 4, outcome: "success" }
\`\`\`

The roll's \`value\` is its first number, and its \`text\` is its outcome. In native notation, the same call is \`vtm(7, 2, 4)\`.

Each game is a few lines of notation, so it has exact [odds](odds.md). It is also an export of its own, so that a bundle need hold only the games that you use.

\`\`\`js
import { vtm } from "dicewright/games";
import { odds } from "dicewright/odds";

odds("vtm(7, 2, 4)", { definitions: [vtm] }).chanceOf("messy critical"); // ≈ 0.084
\`\`\`

## Usage

An argument in \`[…]\` may be left out. Some games have further spellings, and the Genesys letters may come in any order.

| Game | Usage |
| --- | --- |
${byTitle.map(row).join("\n")}

## House rules

To change a game, edit its definition and list your copy last, since a later definition replaces an earlier one of its name. This Vampire has no bestial failures:

\`\`\`js
const gentle = { ...vtm, definition: vtm.definition.replace('"bestial failure"', '"failure"') };
odds("vtm(7, 2, 4)", { definitions: [...games, gentle] }).chanceOf("bestial failure"); // => 0
\`\`\`

## Definitions

Each game below is a [named roll](definitions.md). Three things recur in them:

- A definition opens by checking its arguments. \`@pool = clamp(round(@pool), 0, 50)\` holds only for a whole number from 0 to 50.
- \`>>\` and \`<<\` mean "more than" and "less than", since \`>\` and \`<\` include a tie.
- \`cs\` marks the dice that a reply shows in bold.

[Recipes](recipes.md) has other rolls to start from, with tables and loops.

${games.map(section).join("\n")}`,
  { ...(await resolveConfig(PAGE)), filepath: PAGE },
);

if (!process.argv.includes("--check")) writeFileSync(PAGE, page);
else if (page !== readFileSync(PAGE, "utf8")) throw new Error(`${PAGE} is out of date. Run \`npm run games\`.`);
