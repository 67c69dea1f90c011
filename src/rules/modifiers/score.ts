// `score{min3}` and `score{cs>5}`, which are Foundry's counts: they set what each die adds to the total, and leave its
// face alone. So a later keep or explosion still sees the face, and a die that is rolled later adds its face. Each
// overwrites the score that an earlier one gave.
import type { ScoreMod } from "../../syntax/tree";
import type { Die } from "../die";
import type { Score } from "../pool";
import { hits, type Rule } from "../rule";
import { SELECT, spellPoint, type Describe, type ModifierKind } from "./kind";

const METHODS: unknown[] = ["min", "max", "cs", "cf", "even", "odd", "df", "sf"];

/** The score of a die that shows `face` once a rule has seen it. `before` is what earlier rules made of it. */
export function rescored(rule: Rule, face: number, die: Die, before?: Score): Score {
  const { method, expr } = rule.modifier as ScoreMod;
  const score = before ?? { worth: face, isCounted: false, hasMissed: false, hasFailed: false };
  switch (method) {
    case "min":
      return face < rule.value ? { ...score, worth: rule.value } : score;
    case "max":
      return face > rule.value ? { ...score, worth: rule.value } : score;
    case "cs":
    case "even":
    case "odd": {
      const isHit = method === "cs" ? hits(rule, face, die) : Math.abs(face % 2) === (method === "odd" ? 1 : 0);
      return { worth: +isHit, isCounted: true, hasMissed: !isHit, hasFailed: score.hasFailed && !isHit };
    }
    case "cf": {
      const isHit = hits(rule, face, die);
      return { worth: +isHit, isCounted: true, hasMissed: score.hasMissed && !isHit, hasFailed: isHit };
    }
    case "df":
    case "sf": {
      // With no compare point, the failures are the dice that missed an earlier count.
      const fails = expr ? hits(rule, face, die) : score.hasMissed;
      if (!fails && !score.hasFailed) return score;
      return {
        ...score,
        worth: method === "df" ? -1 : 0 - face,
        hasMissed: score.hasMissed && !fails,
        hasFailed: true,
      };
    }
  }
}

/** Whether a method may go without its number, must have one, or takes none. */
function argumentOf(method: ScoreMod["method"]): "optional" | "required" | "none" {
  if (method === "even" || method === "odd") return "none";
  return method === "min" || method === "max" || method === "cf" ? "required" : "optional";
}

export const score: ModifierKind<ScoreMod> = {
  phase: SELECT,
  isForDiceOnly: true,
  isWellFormed: ({ method, mod, expr }, is) =>
    METHODS.includes(method) &&
    is.comparePoint({ mod }, true) &&
    (expr ? argumentOf(method) !== "none" && is.node(expr) : argumentOf(method) !== "required"),

  spell({ method, mod, expr }, argument) {
    const isBound = method === "min" || method === "max";
    return `score{${method}${expr && isBound ? argument(expr, true) : spellPoint({ mod: mod ?? "=", expr }, argument)}}`;
  },

  apply([rule], table, start) {
    table.spend(table.pool.size - start);
    for (const entry of table.pool.kept(start)) entry.scored = rescored(rule, entry.value, entry.die, entry.scored);
  },
};

export const describeScore: Describe<ScoreMod> = ({ method, mod, expr }, { shows }) => {
  switch (method) {
    case "min":
    case "max":
      return `score ${shows(method === "min" ? "<<" : ">>", expr)} as that number`;
    case "cs":
    case "cf":
      return `score 1 for ${shows(mod, expr, "top")}, and 0 for the others`;
    case "even":
    case "odd":
      return `score 1 for each ${method} die, and 0 for the others`;
    case "df":
    case "sf":
      return `score ${method === "df" ? "-1" : "minus its face"} for ${expr ? shows(mod, expr) : "each die that missed"}`;
  }
};
