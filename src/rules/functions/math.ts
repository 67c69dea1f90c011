// Functions of numbers.
import { invalidArgument } from "../../errors";
import { rollProblem } from "../../messages/roll";
import { onPaper, power, remainder } from "../decimals";
import { define, type FunctionTable } from "./define";

// prettier-ignore
const FROM_MATH = [
  "floor", "ceil", "round", "trunc", "abs", "sign", "sqrt", "cbrt", "exp", "log", "log2", "log10",
  "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "asinh", "acosh", "atanh", "expm1", "log1p",
] as const;

function factorial(value: number): number {
  if (value < 0 || value % 1) throw invalidArgument(rollProblem("badFactorial"));
  let product = 1;
  for (let factor = 2; factor <= value && product < Infinity; factor++) product *= factor;
  return product;
}

export const MATH_FUNCTIONS: FunctionTable = {
  ...Object.fromEntries(FROM_MATH.map((name) => [name, define(["number"], (value) => onPaper(Math[name](value)))])),
  pow: define(["number", "number"], power),
  atan2: define(["number", "number"], Math.atan2),
  hypot: define(["number"], (...sides) => onPaper(Math.hypot(...sides)), { takesMore: true }),
  clamp: define(["number", "number", "number"], (value, low, high) => Math.min(Math.max(value, low), high)),
  roundaway: define(["number"], (value) => Math.sign(value) * Math.round(Math.abs(value))),
  tofixed: define(["number", "number"], (value, places) => +value.toFixed(places)),
  not: define(["number"], (value) => +!value),
  id: define(["number"], (value) => value),
  neg: define(["number"], (value) => -value),
  fact: define(["number"], factorial),
  mod: define(["number", "number"], (a, b) => remainder(a, b, Math.floor)),
  modorself: define(["number", "number"], (a, b) => (b ? remainder(a, b, Math.floor) : a)),
};
