import type { DiceRollResult, GroupRoll, Roll } from "../roller/rollTypes";
import { escaped } from "./format";
import { Walk, type Face } from "./walk";

const FATE_SIGNS: Record<number, string> = { [-1]: "-", 1: "+" };

/** Whether a roll's working already is all there is to say. */
function isOneFigure(roll: Roll): boolean {
  const { type } = roll;
  if (type === "variable") return !roll.expr && !roll.success;
  return type === "roll" || type === "fateroll" || type === "fate" || type === "faces";
}

/** The text of dice-roller-parser, to the letter wherever that has one: every part in brackets with its subtotal. */
export class ClassicWalk extends Walk {
  protected root(roll: Roll): string {
    return roll.type === "number" ? this.operand(roll) : this.totalled(roll);
  }

  private totalled(roll: Roll): string {
    const working = this.working(roll);
    return isOneFigure(roll) ? working : `${working} = ${this.outcome(roll)}`;
  }

  protected operand(roll: Roll): string {
    const { format } = this;
    const label = roll.label && format.label(this.text(roll.label));
    if (roll.type === "number") return label ? `${this.working(roll)} (${label})` : this.working(roll);
    const isBare = roll.type === "grouproll" || isOneFigure(roll);
    let text = this.struck(!roll.valid && roll.type !== "fate" && roll.type !== "faces", () =>
      isBare ? this.totalled(roll) : `(${this.totalled(roll)})`,
    );
    if (roll.inMatch) text = format.matched(text);
    return label ? `(${label}: ${text})` : text;
  }

  protected enclosed(roll: Roll): string {
    const text = this.operand(roll);
    return text[0] === "(" ? text.slice(1, -1) : text;
  }

  protected subtotal(roll: Roll): string {
    return this.enclosed(roll);
  }

  protected operator(op: string): string {
    // With a space on each side, one star is never emphasis.
    return op === "+" || op === "-" || op === "*" ? op : escaped(op, this.format);
  }

  protected face(die: Face): string {
    const isSigned = die.type === "fateroll" && (!die.valid || (die.success && die.value !== 0));
    const shown = (isSigned && FATE_SIGNS[+die.roll]) || this.shown(die);
    return die.valid ? this.emphasised(die, shown) : this.struck(true, () => shown);
  }

  protected dice(roll: DiceRollResult): string {
    const { count, die } = roll;
    if (count.type === "number" && (die.type === "number" || die.type === "fate" || die.type === "faces")) {
      return this.faces(roll);
    }
    return `${this.faces(roll)}[${this.format.aside(`Rolling: ${this.operand(count)}d${this.operand(die)}`)}]`;
  }

  protected group({ dice, separate }: GroupRoll): string {
    if (dice.length === 1 && !separate) return `{ ${this.list(dice, "", (member) => this.enclosed(member))} }`;
    const write = (member: Roll): string =>
      this.struck(!!separate && member.type === "number" && !member.valid, () => this.operand(member));
    return `{ ${this.list(dice, separate ? ", " : " + ", write)} }`;
  }
}
