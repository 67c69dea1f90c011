// The notation style, which repeats the notation with each term's dice after it: `4d6kh3 (3, ~~2~~, 6, 4) + 2 = 15`.
import type { DiceRollResult, GroupRoll, IfRoll, ProgramRoll, Roll } from "../roller/rollTypes";
import { withResult } from "./result";
import { callText, COMPARISONS, dieOfTerm, isLiteral, isNamedCall, isRule, list, phrase } from "./walk";
import { struckOutIf, text, valueText, working } from "./walk";
import type { AnyRoll, Style, RenderContext } from "./walk";

// The precedence of a roll's text, from the loosest to the tightest. A statement is a check, an `if` or a `var`.
const [STATEMENT, SUM, PRODUCT, SIGN, POWER, TERM] = [0, 1, 2, 3, 4, 5];

function precedenceOf({ type, ops, value }: AnyRoll): number {
  if (ops) return ops[0] === "**" ? POWER : ops[0] === "+" || ops[0] === "-" ? SUM : PRODUCT;
  if (type === "negate" || (type === "number" && value < 0)) return SIGN;
  return type === "check" || type === "if" || type === "program" ? STATEMENT : TERM;
}

/** Notation with its comparisons in their everyday spelling: Roll20's `1d100<45` is shown as `1d100<=45`. */
function readableNotation(context: RenderContext, notation = ""): string {
  // Text faces and labels are passed over, as they may hold what looks like a comparison. `[[` opens no label.
  const respelled = notation.replace(/[<>][<>=]?|"(\\.|[^"])*"|\[\[|\[[^\]]*/g, (found) => COMPARISONS[found] ?? found);
  return text(context, respelled);
}

function labelText(
  context: RenderContext,
  { label, comment, labels = label && !comment ? [label] : [] }: Roll,
): string {
  return list(
    context,
    labels,
    "",
    (context, label) => label && ` ${context.format.label(`[${text(context, label)}]`)}`,
  );
}

/** A roll's working. Here a typed number is never rounded, and a variable shows its list or its text. */
function unlabelled(context: RenderContext, roll: AnyRoll): string {
  const total = roll.total ?? roll.value;
  if (roll.type === "number" && roll.text === undefined) return `${+total}`;
  if (roll.type === "call" && roll.list && !roll.expr) {
    // Arguments and then the list would show the same dice twice, both for `dice(4d6)` and for the `take` of a whole
    // list, which is how the roller records a variable's list.
    const [first, second]: AnyRoll[] = roll.args;
    if (roll.name === "dice" && !roll.list.modifiers) return inner(context, first);
    if (roll.name === "take" && second.dice?.length === first.value) return group(context, roll.list);
  }
  if (roll.type !== "variable" || roll.expr) return working(context, roll);
  return `${text(context, `@${roll.name}`)} (${list(context, roll.items ?? [roll.text ?? total], ", ", valueText)})`;
}

function labelled(context: RenderContext, roll: Roll): string {
  if (isRule(roll)) return `(${totalled(context, roll, true)})`;
  return unlabelled(context, roll) + labelText(context, roll);
}

export function totalled(context: RenderContext, roll: Roll, isSubtotal?: boolean): string {
  if (context.summary && isRule(roll)) {
    return context.summary(context, roll, isSubtotal) + labelText(context, roll);
  }
  const written = unlabelled(context, roll);
  if (roll.type === "number") return (isSubtotal ? written : context.format.total(written)) + labelText(context, roll);
  return withResult(context, roll, written + labelText(context, roll), isSubtotal);
}

function operand(context: RenderContext, roll: Roll, parent: Roll): string {
  const precedence = precedenceOf(roll);
  if (isRule(roll)) return inner(context, roll);
  if (precedence === STATEMENT) return `(${totalled(context, roll, true)})`;
  if (parent.type === "check") return totalled(context, roll, true);
  // The `3-1` of `{2d6+3-1}` is a roll of its own only to match dice-roller-parser, and gets no parentheses.
  const isRestOfSum = parent.type === "diceexpressionroll" && precedence === SUM;
  return precedence <= precedenceOf(parent) && !isRestOfSum ? `(${inner(context, roll)})` : inner(context, roll);
}

function inner(context: RenderContext, roll: Roll): string {
  if (roll.type === "check") return totalled(context, roll, true);
  return struckOutIf(context, !roll.valid, () => labelled(context, roll));
}

/** `4d6 (3, 2, 6, 4)`. A count or sides that had to be rolled is shown too: `(1d2)d6 → 1d6 (2)`. */
function dice(context: RenderContext, { count, die, notation, rolls, thrown }: DiceRollResult): string {
  const whole = ({ value }: Roll): number => Math.max(Math.round(value), 0);
  const sides = isLiteral(die) ? working(context, die) : valueText(context, thrown?.sides ?? whole(die));
  const rolled = `${valueText(context, thrown?.count ?? whole(count))}d${sides}`;
  const term = notation
    ? readableNotation(context, notation) + (isLiteral(count) && isLiteral(die) ? "" : ` → ${rolled}`)
    : rolled;
  return `${term} (${list(context, rolls, ", ", dieOfTerm)})`;
}

/** A member of a group, with a tick or a cross if it scored. */
function member(context: RenderContext, roll: Roll, isSubtotal?: boolean): string {
  const { format } = context;
  return struckOutIf(context, !roll.valid, () => {
    let written = totalled(context, roll, isSubtotal);
    if (roll.success && roll.valid && roll.value) {
      written += ` ${roll.value > 0 ? format.success("✓") : format.failure("✗")}`;
    }
    return roll.inMatch ? format.matched(written) : written;
  });
}

function group(context: RenderContext, { dice, modifiers, separate }: GroupRoll): string {
  const isOneMember = dice.length === 1 && !separate && !dice[0].success;
  const members = list(context, dice, ", ", isOneMember ? inner : (context, roll) => member(context, roll, true));
  return `{${members}}${readableNotation(context, modifiers)}`;
}

function preamble(context: RenderContext, roll: IfRoll | ProgramRoll, end = "; "): string {
  const { words } = context;
  if (roll.type === "if")
    return `${phrase(context, roll.condition.value ? words.yes : words.no, labelled(context, roll.condition))} `;
  const bound = list(
    context,
    roll.bindings,
    end,
    (context, { name, roll }) =>
      `${phrase(context, words.var, text(context, `@${name}`))} ${totalled(context, roll, true)}`,
  );
  return bound && bound + end;
}

/** Each `var` has a line, and so has each member of a repeat and their total. */
export function lines(context: RenderContext, roll: AnyRoll): string {
  if (context.summary && isRule(roll)) return totalled(context, roll);
  if (isNamedCall(roll) && !roll.list) {
    return `${callText(context, roll)}${labelText(context, roll)}:\n${root(context, roll.expr)}`;
  }
  if (roll.type === "if" || roll.type === "program")
    return preamble(context, roll, "\n") + root(context, roll.expr) + labelText(context, roll);
  if (!roll.separate || roll.statements || !roll.dice?.length) return totalled(context, roll);
  const heading =
    phrase(context, context.words.total) + (roll.modifiers ? ` (${readableNotation(context, roll.modifiers)})` : "");
  return `${list(context, roll.dice, "\n", (context, roll) => member(context, roll))}\n${withResult(context, roll, heading + labelText(context, roll))}`;
}

function root(context: RenderContext, roll: Roll): string {
  return lines(context, roll) + (roll.comment ? ` ${context.format.label(text(context, roll.comment))}` : "");
}

function operator(context: RenderContext, op: string): string {
  return op === "+" || op === "-" ? op : phrase(context, op === "**" ? "^" : op === "=" ? context.words.is : op);
}

export const NOTATION: Style = { root, operand, inner, infix: operator, dice, group, preamble, total: withResult };
