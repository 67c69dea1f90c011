// Parses Dicelette's notation in two steps. `layoutOf` splits a text such as `3#1d20+$>15` at its `#`, `;` and
// comparison signs. Then `grammar/dicelette.pegjs` parses each value between them: `3`, `1d20+$` and `15`.
import { parse } from "../../../../generated/dicelette";
import { isWhole } from "../../../dialects/shared/decimals";
import { fn } from "../../../dialects/shared/nodes";
import { strictComparison } from "../../../dialects/shared/points";
import { DiceSyntaxError, type Span } from "../../../errors";
import { parseText } from "../../../syntax/parse";
import type { Dialect } from "../../../syntax/session";
import type { DiceNode } from "../../../syntax/tree";
import type { NameMatch } from "../../names";
import { payToRead } from "../payToRead";
import type { TotalComparison, DiceletteNotation, Statement, NotationContext } from "../types";
import { layoutOf, type ComparisonLayout, type StatementLayout } from "./layout";
import { setContext } from "./nodes";

const DICELETTE: Dialect = { name: "Dicelette", grammar: parse };

/** Parses spans of one text, which must have been through `normalizeText`. Errors point into the whole text. */
class ValueReader {
  private readonly text: string;
  private readonly context: NotationContext;
  private readonly statAt: (at: number) => NameMatch | undefined;

  constructor(text: string, context: NotationContext) {
    payToRead(text, context);
    this.text = text;
    this.context = context;
    this.statAt = context.stats.matcher(text);
  }

  read({ start, end }: Span, isFormula: boolean, isShared = false): DiceNode {
    const statAt = (offset: number): NameMatch | undefined => {
      const found = this.statAt(start + offset);
      return found && found.end <= end ? { name: found.name, end: found.end - start } : undefined;
    };
    const { limits, budget } = this.context;
    setContext({ statAt, isFormula, isShared, budget });
    const piece = this.text.slice(start, end).replace(/=([<>])(?![<>])/g, "$1=");
    try {
      return parseText(piece, { limits, dialect: DICELETTE });
    } catch (error) {
      if (!(error instanceof DiceSyntaxError)) throw error;
      const span = { start: start + error.span.start, end: start + error.span.end };
      throw new DiceSyntaxError(error.code, error, this.text, span);
    }
  }

  /** Tries dice notation, and then a formula without its `{{ }}`, such as the `2Might` of `1d100<=2Might`. */
  diceOrFormula(span: Span, isShared = false): DiceNode {
    try {
      return this.read(span, false, isShared);
    } catch (asDice) {
      try {
        return this.read(span, true, isShared);
      } catch {
        throw asDice;
      }
    }
  }

  private comparison(layout: ComparisonLayout, isShared: boolean): TotalComparison {
    const value = this.diceOrFormula(layout, isShared);
    // Dicelette truncates a threshold that is just a number or a `{{…}}`. So `>{{5/2}}` means `>2`, but `>5/2` means
    // `>2.5`.
    const isNumber = /^\s*(\{\{[^{}]*\}\}|-?[\d.]+)\s*$/.test(this.text.slice(layout.start, layout.end));
    return { mod: strictComparison(layout.sign), value: isNumber && !isWhole(value) ? fn("trunc", value) : value };
  }

  statement({ value, comparisons }: StatementLayout, isShared = false): Statement {
    const tested = isShared ? this.diceOrFormula(value, true) : this.read(value, false);
    const [threshold, opposition] = comparisons.map((each) => this.comparison(each, isShared));
    return { value: tested, threshold, opposition };
  }
}

/** A roll as Dicelette reads it. Throws a `DiceSyntaxError` for one that it does not read. */
export function readDiceletteRoll(text: string, context: NotationContext): DiceletteNotation {
  const reader = new ValueReader(text, context);
  const { count, statements, hidesFirst, comment } = layoutOf(text);
  const [first, ...later] = statements.map((layout, index) => reader.statement(layout, index > 0));
  if (count) return { type: "bulk", count: reader.read(count, false), statement: first, comment };
  return later.length
    ? { type: "shared", first, hidesFirst, later, comment }
    : { type: "single", statement: first, comment };
}

/** Parses a single value, such as the combined stat `(Might+Wits)/2` or the critical's value `round($/5)`. */
export function readDiceletteValue(text: string, context: NotationContext): DiceletteNotation {
  const reader = new ValueReader(text, context);
  const whole = { start: 0, end: text.length };
  // In dice notation a comparison would count successes. Here it should be true or false, so the text is a formula.
  const value = /[<>=]/.test(text) ? reader.read(whole, true) : reader.diceOrFormula(whole);
  return { type: "single", statement: { value } };
}
