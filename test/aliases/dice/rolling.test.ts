import { avrae } from "../../../src/dialects";
import { errorOf, rollerWith } from "../../support/dice";
import { run, runAvrae } from "../support";

test.each([
  ["2d6mi2", "d6:1,5", 7],
  ["2d6ma2", "d6:1,5", 3],
  ["1d6rr1", "d6:1,1,4", 4],
  ["1d6e6", "d6:6,2", 8],
  ["1d6ra6", "d6:6,6", 12],
  ["3d6p1", "d6:1,2,3", 5],
  ["3d6pl1", "d6:4,2,3", 7],
])("%s, which only Avrae reads, is rolled with either roller", (notation, dice, total) => {
  for (const alias of [`{{roll("${notation}")}}`, `{{vroll("${notation}").total}}`, `{${notation}}`]) {
    expect([run(alias, dice).text, runAvrae(alias, dice).text]).toEqual([`${total}`, `${total}`]);
  }
});

test.each([
  ["{1d6/2}", "d6:5", "2.5", "2"],
  ['{{roll("1d6ro<3")}}', "d6:3,5", "5", "3"],
  ['{{roll("1d6+strengthMod")}}', "d6:3", "5", "0"],
  ['{{roll("1d6 fire")}}', "d6:3", "3", "0"],
  ["{2d6mi2 + dexterityMod} {weapon}", "d6:1,5 d8:4", "6 4", "6 4"],
  ['{{roll("(1d4,2)kh1")}}', "d4:1", "2", "2"],
  ["{motto}", "", "Hold fast", "0"],
  ["{{d = 3}}{{roll('d%')}}", "d100:45", "45", "40"],
  ["{1d6\n}", "d6:3", "3", "{1d6\n}"],
])("%j on %s is %j, and in Avrae %j", (alias, dice, native, inAvrae) => {
  expect([run(alias, dice).text, runAvrae(alias, dice).text]).toEqual([native, inAvrae]);
});

test.each([
  ["{7//2} {1d20>=10} {oops} {1+%1%}", "0 0 0 0"],
  ['{{roll("7//2")}} {{roll("1d20 adv")}} {{roll("1001d6")}}', "3 0 0"],
  ['{{vroll("1/0") is None}}', "True"],
])("in Avrae, %s is %s", (alias, text) => expect(runAvrae(alias).text).toBe(text));

test("vroll refuses bad syntax with either roller", () => {
  for (const way of [run, runAvrae]) expect(errorOf(() => way('{{vroll("1d")}}')).code).toBe("INVALID_NOTATION");
});

test("Avrae's dice keep to the roller's limits and the alias's budget", () => {
  const roller = rollerWith("", { limits: { maxDice: 2 } });
  expect(errorOf(() => run("{3d6mi2}", "", { roller })).code).toBe("LIMIT_EXCEEDED");
  const tight = rollerWith("d6:1,2,3,4,5,6", { dialect: avrae, limits: { maxSteps: 100 } });
  expect(errorOf(() => run('{{[roll("1d6") for x in range(9)]}}', "", { roller: tight })).reason).toBe(
    "aliasTooMuchWork",
  );
});
