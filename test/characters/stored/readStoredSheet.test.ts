import { readFileSync } from "node:fs";
import { DiceRoller } from "../../../src";
import { runChat } from "../../../src/chat";
import { createSheet, parseTemplate, rest, rollStat, runAlias, toCharacter, toVariables } from "../../../src/sheets";
import { rollerWith } from "../../support/dice";

// Never regenerate this file: it is what users of the first release have stored.
test("a stored version 1 sheet opens whole", async () => {
  const stored = JSON.parse(readFileSync("test/fixtures/version1-sheet.json", "utf8"));
  expect(runAlias("", { sheet: stored }).sheet).toEqual(stored);
  expect(rollStat(stored, "Strength", { roller: rollerWith("d20:20") })).toMatchObject({
    roll: { value: 34 },
    critical: "Critical Success",
  });
  expect(new DiceRoller().rollValue("@strengthMod+@Might", { variables: toVariables(stored) })).toBe(19);
  expect((await runChat("@{Ki}/@{Ki|max} @{hp}/@{hp|max}", { speaker: toCharacter(stored) })).messages[0].text).toBe(
    "1/3 9/20",
  );
  expect(rest(stored, "short")).toMatchObject({
    counters: { Ki: { value: 3 }, Rage: { value: 0 } },
    hp: { current: 9 },
  });
  expect(rest(stored, "long")).toMatchObject({
    counters: { Rage: { value: 2 } },
    hp: { current: 20, temp: 0 },
    spellSlots: { 1: { current: 2 } },
  });
});

test("keys are read in any case, but a host's own are left to it", () => {
  const typed = { Version: "1", Name: "Ada", Stats: { Luck: "3" }, HP: { Max: 9 }, Counters: { Ki: { Value: 1 } } };
  expect(toCharacter(typed as never)).toMatchObject({ name: "Ada", attributes: { Luck: 3, Ki: 1, hp: { max: 9 } } });
  const own = { version: 1, stats: {}, HP: "lots", Name: { first: "Ada" } };
  expect(rest(own as never, "long")).toMatchObject(own);
});

test.each([
  { shape: "circle" },
  { shape: { sides: 6 } },
  { resetTo: true },
  { resetBy: { who: "GM" } },
  { resetTo: "dawn" },
  { resetBy: "dawn" },
  { reset_to: "the next full moon", reset_by: "1/day" },
  { resetTo: "" },
  { resetTo: "1d6" },
  { resetBy: "1d6 at dawn" },
])("a host's own %j on a counter is ignored, as it was in version 1.0.0", (own) => {
  const counters = { Ki: { value: 0, max: 3, reset: "long", ...own } };
  const refilled = { Ki: { value: 3, max: 3, reset: "long" } };
  expect(rest({ version: 1, counters } as never, "long").counters).toEqual(refilled);
  expect(rest(createSheet(parseTemplate({}), {}, { counters } as never), "long").counters).toEqual(refilled);
  const alias = '{{set_cvar("mood", 1)}}{{cc("Ki").reset().new_value}}';
  expect(runAlias(alias, { sheet: { version: 1, counters } as never }).sheet.counters).toEqual(refilled);
});

test("a formula is kept beside a host's own text, and so are the sheet's names in it", () => {
  const Ki = { value: 0, max: 9, reset: "long", resetBy: "1d1+level" };
  const stored = { version: 1, variables: { level: 3 }, counters: { Ki: { ...Ki, resetTo: "dawn" } } };
  expect(rest(stored as never, "long").counters).toEqual({ Ki: { ...Ki, value: 4 } });
});
