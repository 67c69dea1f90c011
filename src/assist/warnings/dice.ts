// Warns of modifiers that cannot do what they were written for, such as `2d6r7`, which never rerolls.
import { faceValuesOf, shareMeeting, testedValuesOf, type FaceValues } from "../../checks/faces";
import { warningProblem } from "../../messages/warnings";
import { toCount } from "../../rules/arithmetic";
import { signedCount } from "../../rules/die";
import { CHAIN, SELECT } from "../../rules/modifiers/kind";
import { inPhase } from "../../rules/modifiers/order";
import type * as tree from "../../syntax/tree";
import type { DraftWarning, WarningContext } from "./warning";

function diceIn(term: tree.FullRoll, { constant }: WarningContext): number {
  return Math.abs(signedCount(constant(term.count), term));
}

/** Warns of `2d20kh3`, which keeps more than there are, and `1d20d6`, which drops all. An unknown `count` is NaN. */
function selectionWarnings(
  selections: tree.Modifier[],
  count: number,
  noun: "Dice" | "Totals",
  context: WarningContext,
): DraftWarning[] {
  const drafts: DraftWarning[] = [];
  let kept = count;
  for (const modifier of selections) {
    const isCounted = modifier.type === "keep" || modifier.type === "drop";
    const amount = isCounted ? toCount(context.constant(modifier.expr)) : NaN;
    const span = context.spanOf(modifier);
    if (modifier.type === "keep" && amount > kept) {
      drafts.push({
        code: "KEEPS_TOO_MANY",
        problem: warningProblem(`keepsTooMany${noun}`, { amount, available: kept }),
        span,
      });
    } else if (kept > 0 && (modifier.type === "keep" ? amount === 0 : amount >= kept)) {
      drafts.push({ code: "DROPS_ALL", problem: warningProblem(`dropsAll${noun}`), span });
    }
    kept = modifier.type === "keep" ? Math.min(kept, amount) : Math.max(kept - amount, 0);
  }
  return drafts;
}

/**
 * Warns of a reroll or explosion that no face sets off, and of a comparison that looks like a count of successes but
 * belongs to the `!` before it. The fix for `5d6!!>8` is `{5d6!!}>8`.
 */
function chainWarnings(
  node: tree.FullRoll,
  modifier: tree.ReRollMod,
  faces: FaceValues,
  context: WarningContext,
): DraftWarning[] {
  if (!modifier.target) return [];
  const { text, constant, spanOf } = context;
  const [span, term] = [spanOf(modifier), spanOf(node)];
  const isReroll = modifier.type === "reroll" || modifier.type === "rerollOnce";
  const written = span ? text.slice(span.start, span.end) : "";
  const [, explosion = "", comparison = ""] = /^(![!po]*)\s*([<>=≥≤].*)$/is.exec(written) ?? [];
  const isLast = span && term && span.end === term.end && comparison;
  const fix = isLast
    ? `${text.slice(0, term.start)}{${text.slice(term.start, span.start)}${explosion}}${comparison}${text.slice(span.end)}`
    : undefined;
  if (shareMeeting(faces, modifier.target.mod, constant(modifier.target.value)) === "none") {
    return isReroll
      ? [{ code: "NEVER_REROLLS", problem: warningProblem("neverRerolls"), span }]
      : [{ code: "NEVER_EXPLODES", problem: warningProblem("neverExplodes"), span, fix }];
  }
  // Players who come from the Sidekick bot write `5d10!>=8` to count successes.
  const looksLikeCount = /^(>=|≥)/.test(comparison) && !node.targets && constant(node.count) > 1;
  if (!comparison || !(looksLikeCount || /^\S+\s+[<>=≥≤]/.test(written))) return [];
  return [{ code: "SPACED_EXPLOSION", problem: warningProblem("spacedExplosion", { text: comparison }), span, fix }];
}

/**
 * Warns of a count of successes that no die can meet, or that every die does. `2d6>=7` tests each die, so the fix is
 * `(2d6)>=7`, which tests the total.
 */
function testWarnings(node: tree.FullRoll, test: tree.SuccessFailureModType, context: WarningContext): DraftWarning[] {
  const { text, constant, spanOf } = context;
  const met = shareMeeting(testedValuesOf(node, constant), test.mod, constant(test.expr));
  if (met === "some") return [];
  const [span, term] = [spanOf(test), spanOf(node)];
  const problem = warningProblem(met === "none" ? "noDieMeets" : "everyDieMeets");
  const code = met === "none" ? "IMPOSSIBLE_COUNT" : "CERTAIN_COUNT";
  if (!span || !term || span.end !== term.end || test.type !== "success") return [{ code, problem, span }];
  const comparison = text
    .slice(span.start, span.end)
    .trim()
    .replace(test.mod?.length === 1 ? /^([<>])(?!=)/ : /^$/, "$1=");
  const check = `(${text.slice(term.start, span.start).trim()})${comparison}`;
  const [before, after] = [text.slice(0, term.start), text.slice(term.end)];
  const standsAlone = !before.trim() && !/^\s*[-+*/]/.test(after);
  return [{ code, problem, span, fix: before + (standsAlone ? check : `(${check})`) + after }];
}

export function diceWarnings(node: tree.FullRoll, context: WarningContext): DraftWarning[] {
  if (!node.mods.length && !node.targets) return [];
  const chain = inPhase(node.mods, CHAIN) as tree.ReRollMod[];
  const selections = inPhase(node.mods, SELECT);
  const faces = faceValuesOf(node, context.constant);
  const addsDice = chain.some(({ type }) => type === "explode" || type === "penetrate");
  const count = addsDice ? NaN : diceIn(node, context);
  return [
    ...(faces ? chain.flatMap((modifier) => chainWarnings(node, modifier, faces, context)) : []),
    ...selectionWarnings(selections, count, "Dice", context),
    ...(node.targets ?? []).flatMap((test) => testWarnings(node, test, context)),
  ];
}

export function groupWarnings({ rolls, mods = [] }: tree.GroupedRoll, context: WarningContext): DraftWarning[] {
  const selections = inPhase(mods, SELECT);
  const [only] = rolls;
  if (rolls.length > 1) return selectionWarnings(selections, rolls.length, "Totals", context);
  const isPlainDice = only.type === "die" && !only.mods.length && !only.stages;
  return isPlainDice ? selectionWarnings(selections, diceIn(only, context), "Dice", context) : [];
}
