import { CHEATS } from "../../playground/src/cheats";
import { generate, parse, validate } from "../../src";
import { casual } from "../../src/dialects";
import { odds } from "../../src/odds";

/** Each example's mean, worked out from what the cheat sheet says that it does. */
const MEANS = {
  "d20+5 adv": 13.825 + 5,
  "d20+5 vs 15": 11 / 20,
  "4d6 drop lowest": 15869 / 1296,
  "2d6 fire + 1d4 cold": 9.5,
  "d20+5 to hit, d8+3 damage": 15.5 + 7.5,
  "2d6 + 3": 10,
  "d%": 50.5,
  "4dF": 0,
  "d{heads,tails}": 0,
  "floor(8d6 / 2)": 14 - 1 / 4,
  "1d8[fire] // on a hit": 4.5,
  "2d20kh1": 13.825,
  "4d6dl1": 15869 / 1296,
  "4d6r1": 4 * 4,
  "2d6ro<2": 2 * ((2 / 6) * 3.5 + (4 / 6) * 4.5),
  "3d6!": 3 * 3.5 * (6 / 5),
  "3d6!!": 3 * 3.5 * (6 / 5),
  "4d6min2": 4 * (22 / 6),
  "{1d8, 1d6}kh1": 251 / 48,
  "1d20+5 >= 15": 11 / 20,
  "8d6>5": 8 / 3,
  "8d6>>5": 8 / 6,
  "7d10>6f1": 7 * 0.4,
  "1d20cs>19": 10.5,
  "6#4d6kh3": 6 * (15869 / 1296),
  "1d20+5; 1d8+3": 15.5 + 7.5,
  "1d20 + @str": 13.5,
  "var x = 1d6; @x * @x": 91 / 6,
  'if 1d20 >= 12 then "hit" else "miss"': 0,
  "max(counts(dice(5d6)))": (720 + 2 * 5400 + 3 * 1500 + 4 * 150 + 5 * 6) / 7776,
};

test.each(Object.values(CHEATS).flat())("$text: $meaning", ({ text, dialect }) => {
  const options = { dialect: casual, variables: { str: 3 } };
  expect(validate(text, options)).toMatchObject({ valid: true, warnings: [] });
  expect(odds(text, { ...options, exact: true }).mean).toBeCloseTo(MEANS[text], 9);
  // The playground starts in the casual dialect, where the native examples must hold too.
  if (!dialect) expect(generate(parse(text))).toBe(generate(parse(text, options)));
});
