// The tables that every dialect's tests are made of.
import { DiceRoller, generate, parse, type Dialect, type Variables } from "../../src";
import { odds } from "../../src/odds";
import { errorOf, expectTotal } from "../support/dice";

/** Each text translates to that native notation, and gives that total from those dice. */
export function testRolls(
  dialect: Dialect,
  rows: [text: string, native: string, dice: string, total: number][],
  variables?: Variables,
) {
  test.each(rows)("%j is %s", (text, native, dice, total) => {
    expect(generate(parse(text, { dialect }))).toBe(native);
    expectTotal(text, dice, total, { dialect, variables });
  });
}

/** The same, for texts whose translations are of no interest. */
export function testTotals(
  dialect: Dialect,
  rows: [text: string, dice: string, total: number][],
  variables?: Variables,
) {
  test.each(rows)("%j on %s is %d", (text, dice, total) => expectTotal(text, dice, total, { dialect, variables }));
}

/** Each text has exact odds, with that mean. */
export function testMeans(dialect: Dialect, rows: [text: string, mean: number][], variables?: Variables) {
  test.each(rows)("the mean of %j", (text, mean) => {
    expect(odds(text, { dialect, variables, exact: true }).mean).toBeCloseTo(mean, 9);
  });
}

/** Each text is an error that points at a place in it. */
export function testErrors(dialect: Dialect, rows: [text: string, code: string, suggestion?: string][]) {
  test.each(rows.map(([text, code, suggestion]) => [text, code, suggestion]))("%j is %s", (text, code, suggestion) => {
    const error = errorOf(() => new DiceRoller({ dialect }).roll(text));
    expect([error.code, error.suggestion, error.span !== undefined]).toEqual([code, suggestion, true]);
  });
}

/** Each text is refused as it is parsed, for that reason, by a message that quotes the form. */
export function testRefusals(dialect: Dialect, rows: [text: string, reason: string, form: string][]) {
  test.each(rows)("%j is refused: %s", (text, reason, form) => {
    const error = errorOf(() => parse(text, { dialect }));
    expect([error.reason, text.slice(error.span.start, error.span.end)]).toEqual([reason, form]);
    expect(error.message).toContain(`\`${form}\``);
  });
}
