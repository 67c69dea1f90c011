// The functions on a sheet's counters, such as `get_cc("Ki")` and `mod_cc("Ki", -1)`. The `cc` is for "custom counter",
// Avrae's name for them.
import { boundsOf, checkCounters, valueAfterReset } from "../../characters/sheet/counters";
import { withoutUndefined } from "../../characters/stored/JsonField";
import { DISPLAYS, knownShape, RESETS, SHAPES } from "../../characters/stored/readStoredSheet";
import type { Counter } from "../../characters/types";
import { substituteVariables } from "../dice/rolling";
import { aliasError, unknownNameError } from "../errors";
import type { AliasSession } from "../session";
import { defineFunctions } from "../values/functions";
import { toStr } from "../values/print";
import { fromNumber, isTruthy, AliasObject, expectString, type AliasValue } from "../values/value";
import { toAmount, bubbles, setOwnProperty } from "./helpers";

/** The bounds of a counter that sets none. Alias code has no infinity. */
const NO_MAXIMUM = 2 ** 32 - 1;
const NO_MINIMUM = -(2 ** 32);

function counterBounds(session: AliasSession, counter: Counter): { min: number; max: number } {
  const { min, max } = boundsOf(counter, session.formulas);
  return { min: Math.max(min, NO_MINIMUM), max: Math.min(max, NO_MAXIMUM) };
}

/**
 * Throws if the alias has broken the formula of a counter's bound, say by deleting a variable that it uses. All the
 * formulas are worked out on the alias's own budget, so it cannot store more work than a later call can afford.
 */
export function checkBounds(session: AliasSession): void {
  checkCounters(session.sheet, session.formulas, false);
}

/** The sheet's own spelling of a counter's name, or undefined if it has no such counter. */
function keyFor(session: AliasSession, given: AliasValue): string | undefined {
  const { counters } = session.sheet;
  const name = toStr(given, session);
  return Object.hasOwn(counters, name) ? name : session.findNameLoosely(Object.keys(counters), name);
}

function existingKey(session: AliasSession, name: AliasValue): string {
  const key = keyFor(session, name);
  if (key === undefined) throw unknownNameError("aliasUnknownCounter", toStr(name, session));
  return key;
}

const counterNamed = (session: AliasSession, name: AliasValue): Counter =>
  session.sheet.counters[existingKey(session, name)];

/** A value that is out of bounds is clamped, or with `strict` is an error. */
function setCounter(session: AliasSession, name: AliasValue, value: number, strict: AliasValue): AliasValue {
  const key = existingKey(session, name);
  const counter = session.sheet.counters[key];
  const { min, max } = counterBounds(session, counter);
  if (isTruthy(strict) && value < min) throw aliasError("aliasCounterBelow", { name: key, min });
  if (isTruthy(strict) && value > max) throw aliasError("aliasCounterAbove", { name: key, max });
  counter.value = Math.min(Math.max(value, min), max);
  return fromNumber(counter.value);
}

function changeCounter(session: AliasSession, name: AliasValue, by: AliasValue, strict: AliasValue): AliasValue {
  return setCounter(session, name, counterNamed(session, name).value + toAmount(by), strict);
}

function counterText(session: AliasSession, name: AliasValue): string {
  const counter = counterNamed(session, name);
  if (counter.max === undefined) return `${counter.value}`;
  const { max } = counterBounds(session, counter);
  return counter.display === "bubble"
    ? bubbles(counter.value, max, knownShape(counter.shape))
    : `${counter.value}/${max}`;
}

function expectChoice<Choice extends string>(value: AliasValue, choices: readonly Choice[]): Choice | undefined {
  if (value === null || choices.includes(value as Choice)) return (value as Choice | null) ?? undefined;
  throw aliasError("aliasBadChoice", { text: expectString(value), choices: choices.join(", ") });
}

const CREATE_PARAMETERS =
  "(name, minVal?, maxVal?, reset?, dispType?, reset_to?, reset_by?, title?, desc?, initial_value?)";

/** A number, or a formula. Avrae writes a name in one as `{level}`, where native notation has `(level)`. */
function toFormula(value: AliasValue, session: AliasSession): number | string | undefined {
  if (typeof value !== "string") return value === null ? undefined : toAmount(value);
  session.mustCheckCounters = true;
  return toStr(value, session).replace(/\{\s*([\p{L}_][^{},]*)\}/gu, "($1)");
}

/** `create_cc`. It accepts `title` and `desc` but drops them, since a sheet has no place for them. */
function createCounter(session: AliasSession, ...args: AliasValue[]): AliasValue {
  const [name, low, high, reset, display, resetTo, resetBy, , , initial] = args;
  const shape = SHAPES.find((each) => each === display);
  const made = withoutUndefined<Counter>({
    value: 0,
    min: toFormula(low, session),
    max: toFormula(high, session),
    reset: expectChoice(reset, RESETS),
    resetTo: toFormula(resetTo, session),
    resetBy: toFormula(resetBy, session),
    display: shape ? "bubble" : (expectChoice(display, [...DISPLAYS, ...SHAPES]) as Counter["display"]),
    shape,
  });
  const key = keyFor(session, name) ?? expectString(name);
  if (resetTo !== null && resetBy !== null) throw aliasError("aliasCounterTwoResets", { name: key });
  const { min, max } = counterBounds(session, made);
  if (min > max) throw aliasError("aliasCounterCrossed", { name: key });
  const full = made.resetTo === undefined ? undefined : session.formulas.amount(made.resetTo);
  if (full !== undefined && (full < min || full > max)) {
    throw aliasError("aliasCounterResetOutside", { name: key, value: full });
  }
  setOwnProperty(session.sheet.counters, key, made);
  setCounter(session, key, initial !== null ? toAmount(initial) : (full ?? (high === null ? 0 : max)), false);
  return counterObject(session, key);
}

function resetCounter(session: AliasSession, key: string): AliasValue {
  const counter = counterNamed(session, key);
  const { value: before, reset, max, resetTo, resetBy } = counter;
  if (reset === "none" || (max ?? resetTo ?? resetBy) === undefined) {
    throw aliasError("aliasCounterNeverResets", { name: key });
  }
  counter.value = valueAfterReset(counter, session.formulas, session.roller);
  const change = counter.value - before;
  const result = {
    new_value: fromNumber(counter.value),
    old_value: fromNumber(before),
    delta: `${change < 0 ? "" : "+"}${change}`,
  };
  return new AliasObject("CustomCounterResetResult", Object.entries(result), {});
}

const counterMethods = /*#__PURE__*/ defineFunctions<{ session: AliasSession; key: string }>({
  "set(new_value, strict?)": ({ session, key }, value, strict) => setCounter(session, key, toAmount(value), strict),
  "mod(value, strict?)": ({ session, key }, by, strict) => changeCounter(session, key, by, strict),
  "reset()": ({ session, key }) => resetCounter(session, key),
});

export function counterObject(session: AliasSession, key: string): AliasObject {
  function attribute(name: string): AliasValue | undefined {
    const counter = counterNamed(session, key);
    if (name === "value") return fromNumber(counter.value);
    if (name === "min" || name === "max") return fromNumber(counterBounds(session, counter)[name]);
    if (name === "reset_on") return counter.reset ?? null;
    const { resetTo, resetBy } = counter;
    if (name === "reset_to") return resetTo === undefined ? null : fromNumber(session.formulas.amount(resetTo));
    if (name === "reset_by") return resetBy === undefined ? null : substituteVariables(`${resetBy}`, session).join("");
    if (name === "display_type") return knownShape(counter.shape) ?? counter.display ?? null;
    return name === "title" || name === "desc" ? null : counterMethods(name, { session, key });
  }
  return new AliasObject("AliasCustomCounter", [["name", key]], { attribute, text: () => counterText(session, key) });
}

export const counterReaders = /*#__PURE__*/ defineFunctions<AliasSession>({
  "cc(name)": (session, name) => counterObject(session, existingKey(session, name)),
  "cc_exists(name)": (session, name) => keyFor(session, name) !== undefined,
  "cc_str(name)": counterText,
  "get_cc(name)": (session, name) => fromNumber(counterNamed(session, name).value),
  "get_cc_max(name)": (session, name) => fromNumber(counterBounds(session, counterNamed(session, name)).max),
  "get_cc_min(name)": (session, name) => fromNumber(counterBounds(session, counterNamed(session, name)).min),
});

export const counterChangers = /*#__PURE__*/ defineFunctions<AliasSession>({
  "set_cc(name, value, strict?)": (session, name, value, strict) => setCounter(session, name, toAmount(value), strict),
  "mod_cc(name, value, strict?)": changeCounter,
  "delete_cc(name)": (session, name) => void delete session.sheet.counters[existingKey(session, name)],
  [`create_cc${CREATE_PARAMETERS}`]: createCounter,
  [`create_cc_nx${CREATE_PARAMETERS}`]: (session, ...args) => {
    const key = keyFor(session, args[0]);
    return key === undefined ? createCounter(session, ...args) : counterObject(session, key);
  },
});
