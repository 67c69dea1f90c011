// Writes docs/messages.md from the tables in src/messages. With --check, fails if that page is out of date.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import ts from "typescript";

const PAGE = "docs/messages.md";

function rowsIn(node, rows = []) {
  if (ts.isPropertyAssignment(node)) {
    if (!ts.isStringLiteralLike(node.initializer)) throw new Error(`Write ${node.name.text} as one plain string.`);
    rows.push(`${node.name.text}: ${node.initializer.text}`);
  }
  ts.forEachChild(node, (child) => void rowsIn(child, rows));
  return rows;
}

function section(file) {
  const source = ts.createSourceFile(file, readFileSync(`src/messages/${file}`, "utf8"), ts.ScriptTarget.ES2022);
  return `## ${file.replace(".ts", "")}\n\n\`\`\`text\n${rowsIn(source).join("\n")}\n\`\`\`\n`;
}

const files = readdirSync("src/messages").filter((file) => file !== "wording.ts");
const page = await format(
  `# Messages

<!-- Written by \`npm run messages\` from src/messages. -->

This page lists the English text of every error and warning, for anyone who [translates them](replies.md#other-languages). Each line gives a \`reason\` and its message, in which \`{name}\` stands for one of the error's \`values\`.

\`\`\`js
import { validate } from "dicewright";

const { error } = validate("flor(1d6/2)");
error.reason; // => "unknownFunction"
error.values; // => { name: "flor" }
error.message; // => "There is no function called \`flor\`."
\`\`\`

Look a translation up by its reason, which keeps its name from release to release, while the English may change.

Some errors have more values than their message shows. A limit's error has \`limit\` and \`value\`, and an error inside a variable's notation has \`variable\`. An error that your own program makes from a plain message has the reason \`other\`.

${files.map(section).join("\n")}`,
  { ...(await resolveConfig(PAGE)), filepath: PAGE },
);

if (!process.argv.includes("--check")) writeFileSync(PAGE, page);
else if (page !== readFileSync(PAGE, "utf8")) throw new Error(`${PAGE} is out of date. Run \`npm run messages\`.`);
