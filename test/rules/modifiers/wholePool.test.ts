// The modifiers that look at a whole pool, and `score`.
import { DiceRoller, explain, generate, parse, PlainTextRollRenderer, validate } from "../../../src";
import { Pool } from "../../../src/rules/pool";
import { errorOf, expectTotal, rollerWith } from "../../support/dice";

const variables = { n: 2, less: -1.5 };

test.each([
  ["5d10kw{h1,l1}", "d10:4,3,8,2,6", 10],
  ["4d6kw{1,>5}", "d6:1,3,5,6", 12],
  ["4d6dw{h2,1}", "d6:1,3,5,6", 3],
  // Both ends pick the earliest of equal dice.
  ["3d6dw{h1,l1}", "d6:3,3,3", 6],
  ["2d6!w{}", "d6:6,3,2", 11],
  ["{1d6,1d8,5}kw{h1,l1}", "d6:2 d8:7", 9],
  ["3d8row{l1}", "d8:7,3,3,1", 11],
  ["3d6row{<2}#1", "d6:2,1,5,4", 10],
  ["2d6rw{<2}#@n", "d6:1,5,2,1", 6],
  ["2d6rw{1}", "d6:1,1,1,4,2", 6],
  ["3d6!w{>5}#2", "d6:5,6,6,6,6", 29],
  ["2d6!w{6}#3", "d6:6,1,6,6,6", 25],
  ["2d6!ow{6}", "d6:6,6,6,6", 24],
  ["2d6!w{6}#0", "d6:6,6", 12],
  // Only a new die that is the highest of all goes on.
  ["2d8!w{h1}", "d8:2,7,8,8", 25],
  ["3d6kh2row{l1}", "d6:1,2,6,4", 10],
  ["3d6row{l1}kh2", "d6:1,2,6,4", 10],
  ["0d6!w{6}+2d0row{l1}", "", 0],
  ["4d6kah3dal1", "d6:1,2,3,4", 9],
  ["4d6kah3kal2", "d6:1,2,3,4", 2],
  ["2d6r1kal1", "d6:1,4,3", 3],
  ["{2d6kh1+1d8}kah2", "d6:3,4 d8:1", 4],
  ["{2d6-2d6}dah1", "d6:6,1,6,2", 5],
  ["3d4uo", "d4:1,1,4,4,4", 9],
  ["4d6uw3", "d6:3,6,3,6,3,2", 17],
  ["3d2uw2", "d2:2,2,1,1", 4],
  ["3d6>4fe>3", "d6:2,3,5", 0],
  ["3d6score{min3}", "d6:1,2,6", 12],
  ["2d6score{max2}kh1", "d6:6,1", 2],
  ["2d4score{max3}!w{4}", "d4:4,2,4,1", 10],
  ["2d6score{cs>5}!w{6}", "d6:6,2,3", 4],
  ["3d6score{cs}", "d6:6,6,2", 2],
  ["3d6score{cs>5}score{df}", "d6:6,1,2", -1],
  ["3d6score{cf<2}score{sf}", "d6:6,1,2", -3],
  ["3d6score{sf<2}", "d6:6,1,2", 3],
  ["3dFscore{odd}", "d3:1,2,3", 2],
  ["3d6score{even}", "d6:1,2,4", 2],
  ["2d6score{min5}>5", "d6:1,6", 1],
  ["±@{less}d6", "d6:2,3", -5],
  ["±(1/3)d(2.2)", "d3:3", 3],
  ["±(1d2)d(1d4)", "d4:3 d2:2 d3:1,3", 4],
  ["{±@{less}d6+1d8}kh2", "d6:2,5 d8:4", -1],
])("%s on %s is %d", (text, dice, total) => expectTotal(text, dice, total, { variables }));

test.each(["1d6!w{>1}", "1d6rw{<3,>4}", "2d6rw{l1}", "1d1!w{}"])("%s could never end", (text) => {
  expect(errorOf(() => new DiceRoller().roll(text)).reason).toBe("endlessChain");
  expect(validate(text).error.reason).toBe("endlessChain");
});

test.each(["1d1000000rw{>2}", "2d6rw{l1}#999999999"])("the rounds of %s do not go over replaced dice again", (text) => {
  const kept = jest.spyOn(Pool.prototype, "kept");
  expect(errorOf(() => new DiceRoller({ seed: 1, limits: { maxSteps: 3000 } }).roll(text)).reason).toBe("maxSteps");
  expect(kept.mock.calls.filter(([start]) => start === 0)).toHaveLength(1);
  kept.mockRestore();
});

test("repeats that must be rerolled can run out of faces, and others cannot", () => {
  expect(errorOf(() => rollerWith("d2:1,2,1").roll("3d2uw>1")).reason).toBe("tooFewFaces");
  expect(["7d6u", "7d6uo", "7d6uw6"].map((text) => validate(text).valid)).toEqual([false, true, true]);
});

test.each(["{1d6,2}!w{6}", "{1d6,2}score{even}"])("%s is for dice only, as text and as a tree", (text) => {
  expect(errorOf(() => parse(text)).reason).toBe("diceOnlyModifier");
  const { mods } = parse(text.replace("{1d6,2}", "1d6")) as { mods };
  expect(errorOf(() => generate({ ...parse("{1d6,2}"), mods } as never)).reason).toBe("notATree");
});

test.each(["1d20 dal3", "1d20 fe2", "1d20 uw1", "1d20 uo", "1d20 kw{1}", "1d20 row{1}", "1d20 score{even}", "1d20 ±2"])(
  "%s still has a comment",
  (text) => {
    expect(parse(text).comment).toBe(text.slice(5));
  },
);

test.each([
  ["3d6!w{>5}#2", "d6:5,1,2,3", "3d6!w{>=5}#2 (5, 1, 2, 3) = 11"],
  ["3d8row{l1}", "d8:7,3,4,1", "3d8row{l1} (7, ~3~, 4, 1) = 12"],
  ["2d6score{min3}", "d6:1,5", "2d6score{min3} (3, 5) = 8"],
  ["2d6score{min3}row{1}", "d6:1,2,2", "2d6score{min3}row{1} (~1~, 3, 2) = 5"],
  ["3d6score{even}", "d6:1,2,4", "3d6score{even} (1, 2, 4) = 2 successes"],
  ["±@{less}d6", "d6:2,3", "@{less}d6 → -2d6 (2, 3) = -5"],
])("the reply to %s", (text, dice, reply) => {
  const roll = rollerWith(dice).roll(text, { variables });
  expect(new PlainTextRollRenderer({ style: "notation" }).render(roll)).toBe(reply);
});

test.each([
  ["4d6kw{h1,1}", "keep only the highest and each die that shows 1"],
  ["4d6!ow{l2}#1", "roll another die for the lowest 2, once only (1 at most in all)"],
  ["4d6dal1", "drop the lowest of all, dropped ones included"],
  ["4d6uow>5", "reroll repeats of 5 or more, once only"],
  ["4d6score{sf<2}", "score minus its face for each die that shows 2 or less"],
])("%s is explained", (text, step) => expect(explain(text)[1].toLowerCase()).toContain(step));
