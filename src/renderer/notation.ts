import type { DiceRollResult, GroupRoll, Roll } from "../roller/rollTypes";
import { escaped } from "./format";
import { figure, Walk, type Face } from "./walk";

const SIGN_LEVEL = 3;
const TERM_LEVEL = 5;

/** How tightly a roll's text holds together. */
function levelOf(roll: Roll): number {
  if (roll.type === "expressionroll" || roll.type === "diceexpressionroll") {
    return roll.ops[0] === "**" ? 4 : roll.ops[0] === "+" || roll.ops[0] === "-" ? 1 : 2;
  }
  if (roll.type === "negate" || (roll.type === "number" && roll.value < 0)) return SIGN_LEVEL;
  return roll.type === "check" ? 0 : roll.type === "if" ? -1 : roll.type === "program" ? -2 : TERM_LEVEL;
}

/** The notation, with each term's dice after it: `4d6kh3 (1, 4, 5, 6) + 2 = 17`. */
export class NotationWalk extends Walk {
  protected root(roll: Roll): string {
    const working = this.labelled(roll);
    const result = roll.type === "check" ? ` → ${this.outcome(roll)}` : ` = ${this.format.total(this.outcome(roll))}`;
    const comment = roll.comment ? ` ${this.format.label(this.text(roll.comment))}` : "";
    return working + result + comment;
  }

  private labelled(roll: Roll, needsBrackets = false): string {
    const labels = (roll.labels ?? (roll.label && !roll.comment ? [roll.label] : [])).filter(Boolean);
    const working = roll.type === "number" ? figure(roll.total ?? roll.value) : this.working(roll);
    const text = needsBrackets || (labels.length && levelOf(roll) < SIGN_LEVEL) ? `(${working})` : working;
    return text + this.list(labels, "", (label) => ` ${this.format.label(`[${this.text(label)}]`)}`);
  }

  protected operand(roll: Roll, parent?: Roll): string {
    const level = levelOf(roll);
    if (roll.type === "check" && (parent || roll.labels)) return `(${this.subtotal(roll)})`;
    if (!parent || parent.type === "check")
      return level < 0 ? `(${this.subtotal(roll)})` : this.subtotal(roll, level < SIGN_LEVEL);
    // The rest of a group member's sum is a node of its own only to match dice-roller-parser.
    const isRestOfSum = parent.type === "diceexpressionroll" && level === 1;
    return this.struck(!roll.valid, () => this.labelled(roll, level <= levelOf(parent) && !isRestOfSum));
  }

  protected enclosed(roll: Roll): string {
    return roll.type === "check" ? this.subtotal(roll) : this.struck(!roll.valid, () => this.labelled(roll));
  }

  protected subtotal(roll: Roll, showsTotal = true): string {
    const text = this.labelled(roll);
    if (roll.type === "check") return `${text} → ${this.outcome(roll)}`;
    const isPlain =
      roll.type === "number" ||
      (roll.type === "variable" && !roll.expr) ||
      (roll.type === "die" && roll.rolls.length === 1);
    const isSummedDice = roll.type === "die" && roll.rolls.length > 1;
    const total = roll.total ?? roll.value;
    const isObvious = isPlain && (roll.type !== "die" || roll.rolls[0].roll === total);
    return (showsTotal || isSummedDice) && !isObvious ? `${text} = ${figure(total)}` : text;
  }

  protected operator(op: string): string {
    return escaped(op === "**" ? "^" : op, this.format);
  }

  protected face(die: Face): string {
    return die.valid ? this.emphasised(die, this.shown(die)) : this.struck(true, () => this.shown(die));
  }

  protected dice(roll: DiceRollResult): string {
    const { count, die, notation } = roll;
    const sides =
      die.type === "fate" || die.type === "faces" ? this.working(die) : figure(Math.max(Math.round(die.value), 0));
    const rolled = `${figure(Math.max(Math.round(count.value), 0))}d${sides}`;
    const isComputed = count.type !== "number" || (die.type !== "number" && die.valid);
    const term = notation === undefined ? rolled : this.text(notation) + (isComputed ? ` → ${rolled}` : "");
    return `${term} (${this.faces(roll)})`;
  }

  private member(roll: Roll): string {
    const { format } = this;
    return this.struck(!roll.valid, () => {
      let text = this.subtotal(roll);
      if (roll.success && roll.valid && roll.value) {
        text += ` ${roll.value > 0 ? format.success("✓") : format.failure("✗")}`;
      }
      return roll.inMatch ? format.matched(text) : text;
    });
  }

  protected group({ dice, modifiers, separate }: GroupRoll): string {
    const isOneMember = dice.length === 1 && !separate && !dice[0].success;
    const members = this.list(dice, ", ", (member) => (isOneMember ? this.enclosed(member) : this.member(member)));
    return `{${members}}${modifiers ? this.text(modifiers) : ""}`;
  }
}
