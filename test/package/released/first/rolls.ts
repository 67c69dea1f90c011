// Every kind of roll, built by hand with only the fields that it needs, and the renderers that take them.
import { DiscordRollRenderer, HtmlRollRenderer, PlainTextRollRenderer, RollRenderer } from "dicewright";
import type * as Dice from "dicewright";

const type: Dice.RollType = "number";
const base: Dice.RollBase = { type, value: 1, success: false, valid: true, order: 0 };
const one: Dice.NumberRoll = { ...base, type: "number" };
const critical: Dice.CriticalType = null;
const anyDie: Dice.DieRollBase = { ...base, roll: 1, matched: false };
const die: Dice.DieRoll = { ...anyDie, type: "roll", die: 6, critical };
const fateDie: Dice.FateDieRoll = { ...anyDie, type: "fateroll" };
const sides: Dice.SidesRoll = { ...base, type: "fate" };
const dice: Dice.DiceRollResult = { ...base, type: "die", count: one, die: sides, rolls: [fateDie], matched: false };
const several: Dice.GroupedRollBase = { ...base, dice: [dice, one] };
const product: Dice.ExpressionRoll = { ...several, type: "expressionroll", ops: ["*"] };
const sum: Dice.DiceExpressionRoll = { ...several, type: "diceexpressionroll", ops: ["+"] };
const group: Dice.GroupRoll = { ...several, type: "grouproll" };
const negated: Dice.NegateRoll = { ...base, type: "negate", expr: one };
const rounded: Dice.MathFunctionRoll = { ...base, type: "mathfunction", op: "floor", expr: product };
const call: Dice.CallRoll = { ...base, type: "call", name: "max", args: [one, sum] };
const variable: Dice.VariableRoll = { ...base, type: "variable", name: "x" };
const check: Dice.CheckRoll = { ...base, type: "check", left: variable, mod: ">", right: one, passed: true };
const choice: Dice.IfRoll = { ...base, type: "if", condition: check, expr: rounded };
const program: Dice.ProgramRoll = { ...base, type: "program", bindings: [{ name: "x", roll: dice }], expr: choice };

const rolls: Dice.Roll[] = [
  program,
  negated,
  { ...one, root: true, label: "fire", labels: ["fire"], comment: "Hot", total: 1, droppedBy: "kh1", inMatch: true },
  { ...die, natural: 1, parts: [1], text: "one", rerolledBy: "r1", explodedBy: "!" },
  { ...dice, notation: "1dF" },
  { ...call, list: { ...group, modifiers: "kh1", matched: false, separate: true } },
];

export interface SavedRoll extends Dice.RollBase {
  owner: string;
}
export const facesOf = (roll: Dice.Roll): number[] => (roll.type === "die" ? roll.rolls.map((each) => each.roll) : []);

const same = (text: string): string => text;
const format: Dice.RollFormat = {
  text: same,
  dropped: same,
  criticalSuccess: same,
  criticalFailure: same,
  success: same,
  failure: same,
  matched: same,
  label: same,
  aside: same,
  total: same,
  roll: same,
  code: same,
  place: (before, at, after) => `${before}>${at}<${after}`,
  error: (lines) => lines.join("\n"),
};
const options: Dice.RendererOptions = { style: "notation", maxLength: 200 };

class SignedRenderer extends DiscordRollRenderer {
  override render(roll: Dice.RollBase): string {
    return `Ada: ${super.render(roll)}`;
  }

  override renderError(error: Pick<Dice.DiceError, "message">): string {
    return `Ada: ${super.renderError(error)}`;
  }
}

class BbCodeRenderer extends RollRenderer {
  constructor() {
    super({ dropped: (text) => `[s]${text}[/s]` });
  }
}

const renderers: RollRenderer[] = [
  new RollRenderer(format, options),
  new DiscordRollRenderer(options),
  new HtmlRollRenderer({}),
  new PlainTextRollRenderer(),
  new SignedRenderer(),
  new BbCodeRenderer(),
];
export const replies: string[] = renderers.flatMap((renderer) => [
  ...rolls.map((roll) => renderer.render(roll)),
  renderer.renderError({ message: "No.", input: "1d", span: { start: 1, end: 2 }, suggestion: "1d6" }),
]);
