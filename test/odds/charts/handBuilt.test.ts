import { histogram, odds, svgChart } from "../../../src/odds";

test.each([
  ["histogram", histogram],
  ["svgChart", (distribution) => svgChart([{ label: "2d6", distribution }])],
])("%s draws a distribution that has only the first release's fields", (_, draw) => {
  const distribution = odds("2d6");
  expect(draw({ ...distribution, named: undefined, chanceOf: undefined })).toBe(draw(distribution));
});
