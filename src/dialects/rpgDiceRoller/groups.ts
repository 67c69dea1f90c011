// Translates the groups of rpg-dice-roller.
//
// With several members, as in `{1d6,1d8}kh1`, the modifiers work on the members' totals, as they do natively. With one
// member, as in `{2d6+2d8}dl1`, a keep or drop ranks all the dice inside it, and a target then tests the total.
import type { Span } from "../../errors";
import { rpgDiceRollerProblem } from "../../messages/dialects";
import { invalid, mark, spanOf, typed } from "../../syntax/session";
import { isSum, partsOf, termsOf } from "../../syntax/shape";
import type { DiceNode, FullRoll, KeepDropModType, KeepDropOfAllMod, SuccessFailureModType } from "../../syntax/tree";
import { braces, listOfTotals, withModifiers } from "../shared/nodes";
import { lastOfEachKind, type Selections, type WrittenModifier } from "./modifiers";
import { diceCountOf, hasSelections, nativeSelections, rankAllDice } from "./selections";

const GROUP_MODIFIERS = /^(kh|kl|dh|dl|target|sort)$/;

/** The nodes that were written as groups. A translation may not look like one: `{1d6}` becomes `1d6`. */
export const writtenGroups = /*#__PURE__*/ new WeakSet<object>();

/** Whether every term is simply added, so that it makes no difference which of two equal dice is dropped. */
function addsAllAlike(member: DiceNode, terms: FullRoll[]): boolean {
  if (!isSum(member)) return false;
  const added = new Set([member.head, ...member.ops.flatMap(({ op, tail }) => (op === "+" ? tail : []))]);
  return terms.every((term) => added.has(term) && !term.targets);
}

function selectionsOf({ mods, stages = [] }: FullRoll): (KeepDropModType | KeepDropOfAllMod)[] {
  return [...mods, ...stages.flat()].filter((modifier) => "highlow" in modifier);
}

/**
 * Plain keeps and drops will do unless a term has some of its own, whose dropped dice must still be ranked, or it
 * matters which of equal dice goes from the high end. There rpg-dice-roller drops the last, and `dh` the first.
 */
function withDiceSelected(member: DiceNode, selections: Selections): DiceNode {
  const terms = termsOf(member).filter((term) => term.type === "die");
  if (!terms.length || !hasSelections(selections)) return member;
  const own = terms.flatMap(selectionsOf);
  const tiesMatter = terms.length > 1 && (selections.kl ?? selections.dh) && !addsAllAlike(member, terms);
  const size = terms.reduce((total, term) => total + diceCountOf(term), 0);
  const modifiers = nativeSelections(selections, size);
  if (own.length || tiesMatter) [...own, ...modifiers].forEach(rankAllDice);
  return withModifiers(braces([member]), modifiers);
}

function tested(total: DiceNode, tests: SuccessFailureModType[]): DiceNode {
  if (!tests.length) return total;
  const [{ mod, expr }, failure] = tests;
  if (failure) return withModifiers(listOfTotals([total]), tests);
  return { type: "check", left: total, mod: mod ?? "=", right: expr as DiceNode };
}

function checkGroup(members: DiceNode[], written: WrittenModifier[], span: Span): void {
  const nested = members.flatMap(partsOf).find((part) => writtenGroups.has(part));
  if (nested) {
    const at = spanOf(nested) ?? span;
    invalid(rpgDiceRollerProblem("nestedGroup", { text: typed(at) }), at);
  }
  for (const [modifier, at] of written) {
    if (!GROUP_MODIFIERS.test(Object.keys(modifier)[0])) {
      invalid(rpgDiceRollerProblem("notForGroups", { text: typed(at) }), at);
    }
  }
}

/** A sort is left out: it changes no total, and a native group keeps its written order. */
export function groupOf(head: DiceNode, tail: DiceNode[], written: WrittenModifier[], span: Span): DiceNode {
  const members = [head, ...tail];
  checkGroup(members, written, span);
  const modifiers = lastOfEachKind(written);
  const { target = [] } = modifiers;
  const node = tail.length
    ? withModifiers(listOfTotals(members), nativeSelections(modifiers, members.length), target)
    : tested(withDiceSelected(head, modifiers), target);
  writtenGroups.add(node);
  return node.type === "group" ? mark(node, span) : node;
}
