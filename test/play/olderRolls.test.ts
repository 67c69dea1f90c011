// Trees and rolls as the second release stored them, with the total that it gave for a reroll of each. Its dice have no
// `origin`, and its dialects spelled some operations as `var` steps.
import { readFileSync } from "node:fs";
import { DiscordRollRenderer } from "../../src";
import * as dialects from "../../src/dialects";
import { reroll } from "../../src/play";
import { errorOf } from "../support/dice";
import { frozen, showing } from "./support";

const variables = { level: 3 };
const cases = frozen(JSON.parse(readFileSync("test/fixtures/second-release-rolls.json", "utf8")));

describe.each(cases)("$text", ({ dialect: name, text, faces, tree, roll, classic, pick, fresh, rerolled }) => {
  const dialect = dialects[name];

  test("the same faces give the same total, from its text and from its tree", () => {
    expect(showing(faces, { dialect }).rollValue(text, { variables })).toBe(roll.value);
    expect(showing(faces).rollParsed(tree, { variables }).value).toBe(roll.value);
  });

  test("its roll renders as it did", () => expect(new DiscordRollRenderer().render(roll)).toBe(classic));

  test("its roll is rerolled as it was, and the result has no steps", () => {
    const roller = showing(fresh, { dialect });
    const after = reroll(text, roll, (_, index) => index === pick, { roller, variables });
    expect([after.value, roller.left]).toEqual([rerolled, []]);
    expect(JSON.stringify(after)).not.toContain('"program"');
  });

  test.each([`${text}+1`, `${text}+1d4`, "1d6"])("it is not a roll of %s", (other) => {
    const roller = showing([], { dialect });
    expect(errorOf(() => reroll(other, roll, () => false, { roller, variables })).reason).toBe("foreignRoll");
  });
});

test.each([
  ["1d6+5", "1d100+5"],
  ["2d6+1", "1d6+1d6+1"],
  ["2d6x1>6", "2d20x1>6"],
])("a dialect's roll of %s is not taken for an older one of %s", (text, other) => {
  const roller = showing([2, 3], { dialect: dialects.foundry });
  expect(errorOf(() => reroll(other, roller.roll(text), () => true, { roller })).reason).toBe("foreignRoll");
});
