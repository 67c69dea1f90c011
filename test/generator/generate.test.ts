import fc from "fast-check";
import { DiceError, DiceRoller, generate, parse } from "../../src";
import { notation, runs } from "../support/arbitraries";
import { attempt } from "../support/dice";

test.each([
  [" D20 + ( 2 * 3 ) ", "1d20+2*3"],
  ["((1d6+1))*(2)", "(1d6+1)*2"],
  ["1-(2-3)", "1-(2-3)"],
  ["(2^3)^(2^2)", "(2**3)**2**2"],
  ["(-2)**-(1d4)", "(-2)**-1d4"],
  ["(7%4)*2", "7%4*2"],
  ["4d6 sd L", "4d6dl1sd"],
  ["3d6>=4!", "3d6>4!"],
  ["3d6!>4", "3d6!>4"],
  ["[a]2d6[b]kh1", "2d6kh1[a][b]"],
  ["(1+2)[a]", "(1+2)[a]"],
  ["1d20+(2d4>3)", "1d20+(2d4>3)"],
  ["(1d20+1d4)>=15", "(1d20+1d4)>=15"],
  ["(1d20+5)>=15", "1d20+5>=15"],
  ["3#1d4+1", "{1d4+1...3}"],
  ["2d{HT}", "2d{H,T}"],
  ['1d{"d6"}', '1d{"d6"}'],
  ["@{n}d@x", "@{n}d@{x}"],
  ["1d20 Sneak attack", "1d20 Sneak attack"],
  ["1d20\\d6", "1d20 // d6"],
])("%s is written %s", (text, canonical) => expect(generate(parse(text))).toBe(canonical));

test("parsing what it prints gives an equal tree", () => {
  const trees = notation.map((text) => attempt(() => parse(text))).filter((tree) => !(tree instanceof DiceError));
  fc.assert(
    fc.property(trees, (tree) => void expect(parse(generate(tree as never))).toEqual(tree)),
    runs(2000),
  );
});

test("a hand-made chain that mixes operators is printed as it rolls, left to right", () => {
  const number = (value) => ({ type: "number", value });
  const tree = {
    type: "expression" as const,
    head: number(1),
    ops: [
      ["+", 2],
      ["*", 3],
      ["**", 2],
      ["**", 0.5],
    ].map(([op, value]) => ({ type: "math", op, tail: number(value) })),
  };
  const roller = new DiceRoller();
  expect([roller.rollParsed(tree).value, roller.rollValue(generate(tree))]).toEqual([9, 9]);
});
