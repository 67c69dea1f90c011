// A named roll in short, as a player wants it. Both styles write it alike, and nothing here knows any game.
//
// A body that is only arithmetic is shown as its formula: `axe: 1d12 (7) + 3 = 10`. Any other is a rule, whose steps
// are left out. Its dice are gathered in the order in which they were thrown, each term under the nearest name that
// the rule gave it, and its results follow: `vtm(3, 1): 2d10 (8, 3), hunger 1d10 (10) → 2 successes, success`.
import type { DiceRollResult, NumberRoll, Roll } from "../roller/rollTypes";
import { NOTATION, totalled } from "./notation";
import { isGeneric, nameText, partsText, sourceOf, translation } from "./parts";
import { textsOf } from "./result";
import { callText, dieOfTerm, isNamedCall, list, struckOutIf, valueText, verdict } from "./walk";
import type { AnyRoll, RenderContext } from "./walk";

/** A part of a roll, with what the parts around it say of its dice. */
interface Term {
  roll: AnyRoll;
  name?: string;
  isDropped?: boolean;
}

/** The rolls that a roll was worked out from, in the order in which they were made. */
function inputsOf(roll: AnyRoll): Roll[] {
  const last = roll.expr ? [roll.expr] : [];
  if (roll.type === "die") return [roll.count, roll.die, ...(roll.inputs ?? [])];
  if (roll.type === "grouproll") return [...(roll.inputs ?? []), ...roll.dice];
  if (roll.type === "call") return [...roll.args, ...(roll.defaults ?? []), ...last];
  if (roll.type === "check") return [roll.left, roll.right];
  if (roll.type === "if") return [roll.condition, ...last];
  if (roll.type === "program") return [...roll.bindings.map((binding) => binding.roll), ...last];
  return roll.dice ?? last;
}

function isConstant(roll: AnyRoll): boolean {
  return roll.type === "number" || (roll.type === "variable" && !roll.expr && !roll.items);
}

/** Whether a roll is dice with numbers added, such as `2d6+@bonus`. */
function isModifiedDice({ dice, ops }: AnyRoll): boolean {
  return !!ops?.every((op) => op === "+" || op === "-") && dice?.[0].type === "die" && dice.slice(1).every(isConstant);
}

/** The terms of dice in `rolls`. A loop may be hundreds of calls deep, so this keeps a stack of its own. */
function thrownDice(rolls: Roll[], caller?: string): Term[] {
  const terms: Term[] = [];
  // A term comes off the stack twice: first to add what it was worked out from, and then to be listed after that.
  const stack: (Term & { isReady?: boolean })[] = rolls.map((roll) => ({ roll })).reverse();
  for (let term = stack.pop(); term; term = stack.pop()) {
    if (term.isReady) {
      terms.push(term);
      continue;
    }
    const { roll } = term;
    const dice: AnyRoll = roll.dice && isModifiedDice(roll) ? roll.dice[0] : roll;
    const calledName = isNamedCall(roll) && roll.name !== caller && !isGeneric(roll.name) ? roll.name : undefined;
    const name = dice.labels?.[0] || roll.labels?.[0] || term.name;
    const isDropped = term.isDropped || !roll.valid;
    const inputs = inputsOf(dice).map((input, index): Term => {
      const bound = roll.type === "program" ? roll.bindings[index]?.name : undefined;
      const own = bound && !isGeneric(bound) ? bound : name;
      return { roll: input, name: own ?? (input === roll.expr ? calledName : undefined), isDropped };
    });
    if (dice.rolls?.length || dice.roll !== undefined) stack.push({ roll, name, isDropped, isReady: true });
    for (const input of inputs.reverse()) stack.push(input);
  }
  return terms;
}

/** Whether a roll is arithmetic that reads well as it stands. */
function isFormula(roll: AnyRoll): boolean {
  if (roll.type === "if" || roll.type === "program" || roll.results || isNamedCall(roll)) return false;
  if (roll.type !== "die") return inputsOf(roll).every(isFormula);
  return roll.rolls.every((die) => die.text === undefined) && !thrownDice(inputsOf(roll)).length;
}

/** A face in the host's words. Failing a word for the whole face, each of its symbols is translated. */
function faceText(context: RenderContext, face: string): string {
  if (!face.trim()) return context.words.blank;
  return translation(context, face) ?? face.replace(/\S+/g, (symbol) => translation(context, symbol) ?? symbol);
}

/**
 * A term with its count filled in: `(@n+1)d6!` becomes `3d6!`. If more than that was computed, or it lists its faces,
 * it loses its notation and is shown as its count and sides.
 */
function plainDice(context: RenderContext, roll: DiceRollResult): DiceRollResult {
  const rest = /^(?:\d+|@{[^}]*}|\([^()]*\))(d[^@({[]*)$/.exec(roll.notation ?? "")?.[1];
  const count: Roll = {
    ...roll.count,
    type: "number",
    value: roll.thrown?.count ?? Math.max(Math.round(roll.count.value), 0),
  };
  return {
    ...roll,
    count,
    notation: rest && count.value + rest,
    rolls: roll.rolls.map((die) => (die.text === undefined ? die : { ...die, text: faceText(context, die.text) })),
  };
}

/** A copy of a formula with numbers in place of its variables. Adding 0 is left out, and `+ -1` becomes `- 1`. */
function filledIn(context: RenderContext, roll: AnyRoll): Roll {
  const fill = (part: Roll): Roll => filledIn(context, part);
  if (isConstant(roll)) return { ...roll, type: "number" } as NumberRoll;
  if (roll.type === "die") return plainDice(context, roll);
  if (roll.type === "check") return { ...roll, left: fill(roll.left), right: fill(roll.right) };
  if (roll.type === "call") return { ...roll, args: roll.args.map(fill) };
  if (roll.expr) return { ...roll, expr: fill(roll.expr) } as Roll;
  if (!roll.dice) return roll;
  if (!roll.ops) return { ...roll, dice: roll.dice.map(fill) } as Roll;
  const [first, ...rest] = roll.dice.map(fill);
  const dice = [first];
  const ops: string[] = [];
  roll.ops.forEach((op, index) => {
    const part = rest[index];
    const isAddedNumber = part.type === "number" && (op === "+" || op === "-");
    if (isAddedNumber && !part.value) return;
    const isNegative = isAddedNumber && part.value < 0;
    ops.push(isNegative ? (op === "+" ? "-" : "+") : op);
    dice.push(isNegative ? { ...part, value: -part.value } : part);
  });
  // A sum of one term would repeat its total in a check: `1d20 (9) = 9 >= 15`.
  return ops.length || roll.labels || !roll.valid || roll.success ? ({ ...roll, dice, ops } as Roll) : first;
}

function areSameDice(a: Roll, b: Roll): boolean {
  if (a.type !== "die" || b.type !== "die") return false;
  return a.notation === b.notation && a.count.value === b.count.value && a.die.value === b.die.value;
}

function termText(context: RenderContext, { roll, name, isDropped }: Term, previous?: Term): string {
  // The name stands for the label, and the marks on the dice show what the modifiers did.
  const bare = (part: Roll): AnyRoll =>
    ({ ...part, label: undefined, labels: undefined, notation: undefined, valid: true }) as AnyRoll;
  const term = bare(filledIn(context, roll));
  if (term.dice) term.dice = [bare(term.dice[0]), ...term.dice.slice(1)];
  return struckOutIf(context, isDropped, () => {
    const heading = name ? `${nameText(context, name)} ` : "";
    if (term.type !== "die") return heading + NOTATION.inner(context, term);
    const faces = (): string => `(${list(context, term.rolls, ", ", dieOfTerm)})`;
    // A loop throws the same dice again and again: `1d6 (3), (5), (2)`.
    if (previous && previous.name === name && areSameDice(previous.roll, roll)) return faces();
    return heading + (name && term.die.type === "faces" ? faces() : NOTATION.inner(context, term));
  });
}

/** What a rule came to. */
function resultText(context: RenderContext, roll: Roll, isSubtotal?: boolean): string {
  if (roll.results) return partsText(context, roll, isSubtotal);
  const source = sourceOf(roll);
  if (source.type === "check") return verdict(context, source.passed);
  if (source.separate && source.dice?.length && !source.modifiers) {
    return list(context, source.dice, "; ", (context, member) => resultText(context, member, isSubtotal));
  }
  const texts = textsOf(source).map((face) => faceText(context, face));
  const written = list(context, texts.length ? texts : [roll.total ?? roll.value], ", ", valueText);
  return isSubtotal ? written : context.format.total(written);
}

/** The dice that `rolls` threw, and the result of `whole`. */
function ruleText(context: RenderContext, whole: Roll, rolls: Roll[], isSubtotal?: boolean): [string, string] {
  const source = sourceOf(whole);
  // A table's die shows its row, which is the result and need not be said twice.
  const isRow = (roll: Roll): boolean => roll === source && textsOf(roll).length === source.rolls?.length;
  const terms = thrownDice(rolls, isNamedCall(whole) ? whole.name : undefined).filter(({ roll }) => !isRow(roll));
  const dice = list(context, terms, ", ", (context, term, index) => termText(context, term, terms[index - 1]));
  return [dice, resultText(context, whole, isSubtotal)];
}

/** A named roll's body, or one of its separate rolls. */
function bodyText(context: RenderContext, roll: Roll, isSubtotal?: boolean): string {
  if (isNamedCall(roll) || !isFormula(roll)) return summary(context, roll, isSubtotal);
  const formula = filledIn(context, roll);
  return isSubtotal ? totalled(context, formula, true) : NOTATION.root(context, formula);
}

/** A named roll, or a rule that ends in several parts, with its result. */
export function summary(context: RenderContext, roll: Roll, isSubtotal?: boolean): string {
  if (!isNamedCall(roll)) return ruleText(context, roll, [roll], isSubtotal).filter(Boolean).join(" → ");
  const heading = callText(context, roll);
  const { expr: body, defaults = [] }: { expr: AnyRoll; defaults?: Roll[] } = roll;
  if (!roll.list && !thrownDice(defaults).length) {
    const [start, between] = isSubtotal || !body.separate ? [" ", "; "] : ["\n", "\n"];
    if (body.statements && body.dice) {
      return `${heading}:${start}${list(context, body.dice, between, (context, each) => bodyText(context, each, isSubtotal))}`;
    }
    if (isFormula(body)) return `${heading}:${start}${bodyText(context, body, isSubtotal)}`;
  }
  const [dice, result] = ruleText(context, roll, [...defaults, body], isSubtotal);
  return `${heading}${dice && `: ${dice}`} → ${roll.list ? totalled(context, roll.list, isSubtotal) : result}`;
}
