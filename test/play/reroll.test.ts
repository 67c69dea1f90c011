import { readFileSync } from "node:fs";
import { DiceRoller, type Roll } from "../../src";
import { avrae } from "../../src/dialects";
import { diceOf, reroll } from "../../src/play";
import { errorOf } from "../support/dice";
import { frozen, showing, stored } from "./support";

const variables = { sword: "1d8+1d6", n: 2 };

/** Each die, after what it showed before: "6>2" is a 6 that was drawn again as a 2. */
const history = (roll: Roll) =>
  diceOf(roll)
    .map((die) => [...(die.previous ?? []), die.text ?? die.roll].join(">"))
    .join(" ");

test.each([
  // Text, its faces, the dice picked, the new faces; then the dice and the total.
  ["4d6kh3", [1, 4, 5, 2], [0], [6], "1>6 4 5 2", 15],
  ["2d6!+1d20", [6, 3, 4, 17], [0], [2], "6>2 3 17", 22],
  ["2d6!+1d20", [1, 3, 17], [0], [6, 5], "1>6 5 3 17", 31],
  ["2d6!", [6, 6, 1, 2], [0], [3], "6>3 6 2", 11],
  ["2d6!", [6, 6, 1, 2], [0], [6], "6>6 1 6 2", 15],
  ["2d6!", [6, 6, 1, 2], [1], [6, 4], "6 1>6 4 6 2", 24],
  ["1d6!", [6, 2], [0, 1], [3], "6>3", 3],
  ["2d6!!", [6, 6, 6, 1, 2], [0], [6, 4], "13>10 8", 18],
  ["2d6!!p", [6, 2, 6, 3], [1], [5], "13 2>5", 18],
  ["1d6!p+1d4", [6, 6, 2, 3], [2], [4], "6 5 1>3 3", 17],
  ["2d6r1", [1, 4, 3], [0], [5], "1>5 4", 9],
  ["2d6r1", [2, 4], [0], [1, 6], "2>1 6 4", 10],
  ["1d6!!r1+1d4", [6, 1, 3, 2], [2], [4], "9 1 2>4", 13],
  ["2d6!!ro1", [6, 2, 1, 1], [2], [5], "7 1 2>5", 12],
  ["(2d6!)!", [6, 2, 3, 4], [3], [5], "6 4 3 2>5", 18],
  ["(3d4kh2)!", [4, 1, 3, 2], [2], [4, 1], "4 2 1>4 1 3", 11],
  ["3d6u", [1, 2, 3], [0], [3, 5], "1>3 2 3 5", 10],
  ["3d8row{l1}", [7, 3, 4, 5], [0], [1], "7>1 3 4 5", 12],
  ["2d6!w{6}#3", [6, 2, 6, 1], [2], [3], "6 2 6>3", 11],
  ["2d6score{min3}", [1, 2], [1], [5], "3 3>5", 8],
  ["2d6min3", [1, 2], [1], [5], "3 3>5", 8],
  ["3d6!sd", [2, 6, 4, 1], [0], [3], "4 6>3 2", 9],
  ["4dF", [1, 2, 3, 1], [0], [3], "-1>1 0 1 -1", 1],
  ["2d{4,7,19}", [3, 1], [1], [2], "19 4>7", 26],
  ["2d{1:3,10:1}", [4, 2], [1], [4], "10 1>10", 20],
  ["2d{heads,tails}", [1, 2], [0], [2], "heads>tails tails", 0],
  ["5d10>7f1", [1, 8, 3, 9, 2], [0, 2], [7, 4], "1>7 8 3>4 9 2", 3],
  ["(1d4)d6+1d8", [2, 3, 4, 7], [0], [3, 6], "2>3 3 4 6 7", 20],
  ["(1d4)d6+1d8", [2, 3, 4, 7], [0], [1], "2>1 3 7", 10],
  ["1d(1d6)", [4, 3], [0], [6, 5], "4>6 5", 5],
  ["3d6kh(1d3)", [1, 2, 3, 1], [3], [2], "1 2 3 1>2", 5],
  ["{1d20,1d10}kh1", [5, 7], [0], [18], "5>18 7", 18],
  ["{2d6!+2d8+1}k2", [6, 1, 2, 3, 4], [0], [5], "6>5 1 3 4", 10],
  ["{(1d2)dF+2dF}k3", [2, 1, 1, 3, 3], [0], [1], "2>1 -1 1 1", 1],
  ["{@sword+@sword}k1", [1, 2, 3, 4], [2], [8], "1 2 3>8 4", 8],
  ["{2d20+5}>21", [3, 17], [0], [16], "3>16 17", 2],
  ["3#1d6!", [6, 1, 2, 3], [0], [4], "6>4 2 3", 9],
  ["{1d6...1d2}kh(1d2)", [1, 4, 2], [1], [2, 5], "4 5 1>2 2", 9],
  ["@sword+@n", [3, 4], [1], [6], "3 4>6", 11],
  ["var x=1d6; @x*@x+1d4", [2, 3], [0], [5], "2>5 3", 28],
  ["(if 1d20>=15 then 1d6 else 1d6*10)+1d4", [3, 2, 4], [0], [19, 5], "3>19 5 4", 9],
  ["1d20+5; 1d8+3", [2, 7], [0], [12], "2>12 7", 27],
])("%s on %j, picking %j", (text, faces, picked, fresh, dice, total) => {
  const before = frozen(stored(showing(faces).roll(text, { variables })));
  const roller = showing(fresh);
  const after = reroll(text, before, (_, index) => picked.includes(index), { roller, variables });
  expect([history(after), after.value, roller.left]).toEqual([dice, total, []]);
});

test("it can be repeated, and each die keeps its history", () => {
  const roller = showing([1, 2, 3, 4, 5]);
  let roll = roller.roll("2d6s");
  for (const face of [1, 3, 2]) roll = reroll("2d6s", stored(roll), (die) => die.roll === face, { roller });
  expect(history(roll)).toBe("1>3>4 2>5");
});

test.each([
  ["(40d6!)!", 20],
  ["((20d4!!r1)!)!!ro2", 20],
  ["(30d4!p)!w{>3}#9", 20],
  ["20#1000d6", 1],
])("a fresh %s is never refused", (text, seeds) => {
  for (let seed = 0; seed < seeds; seed++) {
    const roll = new DiceRoller({ seed }).roll(text);
    expect(JSON.stringify(reroll(text, stored(roll), () => false, { roller: showing([]) }))).toBe(JSON.stringify(roll));
  }
});

test("a die records which die it followed from, and which of that die's draws it was", () => {
  const origins = (text: string, faces: number[]) => diceOf(showing(faces).roll(text)).map(({ origin }) => origin);
  expect(origins("(1d6!)!", [6, 2, 3])).toEqual([undefined, { cause: 0, draw: 1 }, { cause: 0, draw: 0 }]);
  expect(origins("2d6r1sd", [3, 1, 5])).toEqual([{ cause: 1, draw: 0 }, undefined, undefined]);
});

test("the roller's dialect and limits hold", () => {
  const roller = showing([1, 3, 4, 1, 6], { dialect: avrae });
  const after = reroll("2d6ro1", roller.roll("2d6ro1"), (die) => die.roll === 3, { roller });
  expect(after.value).toBe(10);
  const sixes = new DiceRoller({ dice: () => 6, limits: { maxSteps: 50 } });
  expect(errorOf(() => reroll("1d6!", showing([2]).roll("1d6!"), () => true, { roller: sixes })).reason).toBe(
    "maxSteps",
  );
});

test.each([
  ["2d6", "2d8"],
  ["2d6", "3d6"],
  ["3d6", "2d6"],
  ["2d6+1", "2d6+2"],
  ["2d6+0", "2d6-0"],
  ["2d6", "2d6!"],
  ["2d6", "2d6kh2"],
  ["2d6", "2d6kh(1d2)"],
  ["2d6", "2d6+1d4"],
  ["2d6[fire]", "2d6[cold]"],
  ["{1d6,1d6}", "{1d6,1d6}kh2"],
  ["{1d6,1d6}", "1d6; 1d6"],
  ["2d6", "{2d6}k2"],
  ["2d6", "2#1d6"],
  ["4", "1d6"],
  ["1d6+@n", "1d6+@sword"],
])("a roll of %s is not one of %s", (rolled, claimed) => {
  const roll = new DiceRoller({ dice: () => 2 }).roll(rolled, { variables });
  expect(errorOf(() => reroll(claimed, roll, () => true, { variables })).reason).toBe("foreignRoll");
});

test.each([
  ["a face", (roll) => (roll.rolls[0].roll = 5), "foreignRoll"],
  ["the total", (roll) => (roll.value = 12), "foreignRoll"],
  [
    "a face that the die lacks",
    (roll) => (roll.rolls[0].roll = roll.rolls[0].value = (roll.value = 10) - 3),
    "foreignRoll",
  ],
  ["an extra die", (roll) => roll.rolls.push({ ...roll.rolls[0], valid: false }), "foreignRoll"],
  ["its dice", (roll) => delete roll.rolls, "malformedRoll"],
  ["an origin", (roll) => (roll.rolls[1].origin = { cause: "length", draw: 0 }), "malformedRoll"],
  ["a circle", (roll) => (roll.count = roll), "malformedRoll"],
])("a roll that was tampered with is refused: %s", (_, tamper, reason) => {
  const roll = showing([2, 3]).roll("2d6");
  tamper(roll);
  expect(errorOf(() => reroll("2d6", roll, () => true)).reason).toBe(reason);
});

describe("rolls stored by version 1", () => {
  const [sorted, grouped] = JSON.parse(readFileSync("test/fixtures/version1-rolls.json", "utf8"));
  const asVersion1 = (roll: Roll) =>
    JSON.parse(JSON.stringify(roll, (key, value) => (/^(inputs|position|origin)$/.test(key) ? undefined : value)));

  test.each([sorted, grouped])("$notation is rerolled", ({ notation, roll }) => {
    const last = diceOf(roll).length - 1;
    const after = reroll(notation, roll, (_, index) => index === last, { roller: showing([3]) });
    expect(diceOf(after).map((die) => die.previous ?? die.roll)).toEqual(
      diceOf(roll).map((die, index) => (index === last ? [die.roll] : die.roll)),
    );
  });

  test("an argument without dice needs no record", () => {
    const roll = asVersion1(showing([1, 2, 3]).roll("3d6kh@{n}s", { variables }));
    expect(reroll("3d6kh@{n}s", roll, (die) => die.roll === 1, { roller: showing([6]), variables }).value).toBe(9);
  });

  test.each(["2d6kh(1d2)", "2d6!s"])("%s holds too little", (text) => {
    const roll = asVersion1(showing([6, 3, 1]).roll(text));
    expect(errorOf(() => reroll(text, roll, (die) => die.roll === 6)).reason).toBe("rollLacksDetail");
  });
});
