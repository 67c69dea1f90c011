import { Dice } from "dice-typescript";
import { roll as diceUtilsRoll } from "dice-utils";
import fc from "fast-check";
import { DiceError, DiceRoller, generate, parse, PlainTextRollRenderer, seededRandom } from "../../src";
import * as dialects from "../../src/dialects";
import { fromOptions, randsum, strict, toOptions } from "../../src/dialects";
import { odds } from "../../src/odds";
import { dialectNotation, runs } from "../support/arbitraries";
import { attempt, errorOf, expectTotal, rollerWith } from "../support/dice";

const ROLLS: Record<string, [text: string, native: string, dice: string, total: number][]> = {
  strict: [
    ["3d8>5", "3d8>>5", "d8:5,6,7", 2],
    ["3d8<=5", "3d8<5", "d8:5,6,7", 1],
    ["1d8+1>6", "1d8+1>>6", "d8:5", 0],
    ["1d8!>7", "1d8!>>7", "d8:7", 7],
  ],
  diceSets: [["1d8-1 2d4+1 d6 fire", "1d8-1+2d4+1+1d6 fire", "d8:5 d4:1,2 d6:3", 11]],
  randsum: [
    ["3d8H", "3d8dh1", "d8:5,6,7", 11],
    ["3d8 l2", "3d8dl2", "d8:5,6,7", 7],
    ["3d8K2", "3d8kh2", "d8:5,6,7", 13],
    ["3d8KL", "3d8kl1", "d8:5,6,7", 5],
    ["2d8kh1", "2d8kh1", "d8:5,6", 6],
    ["2d8R{<3,8}", "2d8r<<3r8", "d8:2,3,8,4", 7],
    ["2d8C{<3,>6}", "2d8min3max6", "d8:1,8", 9],
    ["2d8V{1=8,>7=2}", "2d8v1:8v>>7:2", "d8:1,3", 5],
    ["1d8!", "1d8!o", "d8:8,8", 16],
    ["1d8!!2", "1d8!!#2", "d8:8,8,8", 24],
    ["1d8!p", "1d8!po", "d8:8,8", 15],
    ["3d8D{>=7}U", "3d8udw>7", "d8:7,7,1,2", 3],
    ["3d8S{6,2}", "3d8>6f<2", "d8:6,2,8", 1],
    ["1d8**2+1*3", "(1d8*3+1)*2", "d8:2", 14],
    ["1d8+1d4-2", "1d8+1d4-2", "d8:2 d4:4", 4],
    ["4d6L!R{<3}+2", "(4d6r<<3)!odl1+2", "d6:1,3,4,5,6,1", 20],
    ["1d8R{3}C{<3}", "(1d8min3)r3", "d8:1,2", 2],
    ["2d{HT}", "2d{H,T}", "d2:1,2", 0],
  ],
  tablebot: [
    ["-7/2*3/2", "floor(floor(-7/2)*3/2)", "", -6],
    ["2^3^2", "floor(2**3**2)", "", 512],
    ["1d2d3d4", "((1d2)d3)d4", "d2:1 d3:2 d4:1,4", 5],
    ["3d8kh2rr>6kl1", "(3d8kh2)r>>6kl1", "d8:1,7,5,2", 2],
    ["1d8ro=1ro=2", "(1d8ro=1)ro=2", "d8:1,2,1", 1],
    ["3d8kw/=2", "3d8kw<>2", "d8:2,3,4", 7],
    ["2d!(1d4)", "2d~(1d4)", "d4:2 d2:2 d4:3 d3:3", 5],
    ["1d!{1d4,7}", "1d~{1d4,7}", "d4:2 d2:2", 7],
    ["1d8!rr<(1d4)", "1d8r<<~(1d4)", "d8:1 d4:2 d8:1 d4:1", 1],
    ["2d(2#1d8)", "2d{...{1d8...2}}", "d8:3,7 d2:2,2", 14],
    ["1d4; var x = 2; x", "var _1 = 1d4; var x = 2; @x", "d4:1", 2],
    [
      "var l_a = (1d2)#1d8; {length(l_a), sum(l_a)/length(l_a)}",
      "var l_a = {1d8...1d2}; {length(@l_a),floor(sum(@l_a)/length(@l_a))}",
      "d2:2 d8:2,5",
      5,
    ],
    [
      "var !k = 1d8; var t = k; if mod(t, 2) then t else k * t",
      "var ~k = 1d8; var t = @k; if mod(@t,2) then @t else @k*@t",
      "d8:4,3",
      12,
    ],
  ],
  shellbot: [
    ["dice", "1d6", "d6:2", 2],
    ["dice 2d", "2d6", "d6:2,3", 5],
    ["2d8...", "2d8", "d8:2,3", 5],
    ["2d8+", "2d8sa", "d8:3,2", 5],
    ["2d8-", "2d8sd", "d8:2,3", 5],
    ["3d8-2", "3d8kl2", "d8:2,7,3", 5],
    ["3d8++", "3d8kh1", "d8:2,7,3", 7],
    ["randint", "1d6", "d6:2", 2],
    ["randint 9", "1d9", "d9:2", 2],
    ["randint 0:9", "1d10-1", "d10:1", 0],
    ["randint 5:8:2", "{1d4+4...2}", "d4:1,4", 13],
    ["randint ::2", "2d6", "d6:1,4", 5],
    ["flc 2", "2d{heads,tails}", "d2:1,2", 0],
  ],
};

describe.each(Object.entries(ROLLS))("%s", (name, rows) => {
  test.each(rows)("%s is %s", (text, native, dice, total) => {
    expect(generate(parse(text, { dialect: dialects[name] }))).toBe(native);
    expectTotal(text, dice, total, { dialect: dialects[name] });
  });
});

test.each([
  ["strict", "5+1d20>15", "AMBIGUOUS_NOTATION", "(5+1d20)>15"],
  ["randsum", "d6", "INVALID_NOTATION", "1d6"],
  ["randsum", "46", "INVALID_NOTATION", "4d6"],
  ["randsum", "4 d 6", "INVALID_NOTATION", "4d6"],
  ["randsum", "4dX", "INVALID_NOTATION", undefined],
  ["randsum", "4d6R{<3", "INVALID_NOTATION", "4d6R{<3}"],
  ["randsum", "2000d6", "LIMIT_EXCEEDED", undefined],
  ["tablebot", "(1d6", "INVALID_NOTATION", "(1d6)"],
  ["tablebot", "1d6rr<7", "ENDLESS_ROLL", undefined],
  ["tablebot", "lenght({1})", "UNKNOWN_NAME", "length({1})"],
  ["tablebot", "1" + "d1".repeat(99), "LIMIT_EXCEEDED", undefined],
  ["tablebot", "1" + "/1".repeat(99), "LIMIT_EXCEEDED", undefined],
  ["shellbot", "randint 10::3", "INVALID_NOTATION", undefined],
  ["shellbot", "randint 9:2", "INVALID_NOTATION", undefined],
  ["shellbot", "4d6?", "INVALID_NOTATION", undefined],
])("%s refuses %s", (name, text, code, suggestion) => {
  const error = errorOf(() => new DiceRoller({ dialect: dialects[name] }).roll(text));
  expect([error.code, error.suggestion, error.span !== undefined]).toEqual([code, suggestion, true]);
});

test.each(["randsum", "tablebot", "shellbot"])("%s gives no advice that holds only natively", (name) => {
  expect(errorOf(() => parse("4d6 fire", { dialect: dialects[name] })).message).toBe(
    `\`fire\` does not belong here in the ${name} dialect.`,
  );
});

test("later consumers work on a dialect", () => {
  expect(odds("2d20H", { dialect: randsum }).mean).toBeCloseTo(7.175, 12);
  const roll = rollerWith("d2:2", { dialect: dialects.shellbot }).roll("flipcoin");
  expect(new PlainTextRollRenderer().render(roll)).toBe("tails = 0");
});

describe("RANDSUM's options", () => {
  test.each([
    ["4d6", { sides: 6, quantity: 4 }],
    ["4d6R{1}L+2", { sides: 6, quantity: 4, modifiers: { reroll: { exact: [1] }, drop: { lowest: 1 }, plus: 2 } }],
    ["2d{HT}U", { sides: ["H", "T"], quantity: 2, modifiers: { unique: true } }],
    [
      "5d8C{<2}V{3=4}!S{5,1}*2-1**3",
      {
        sides: 8,
        quantity: 5,
        modifiers: {
          cap: { lessThan: 2 },
          replace: { from: 3, to: 4 },
          explode: true,
          countSuccesses: { threshold: 5, botchThreshold: 1 },
          multiply: 2,
          minus: 1,
          multiplyTotal: 3,
        },
      },
    ],
  ])("%s", (text, options) => {
    expect(toOptions(parse(text, { dialect: randsum }))).toEqual(options);
    expect(fromOptions(options)).toEqual(parse(text, { dialect: randsum }));
  });

  test("a tree that they express rolls the same after the trip", () => {
    const property = fc.property(dialectNotation.randsum, fc.nat(), (text, seed) => {
      const tree = parse(text, { dialect: randsum });
      const options = attempt(() => toOptions(tree));
      fc.pre(!(options instanceof DiceError));
      const [before, after] = [tree, fromOptions(options as never)].map((each) =>
        attempt(() => new DiceRoller(seededRandom(seed)).rollParsed(each).value),
      );
      expect(after).toEqual(before);
    });
    fc.assert(property, runs(300));
  });

  test.each(["3d6!", "1d6+1d4", "4d6ro1", "4d6kh3dl1", "4d6r1!o", "(1d4)d6", "1d6/2", "3d6f1", "{1d6,2}"])(
    "they cannot express %s",
    (text) => {
      expect(errorOf(() => toOptions(parse(text))).message).toContain("cannot express");
    },
  );

  test.each([
    [{ sides: 0 }, "options.sides"],
    [{ sides: 6, quantity: -1 }, "options.quantity"],
    [{ sides: 6, modifiers: { reroll: { max: 2 } } }, "options.modifiers.reroll.max"],
    [null, "options"],
  ])("%j is refused", (options, path) =>
    expect(errorOf(() => fromOptions(options as never)).message).toContain(`\`${path}\``),
  );
});

describe("beside the rollers themselves", () => {
  test.each([
    "1d20+3",
    "floor(1d20 / 2)",
    "(2d4)d20",
    "(5 / 2)d6",
    "4d6kh3",
    "sqrt(16)*2d6",
    "4d20>10",
    "4d20<=10",
    "{2d20kl...10}>=14",
  ])("dice-typescript: %s", (text) => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seededRandom(seed);
      const theirs = new Dice(null, { numberBetween: (min, max) => min + Math.floor(random() * (max - min + 1)) }).roll(
        text,
      );
      expect(new DiceRoller({ dialect: strict, random: seededRandom(seed) }).rollValue(text)).toBe(
        /[<>]/.test(text) ? theirs.successes : theirs.total,
      );
    }
  });

  test.each(["2d6", "3d6-2", "1d6x10", "2d6*10", "4d6-L", "10d6>5", "2d20<10", "4dF"])("dice-utils: %s", (text) => {
    for (let seed = 0; seed < 20; seed++) {
      expect(new DiceRoller(seededRandom(seed)).rollValue(text)).toBe(diceUtilsRoll(text, seededRandom(seed)).total);
    }
  });
});
