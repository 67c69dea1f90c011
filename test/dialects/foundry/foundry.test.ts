import { DiceRoller, PlainTextRollRenderer, validate } from "../../../src";
import { foundry } from "../../../src/dialects";
import { errorOf } from "../../support/dice";
import { testErrors, testMeans, testRefusals, testRolls, testTotals } from "../tables";

describe("text and arithmetic", () => {
  testRolls(foundry, [
    ["/GMroll 1d4#Days", "1d4 Days", "d4:2", 2],
    ["/br 1d20+5#2 hits", "1d20+5 // 2 hits", "d20:2", 7],
    ["1d8[fire] + - -2 [cold]", "1d8[fire]+2[cold]", "d8:2", 4],
    ["(1d4 - 9) % 4 * -1", "(1d4-9)%4*-1", "d4:2", 3],
    ["round(-2.5) + max({1, 2})", "round(-2.5)+{1,2}", "", 1],
    ["", "0", "", 0],
  ]);
});

describe("dice", () => {
  testRolls(foundry, [
    ["2D6 + df", "2d6+1dF", "d6:1,2 d3:1", 2],
    ["2dfr", "2dFro=1", "d3:3,1,2", -1],
    ["3dc", "3d{0,1}", "d2:1,2,2", 2],
    ["3dcc0", "3d{0,1}=0", "d2:1,2,2", 1],
    ["0d6 + 1d0", "0d6+1d0", "", 0],
    ["(1/3)d(12/2)", "1d6", "d6:4", 4],
    ["(-2)d6ms1", "-2d6-1", "d6:4,1", -6],
    ["(1d4/3)d6", "±(1d4/3)d6", "d4:1 d6:4", 4],
    ["floor(5/2)d6", "2d6", "d6:4,1", 5],
    ["(1d4-3)d6", "±(1d4-3)d6", "d4:1 d6:4,1", -5],
    ["(1d4)d(1d6)", "±(1d4)d(1d6)", "d6:3 d4:2 d3:1,3", 4],
  ]);
});

describe("variables", () => {
  testRolls(
    foundry,
    [
      ["1d20min@a.b-1 + @die", "1d20min@{a.b-1}+@die", "d20:1 d6:6,1", 10],
      ["2@scale.monk", "@{scale.monk}+@{scale.monk}", "d8:2,3", 5],
      ["9-2@scale.monk[fire]", "9-(@{scale.monk}+@{scale.monk})[fire]", "d8:2,3", 4],
      ["5@scale.monk", "{@{scale.monk}...5}", "d8:1,2,3,4,5", 15],
      ["3d6kh@none", "3d6kh(max(@none,1))", "d6:1,2,3", 3],
      ["1d@a.b-1", "±(1)d@{a.b-1}", "d3:2", 2],
    ],
    { "a.b-1": 3, die: "2d6", none: 0, "scale.monk": "d8" },
  );

  test("a missing one is an error", () => {
    const error = errorOf(() => new DiceRoller({ dialect: foundry }).roll("@level-1", { variables: { level: 3 } }));
    expect(error.code).toBe("UNKNOWN_NAME");
  });
});

describe("modifiers run in written order", () => {
  testRolls(foundry, [
    ["2d10x10", "2d10!=10", "d10:10,2,3", 15],
    ["1d4xo", "1d4!o", "d4:4,4", 8],
    ["2d4XKH", "2d4!kh1", "d4:4,1,2", 4],
    ["1d8rr<3", "1d8r<<3", "d8:1,2,3", 3],
    ["3d6kh2r<5", "(3d6kh2)ro<<5", "d6:1,2,6,3", 9],
    ["2d4r1x4", "(2d4ro=1)!4", "d4:1,2,4,1", 7],
    ["3d8k0d", "3d8kh1dl1", "d8:1,2,3", 0],
    ["1d20r1=1", "1d20ro=1", "d20:1,1", 1],
    ["1d8x2=8", "1d8!#2=8", "d8:8,8,8", 24],
    ["2d8x0=8", "2d8", "d8:8,8", 16],
    ["3d8ms<12kh2", "12-3d8kh2", "d8:1,2,3", 7],
  ]);
});

describe("counts look at faces", () => {
  testRolls(foundry, [
    ["3d10cs>=8", "3d10>8", "d10:7,8,9", 2],
    ["3d6cs", "3d6=6", "d6:6,6,1", 2],
    ["3d8cs>=6cf<=2", "3d8<2", "d8:1,6,7", 1],
    ["3d8cs>=6df<=2", "3d8>6f<2", "d8:1,6,7", 1],
    ["3d8cs>=3df>=7", "3d8score{cs>3}score{df>7}", "d8:1,6,7", 0],
    ["3d6cs>4df", "3d6>>4f<4", "d6:1,4,5", -1],
    ["3d6cf<3df", "3d6score{cf<<3}score{df}", "d6:1,2,5", -2],
    ["3d6df<3", "3d6v<<3:-1", "d6:1,2,6", 4],
    ["3d6sf<3", "3d6score{sf<<3}", "d6:1,2,6", 3],
    ["3d6odd", "3d6score{odd}", "d6:1,2,5", 2],
    ["2d20even", "2d20score{even}", "d20:1,12", 1],
    ["2d20min10kl", "(2d20kl1)min10", "d20:3,12", 10],
    ["2d6min3cs>=3", "2d6>3", "d6:1,3", 1],
    ["2d6max5min2", "2d6max5min2", "d6:1,6", 7],
    ["2d4min4max2", "2d4score{min4}score{max2}", "d4:1,4", 6],
    ["2d6cs>5x6cs>4", "2d6!=6>>4", "d6:6,1,5", 2],
  ]);
});

describe("pools", () => {
  testRolls(foundry, [
    ["{1d8, 2d4, 5}kh", "{1d8,2d4,5}kh1", "d8:2 d4:4,4", 8],
    ["{2d8}kh1", "{2d8...1}kh1", "d8:2,3", 5],
    ["{2d6+1}cs>=8", "{2d6+1...1}>8", "d6:3,4", 1],
    ["{1,5,9}cs>4kl2", "{1,5,9}kl2>>4", "", 1],
    ["{2d6+1}[fire]*2", "(2d6+1)[fire]*2", "d6:3,4", 16],
  ]);
});

describe("caps, and dice that are rolled after a count", () => {
  testTotals(
    foundry,
    [
      ["3d6r1<3", "d6:2,1,5,4", 10],
      ["2d20r1=1min10kh", "d20:1,1,7", 10],
      ["2d6rr2<3", "d6:1,5,2,1", 6],
      ["2d4x2=4", "d4:4,1,4,4", 13],
      ["3d4xo@two=4", "d4:4,4,4,1,2", 15],
      ["2d4max3x", "d4:4,2,4,1", 10],
      ["2d6cs>=5x6", "d6:6,2,3", 4],
      // Of the two sixes the earliest goes, and only that one was capped.
      ["1d6max2xo6kh1", "d6:6,6", 6],
      ["2d(@two*2)min3x", "d4:4,1,2", 9],
      ["1d(12/@two)", "d6:6", 6],
      ["1d8x@two=8", "d8:8,8,8", 24],
      // The 2 is the first die under 3, since the extra die goes last.
      ["2d6x6r1<3", "d6:6,2,1,5", 12],
      ["3d6sf<@two", "d6:1,2,6", 7],
      ["2d6kh(1d2)", "d2:1 d6:3,4", 4],
      ["(1d2-3)d(1d4)kh(1d2)", "d4:3 d2:1,1 d3:1,2", -2],
      ["(@less)d6", "d6:2,3", -5],
      ["2d(1d4+2)cs", "d4:2 d4:4,4", 2],
    ],
    { two: 2, less: -1.5 },
  );
});

test("a path reaches nested data", () => {
  const variables = { abilities: { str: { mod: 3 } }, scale: { rogue: { "sneak-attack": "2d1" } } };
  const text = "clamp(@abilities.str.mod, 0, 2) + @scale.rogue.sneak-attack";
  expect(new DiceRoller({ dialect: foundry }).rollValue(text, { variables })).toBe(4);
});

testMeans(
  foundry,
  [
    ["20d10x10cs>=8", (20 * 0.3) / 0.9],
    ["20d10cs>=6df<=1", 8],
    ["20d6sf<3", 50],
    ["20d20even", 10],
    ["(@n)d6", 105],
    ["(1d4-2)d6", 1.75],
    ["{2d6}cs>=7", 21 / 36],
    ["2d4r1=1", 5 + (7 / 16) * 1.5],
  ],
  { n: 30 },
);

testRefusals(foundry, [
  ["4d6!", "ignoredModifier", "!"],
  ["3d6>4", "ignoredModifier", ">4"],
  ["2d6ro<3", "ignoredModifier", "ro<3"],
  ["4d6xkh3", "lostArgument", "xkh3"],
  ["4d6k>3", "ignoredModifier", "k>3"],
  ["4d6min", "ignoredModifier", "min"],
  ["4dfr=-1", "ignoredModifier", "r="],
  ["4dfx", "ignoredModifier", "x"],
  ["4dckh", "ignoredModifier", "kh"],
  ["4d6ms1ms2", "ignoredModifier", "ms2"],
  ["{1d6,2}x", "ignoredModifier", "x"],
  ["2@n", "pastedVariable", "2@n"],
  ["@n@die", "pastedVariable", "@die"],
  ["1d%", "percentileDie", "d%"],
  ["1d(5/2)", "fractionalSides", "1d(5/2)"],
  ["1d(1d5/2)", "fractionalSides", "1d(1d5/2)"],
  ["1000d6", "diceCountOutOfRange", "1000d6"],
  ["Floor(1.5)", "functionCase", "Floor"],
]);

test.each([
  ["@a >= 5 ? 2 : 1", [1, 2, 2]],
  ["10 + (@a>5?3:0) * 2", [10, 10, 16]],
  ["/r (@a != 5 ? 2 : 1)d1 # hit", [2, 1, 2]],
  ["@a > 5 ? 3 : @a == 5 ? 2 : 1", [1, 2, 3]],
  ["max(1, (@a > 4 && @a < 6) || @a < 0 ? 7 : 2)", [2, 7, 2]],
  ["@a - 4 ? 1d1 : 3d1", [3, 1, 1]],
])("the conditional %s is refused, with a spelling that has its values", (text, totals) => {
  const roller = new DiceRoller({ dialect: foundry });
  const { reason, suggestion } = errorOf(() => roller.roll(text, { variables: { a: 0 } }));
  expect([reason, [4, 5, 6].map((a) => roller.rollValue(suggestion, { variables: { a } }))]).toEqual([
    "conditional",
    totals,
  ]);
});

test("a conditional that would roll its dice twice gets no suggestion", () => {
  const { reason, suggestion } = errorOf(() => new DiceRoller({ dialect: foundry }).roll("1d20 > 10 ? 1d6 : 1d4"));
  expect([reason, suggestion]).toEqual(["conditional", undefined]);
});

test("a scaled damage roll has the native reply", () => {
  const [ours, native] = [foundry, undefined].map((dialect) => {
    const roll = new DiceRoller({ dialect, seed: 1 }).roll("(@level)d6 + 2", { variables: { level: 3 } });
    return new PlainTextRollRenderer({ style: "notation" }).render(roll);
  });
  expect(ours).toBe(native);
});

test("a count that may be negative is not warned of", () => {
  expect(validate("(@n)d6kh1", { dialect: foundry, variables: { n: -2 } }).warnings).toEqual([]);
});

test("a system's function may give a boolean", () => {
  const functions = { gte: (a, b) => a >= b, ternary: (test, yes, no) => (test ? yes : no) };
  const roller = new DiceRoller({ dialect: foundry, functions });
  expect(["ternary(gte(7, 5), 6, 4)", "gte(3, 5) + 2 * gte(5, 5)"].map((text) => roller.rollValue(text))).toEqual([
    6, 2,
  ]);
});

testErrors(foundry, [
  ["4d6!+1", "INVALID_NOTATION", "4d6x+1"],
  ["3d10>=8", "INVALID_NOTATION", "3d10cs>=8"],
  ["1d20%3", "INVALID_NOTATION", "1d20 % 3"],
  ["1d20 fire damage", "INVALID_NOTATION", "1d20 # fire damage"],
  ["1d6 slashing + 1 slashing + 2 cold iron", "INVALID_NOTATION", "1d6[slashing] + 1[slashing] + 2[cold iron]"],
  ["1d6 fire + 2 cold # a note + more", "INVALID_NOTATION", "1d6[fire] + 2[cold] # a note + more"],
  ["1d20 + 2 did it hit? yes: good", "INVALID_NOTATION", "1d20 + 2 # did it hit? yes: good"],
  ["2d20khmin10", "INVALID_NOTATION", "2d20kh1min10"],
  ["4d6xkh3", "INVALID_NOTATION", "4d6x6kh3"],
  ["2d6!-L", "INVALID_NOTATION", "2d6x6dl1"],
  ["4d6-H2", "INVALID_NOTATION", "4d6dh2"],
  ["2**3", "INVALID_NOTATION"],
  ["1d20 >= 10", "INVALID_NOTATION"],
  ["1d6x>0", "ENDLESS_ROLL"],
]);
