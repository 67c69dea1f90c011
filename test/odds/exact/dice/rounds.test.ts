import { odds } from "../../../../src/odds";
import { expectSameAsRoller } from "../../everyDraw";

test.each([
  "3d4!w{>3}#2",
  "3d4!ow{4}",
  "3d4!ow{1,4}#1",
  "3d4rw{<2}#2",
  "3d4row{<2}#1",
  "3d4dw1!w{4}#(1d2)",
  "2d4ro1score{min3}!w{4}#2score{max3}",
  "3d4>3!w{4}#2",
  "2d{1:2,5}rw{}#2",
  "2d4!w{>1}#2",
  "2d4!w{9}",
  "±(1d3-2)d4!ow{4}",
  "3d4row{<2}#1kh2",
  "3d3uo",
  "(2d6score{cs>5})!okh2",
  "{(2d2dah1)ro1}kah1",
  "2d~(1d2+1)score{cs}",
])("%s has the roller's odds", (text) => expect(expectSameAsRoller(text)).toBe(true));

test.each([
  ["20d6!ow{6}#1", 70 + 3.5 * (1 - (5 / 6) ** 20), 126],
  ["30d10score{cs>8}!w{10}", 30 * (0.3 + 0.1 * (5.5 / 0.9)), Infinity],
  ["30d6rw{1}", 120, 180],
])("%s is exact, though it has too many rolls to list", (text, mean, max) => {
  expect(odds(text, { exact: true })).toMatchObject({ mean: expect.closeTo(mean, 9), max });
});
