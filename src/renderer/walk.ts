// The one walk over a roll. A style decides brackets and subtotals, and a format decides marks.
import type * as rolls from "../roller/rollTypes";
import type { Roll } from "../roller/rollTypes";
import { clip } from "../text";
import { escaped, type RollFormat } from "./format";

export type Chain = rolls.ExpressionRoll | rolls.DiceExpressionRoll;
export type Face = rolls.DieRoll | rolls.FateDieRoll;

const COMPARISONS = { ">": ">=", "<": "<=", "=": "=", ">>": ">", "<<": "<", "<>": "<>" };

/** Stored rolls come from outside, and a "number" that is a string would pass by every escape. */
export function figure(value: number): string {
  if (typeof value !== "number") throw new TypeError("A roll's value is not a number.");
  return `${value}`;
}

export abstract class Walk {
  protected readonly format: RollFormat;
  /** The most items shown of any one list. Users' text is cut in proportion. */
  private readonly detail: number;
  /** Counts down to give up early on a roll that cannot fit, however many dice it has. */
  private itemsLeft: number;
  /** Markdown cannot strike through what is already struck. */
  private isStruck = false;

  constructor(format: RollFormat, detail: number, maxLength: number) {
    this.format = format;
    this.detail = detail;
    this.itemsLeft = maxLength;
  }

  /** The whole roll. */
  protected abstract root(roll: Roll): string;
  /** A roll inside arithmetic. */
  protected abstract operand(roll: Roll, parent?: Roll): string;
  /** A roll that brackets or keywords already set apart. */
  protected abstract enclosed(roll: Roll): string;
  protected abstract operator(op: string): string;
  protected abstract dice(roll: rolls.DiceRollResult): string;
  protected abstract group(roll: rolls.GroupRoll): string;

  /** Undefined when there are more items than could fit. */
  render(roll: Roll): string | undefined {
    const text = this.root(roll);
    return this.itemsLeft < 0 ? undefined : this.format.roll(text);
  }

  totalOnly(roll: Roll): string {
    const text = this.format.roll(`… = ${this.outcome(roll)}`);
    return text.length <= this.itemsLeft ? text : figure(roll.value);
  }

  protected text(text: string): string {
    return escaped(clip(text, 16 + 4 * this.detail), this.format);
  }

  protected struck(isDropped: boolean, write: () => string): string {
    if (!isDropped || this.isStruck) return write();
    this.isStruck = true;
    const text = write();
    this.isStruck = false;
    return this.format.dropped(text);
  }

  protected list<Item>(items: Item[], separator: string, write: (item: Item, index: number) => string): string {
    const shown = Math.min(items.length, this.detail);
    if ((this.itemsLeft -= shown) < 0) return "";
    let text = shown ? write(items[0], 0) : "";
    for (let index = 1; index < shown; index++) text += separator + write(items[index], index);
    return shown < items.length ? `${text}${separator || " "}… ${items.length - shown} more` : text;
  }

  /** What a roll came to: a number, a number of matches, or a check's result. */
  protected outcome(roll: Roll): string {
    if (roll.type === "check" && !roll.success) {
      return roll.passed ? this.format.success("success") : this.format.failure("failure");
    }
    const countsMatches = (roll.type === "die" || roll.type === "grouproll") && roll.matched;
    return figure(roll.value) + (countsMatches ? (roll.value === 1 ? " Match" : " Matches") : "");
  }

  /** Marks what a die shows as scored or critical. */
  protected emphasised(die: Face, shown: string): string {
    const { format } = this;
    if (die.success) return die.value > 0 ? format.success(shown) : die.value < 0 ? format.failure(shown) : shown;
    if (!die.critical) return shown;
    return die.critical === "success" ? format.criticalSuccess(shown) : format.criticalFailure(shown);
  }

  protected shown(die: Face): string {
    return die.text === undefined ? figure(die.roll) : this.text(die.text.trim() || '""');
  }

  protected abstract face(die: Face): string;

  protected faces({ rolls: dice }: rolls.DiceRollResult): string {
    return this.list(dice, ", ", (die) => (die.matched ? this.format.matched(this.face(die)) : this.face(die)));
  }

  /** A roll's working, without its labels or what it came to. */
  protected working(roll: Roll): string {
    switch (roll.type) {
      case "number":
        return figure(roll.value);
      case "die":
        return this.dice(roll);
      case "roll":
      case "fateroll":
        return this.face(roll);
      case "fate":
        return "F";
      case "faces":
        return "{…}";
      case "expressionroll":
      case "diceexpressionroll":
        return this.list(roll.dice, "", (part, index) =>
          index ? ` ${this.operator(roll.ops[index - 1])} ${this.operand(part, roll)}` : this.operand(part, roll),
        );
      case "negate":
        return `-${this.operand(roll.expr, roll)}`;
      case "mathfunction":
        return `${this.text(roll.op)}(${this.enclosed(roll.expr)})`;
      case "call": {
        const call = `${this.text(roll.name)}(${this.list(roll.args, ", ", (arg) => this.enclosed(arg))})`;
        return roll.list ? `${call} → ${this.group(roll.list)}` : call;
      }
      case "grouproll":
        return this.group(roll);
      case "check": {
        const comparison = escaped(COMPARISONS[roll.mod], this.format);
        return `${this.operand(roll.left, roll)} ${comparison} ${this.operand(roll.right, roll)}`;
      }
      case "variable":
        return `${this.text(`@${roll.name}`)} (${roll.expr ? this.enclosed(roll.expr) : figure(roll.total ?? roll.value)})`;
      case "if": {
        const branch = roll.condition.value ? "then" : "else";
        return `if ${this.operand(roll.condition)} ${branch} ${this.operand(roll.expr, roll)}`;
      }
      case "program": {
        const bound = this.list(
          roll.bindings,
          "; ",
          ({ name, roll: value }) => `${this.text(name)}: ${this.subtotal(value)}`,
        );
        return (bound && `${bound}; `) + this.operand(roll.expr, roll);
      }
      default:
        throw new TypeError(`Unknown roll ${roll satisfies never}`);
    }
  }

  /** A roll with what it came to, in no brackets. */
  protected abstract subtotal(roll: Roll): string;
}
