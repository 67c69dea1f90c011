// Counts, calls and labels that do nothing, although they look as if they should.
import { warningProblem } from "../../messages/warnings";
import { toCount } from "../../rules/arithmetic";
import { isChain } from "../../syntax/shape";
import type { CallExpression, FullRoll, RepeatedRoll } from "../../syntax/tree";
import type { DraftWarning, WarningContext } from "./warning";

const COMPARISON = /^\s*[<>=≥≤]{1,2}\s*-?\d+\s*$/;
/** The end of a modifier that takes a number. */
const OPEN_MODIFIER = /([\d!%f](r|ro|[kd][hl]?|c[sf])|!)$/i;

/** Warns of a negative count, as in `(1-3)d6`, which rolls no dice. */
export function countWarnings(node: FullRoll | RepeatedRoll, { constant, spanOf }: WarningContext): DraftWarning[] {
  const { count } = node;
  const value = constant(count);
  if ((node.type === "die" && node.signed) || !(value < 0) || !toCount(-value)) return [];
  return [{ code: "NEGATIVE_COUNT", problem: warningProblem("negativeCount", { count: value }), span: spanOf(count) }];
}

/** Warns of `max(2d20)`, which has one total and so nothing to compare. The fix is `2d20kh1`. */
export function callWarnings(call: CallExpression, { text, spanOf }: WarningContext): DraftWarning[] {
  const [only, ...others] = call.args;
  if (!/^(max|min)$/i.test(call.name) || !only || others.length || (only.type !== "die" && !isChain(only))) return [];
  const keep = call.name.toLowerCase() === "max" ? "kh1" : "kl1";
  const [span, dice] = [spanOf(call), spanOf(only)];
  const isPool = only.type === "die" && !only.mods.length && !only.targets && !only.labels;
  const written = isPool && dice && text.slice(dice.start, dice.end);
  const example = (written || "2d20") + keep;
  const fix = written && span ? text.slice(0, span.start) + example + text.slice(span.end) : undefined;
  const problem = warningProblem("nothingToCompare", { name: call.name, example });
  return [{ code: "NOTHING_TO_COMPARE", problem, span, fix }];
}

/** Warns of `4d6r[<=2]` and `4d6k[3]`, where the brackets make a label and not the modifier's number. */
export function labelWarnings({ text, marks }: WarningContext): DraftWarning[] {
  if (!text.includes("[")) return [];
  return marks.flatMap(({ thing, start, end }): DraftWarning[] => {
    if (thing.type !== "label" || text[start] !== "[") return [];
    const isArgument = /^\d+$/.test(thing.text) && OPEN_MODIFIER.test(text.slice(Math.max(start - 3, 0), start));
    if (!isArgument && !COMPARISON.test(thing.text)) return [];
    const problem = warningProblem("conditionAsLabel", { text: text.slice(start, end) });
    const fix = text.slice(0, start) + thing.text.trim() + text.slice(end);
    return [{ code: "CONDITION_AS_LABEL", problem, span: { start, end }, fix }];
  });
}
