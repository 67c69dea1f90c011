import { parse } from "../../src";
import { histogram, odds, simulate, svgChart } from "../../src/odds";
import { errorOf } from "../support/dice";

test("the figures of a distribution", () => {
  const result = odds("2d6");
  expect(result).toMatchObject({ method: "exact", min: 2, max: 12, median: 7, mode: 7, tail: 0, combinations: 36n });
  const figures = [
    result.mean,
    result.variance,
    result.exactly(7),
    result.exactly(7.5),
    result.atLeast(11),
    result.atLeast(10.5),
    result.atMost(3),
    result.atMost(99),
  ];
  [7, 35 / 6, 1 / 6, 0, 3 / 36, 3 / 36, 3 / 36, 1].forEach((expected, index) =>
    expect(figures[index]).toBeCloseTo(expected, 13),
  );
  expect([0, 1, 100 / 36, 50, 100].map(result.percentile)).toEqual([2, 2, 2, 7, 12]);
  expect(errorOf(() => result.percentile(101)).code).toBe("INVALID_ARGUMENT");
});

// Each mean is worked out by hand.
test.each([
  ["100d100", 5050, 100, 10_000],
  ["1000d6", 3500, 1000, 6000],
  ["2d20kh1", 13.825, 1, 20],
  ["3d6!", 12.6, 3, Infinity],
  ["-1d6!!", -4.2, -Infinity, -1],
  ["1d6!p", 4, 1, Infinity],
  ["10d10>8!", 10 / 3, 0, Infinity],
  ["1d6!kh1", 3.5, 1, 6],
  ["1d6!!kh1", 4.2, 1, Infinity],
  ["1d2!kh40", 3 - 2 ** -39 * 1.5, 1, 80],
  ["min(1d2!,3)", 2, 1, 3],
  ["{1d2!,3}kl1", 2, 1, 3],
  ["(1d6!)>=500", 0, 0, 1],
  ["(1d6!)d4", 10.5, 1, Infinity],
  ["1d2!#70", 3, 1, 142],
  ["5d6u", 17.5, 15, 20],
  ["50d6r<5", 300, 300, 300],
  ["var x = 1d20; @x-@x", 0, 0, 0],
  ["var a = 1d6!; var b = 1d6!; @a>=@b", 4 / 7, 0, 1],
  ["var a = 1d6!; var b = 1d6!; if @a>>@b then @a-@b else 0", 1.6, 0, Infinity],
  ["var a = 1d6!; min(@a,200)+0*@a", 4.2, 1, 200],
  ["var a = 1d6!; @a-2*@a", -4.2, -Infinity, -1],
  ["var a = 1d6!; (@a)d4+@a", 14.7, 2, Infinity],
  [
    `${[..."abcefg"].map((name) => `var ${name} = 1d20; `).join("")}${[..."abcefg"].map((name) => `(@${name}>=11)*1d8+(@${name}=20)*1d8`).join("+")}`,
    6 * 0.55 * 4.5,
    0,
    96,
  ],

  ["{1d2!+1d2!+1d2!+1d2!+1d2!+1d2!}dl1", 17, 5, Infinity],
  ["{1d2!+1d2!+1d2!+1d2!+1d2!+1d2!}kh1", 2 - 2 ** -6, 1, 2],
  ["max(10d10)", 55, 10, 100],
  ["maximum(30#1d2)", 2 - 2 ** -30, 1, 2],
])("%s", (text, mean, min, max) => {
  const result = odds(text, { exact: true });
  expect(result.mean).toBeCloseTo(mean, 9);
  expect([result.min, result.max]).toEqual([min, max]);
  expect(result.tail).toBeLessThan(1e-13);
  expect(result.outcomes.reduce((sum, { probability }) => sum + probability, result.tail)).toBeCloseTo(1, 12);
});

test.each([
  ["2d6+1d4", 144n],
  ["4d6kh(1d3)", 3888n],
  ["{1d6,2dF}kh1", 54n],
  ["3#1d2", 8n],
  ["7", 1n],
  ["1d6r1", undefined],
  ["(1d2)d6", undefined],
  ["if 1d2-1 then 1d6 else 0", undefined],
])("%s has %p combinations", (text, combinations) => expect(odds(text).combinations).toBe(combinations));

test("takes a tree, variables and functions", () => {
  expect(
    odds(parse("half(@weapon)"), {
      variables: { weapon: "1d4+@n", n: 1 },
      functions: { half: (x) => Math.floor(x / 2) },
    }).outcomes,
  ).toEqual([
    { value: 1, probability: 0.5 },
    { value: 2, probability: 0.5 },
  ]);
});

test("as JSON", () => {
  const asJson = (text) => JSON.parse(JSON.stringify(odds(text)));
  expect([asJson("2d6").combinations, asJson("1d6!").max]).toEqual(["36", null]);
});

test.each([
  ["1d6/(1d2-1)", "NOT_FINITE"],
  ["1/(1000d6-1000)", "NOT_FINITE"],
  ["1d(1d2)!", "ENDLESS_ROLL"],
  ["1d1!ou", "ENDLESS_ROLL"],
  ["(999+1d2)d2", "LIMIT_EXCEEDED"],
  ["@x", "UNKNOWN_NAME"],
])("%s can fail, so it has no odds", (text, code) =>
  expect(errorOf(() => odds(text))).toMatchObject({ code, span: expect.any(Object) }),
);

describe("sampling", () => {
  test("takes over past the budget, and says so", () => {
    const result = odds("20d20kh10", { maxWork: 1000, iterations: 4000, seed: 1 });
    expect(result).toMatchObject({ method: "sampled", iterations: 4000 });
    expect(Math.abs(result.mean - odds("20d20kh10").mean)).toBeLessThan(4 * result.standardError);
    expect([histogram(result), svgChart([{ label: "a", distribution: result }])]).toEqual(
      Array(2).fill(expect.stringContaining("sampled from 4000 rolls")),
    );
    expect(errorOf(() => odds("1d4294967296", { exact: true }))).toMatchObject({
      code: "LIMIT_EXCEEDED",
      limit: "maxWork",
    });
  });

  test("is repeatable from a seed, and reports progress", () => {
    const onProgress = jest.fn();
    expect(simulate("3d6", { iterations: 500, seed: "a", onProgress }).toJSON()).toEqual(
      simulate("3d6", { iterations: 500, seed: "a" }).toJSON(),
    );
    expect(onProgress).toHaveBeenLastCalledWith(500);
    expect(errorOf(() => simulate("1d6", { iterations: 1_000_001 }))).toMatchObject({ limit: "maxTimes" });
  });

  test("keeps a bounded number of totals", () => {
    const { outcomes, resolution } = simulate("1d4294967296", { iterations: 150_000, seed: 1 });
    expect(outcomes.length).toBeLessThanOrEqual(65_536);
    expect(outcomes.every(({ value }) => value % resolution === 0)).toBe(true);
  });
});

describe("charts", () => {
  test("a histogram", () => {
    expect(histogram(odds("2d2"), { width: 4 })).toBe("2  25.00% ██\n3  50.00% ████\n4  25.00% ██");
    expect(histogram(odds("1d2"), { width: 3, mode: "atLeast", codeBlock: true })).toBe(
      "```\n1+ 100.00% ███\n2+  50.00% █▌\n```",
    );
  });

  test.each(["100d100", "1d1000/7", "3d6!", "1d20*1d20"])("%s is binned to fit a Discord message", (text) => {
    const rows = histogram(odds(text), { codeBlock: true });
    expect(rows.length).toBeLessThan(2000);
    expect([...rows.matchAll(/ ([\d.]+)%/g)].reduce((sum, [, percent]) => sum + Number(percent), 0)).toBeCloseTo(
      100,
      0,
    );
  });

  test("bins start at the least total and end at the greatest", () => {
    const rows = (text) => histogram(odds(text), { width: 1 }).split("\n");
    expect([rows("1d100")[0], rows("1d100").pop(), rows("1d99").pop()]).toEqual([
      "   1…5   5.00% █",
      "96…100   5.00% █",
      "96…99   4.04% ▊",
    ]);
  });

  test("a line breaks across totals that cannot happen", () => {
    const series = ["(1d2-1)*(1d6+20)", "1d6*2"].map((label) => ({ label, distribution: odds(label) }));
    expect(svgChart(series).match(/<polyline/g)).toHaveLength(3);
  });

  test("an SVG has a bar for each total, or a line for each roll, and escapes labels", () => {
    const series = ["1d4", "2d4"].map((text) => ({ label: `<${text}>`, distribution: odds(text) }));
    expect(svgChart(series.slice(0, 1)).match(/<title>\d: 25.00%/g)).toHaveLength(4);
    expect(svgChart(series, { mode: "atLeast" }).match(/<polyline|&lt;2d4&gt;<\/text>/g)).toHaveLength(3);
  });
});
