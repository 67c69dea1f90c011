// `u`: rerolls each die until it differs from every earlier one. `uo` rerolls it only once, and `uw>4` only while it
// shows 4 or more.
import { DiceRollError } from "../../errors";
import { rollProblem } from "../../messages/roll";
import { blame } from "../../syntax/mistakes/clues";
import type { DiceNode, FullRoll, Modifier, UniqueMod } from "../../syntax/tree";
import type { Die } from "../die";
import { hits, type Rule } from "../rule";
import { spellPoint, UNIQUE, type Describe, type ModifierKind } from "./kind";

function tooFewFaces(faces: number, term: DiceNode): DiceRollError {
  return blame(term, new DiceRollError("ENDLESS_ROLL", rollProblem("tooFewFaces", { faces })));
}

/** Whether it is a bare `u`, after which no two dice are equal. */
export function isPlainUnique(modifier: Modifier): boolean {
  return modifier.type === "unique" && !modifier.once && !modifier.expr;
}

/** The last of `rules` that rerolls a die which shows `value` and repeats an earlier one. */
export function ruleForRepeat(rules: Rule[], value: number, die: Die, wasRerolled: boolean): Rule | undefined {
  const applies = (rule: Rule): boolean =>
    !(wasRerolled && (rule.modifier as UniqueMod).once) && (!!rule.edge || hits(rule, value, die));
  return rules.filter(applies).pop();
}

export function identitiesOf({ faces }: Die): Set<number | string> | undefined {
  return faces && new Set(faces.map(({ text, value }) => text ?? value));
}

/** Throws if `count` dice can never all differ. A roll finds that out by running out of faces. */
export function checkCanDiffer(count: number, die: Die, term: FullRoll): void {
  if (!term.mods.some(isPlainUnique)) return;
  // These can make values that are not faces, so that more dice than faces may still all differ.
  if (term.stages || term.mods.some((each) => each.type === "compound" || each.type === "penetrate")) return;
  const distinct = identitiesOf(die)?.size ?? die.sides;
  if (distinct && count > distinct) throw tooFewFaces(distinct, term);
}

export const unique: ModifierKind<UniqueMod> = {
  phase: UNIQUE,
  isJoint: true,
  drawsDice: true,
  isWellFormed: ({ mod, expr }, is) => is.comparePoint({ mod }, true) && (!expr || is.node(expr)),
  spell: (modifier, argument) =>
    `u${modifier.once ? "o" : ""}${modifier.expr ? "w" : ""}${spellPoint(modifier, argument)}`,
  dependsOnOrder: (modifier) => !isPlainUnique(modifier),

  apply(rules, table, start, die, term) {
    if (die.sides === 0) return;
    const { pool } = table;
    const end = pool.size;
    table.spend((end - start) * rules.length + (die.faces?.length ?? 0));
    const faces = identitiesOf(die);
    const distinct = faces?.size ?? die.sides;
    const seen = new Set<number | string>();
    // The faces that would be rerolled however often they came. Once that is all of them, no reroll can end.
    let facesTaken = 0;
    for (let index = start; index < end; index++) {
      let entry = pool.requeue(index);
      if (entry.removedBy) continue;
      for (let wasRerolled = false; seen.has(entry.identity); wasRerolled = true) {
        entry.removedBy = ruleForRepeat(rules, entry.value, die, wasRerolled);
        if (!entry.removedBy) break;
        if (facesTaken >= distinct) throw tooFewFaces(distinct, term);
        table.spend(rules.length);
        entry = table.rollDie(die, entry);
      }
      const { identity, value } = entry;
      const isFace = faces ? faces.has(identity) : value >= die.bottom && value <= die.top && value % 1 === 0;
      if (isFace && !seen.has(identity) && ruleForRepeat(rules, value, die, true)) facesTaken++;
      seen.add(identity);
    }
    pool.settle(start, end);
  },
};

export const describeUnique: Describe<UniqueMod> = ({ once, mod, expr }, { condition }) =>
  expr
    ? `reroll repeats of ${condition(mod, expr)}${once ? ", once only" : ""}`
    : `reroll repeats${once ? ", once only" : " until every die differs"}`;
