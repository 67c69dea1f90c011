// Finds the native modifiers for those of a Foundry term, which run in written order.
//
// Each has an exact twin: `x2=6` is `!w{6}#2`, and `cs=6` is `score{cs=6}`. But Roll20's plainer modifiers read better
// and have quicker odds, so they are used wherever they give the same total: `4d6kh3cs=6` is `4d6kh3=6`.
import { number } from "../../syntax/build/expressions";
import {
  clamp,
  explosion,
  keep,
  pointSelector,
  replace,
  reroll,
  rollPicked,
  score,
  test,
} from "../../syntax/build/modifiers";
import { mark } from "../../syntax/session";
import type { FullRoll, Modifier } from "../../syntax/tree";
import { fn } from "../shared/nodes";
import { areDisjoint, nativePoint, OPPOSITE, type ComparePoint } from "../shared/points";
import type { ExtraRoll, FoundryModifier, Scoring, Selection } from "./modifiers";

function isScoring(modifier: FoundryModifier): modifier is Scoring {
  return modifier.kind === "scoring";
}

function isExtraRoll(modifier: FoundryModifier): modifier is ExtraRoll {
  return modifier.kind === "extraRoll";
}

/**
 * Leaves out scoring modifiers that a later count overwrites: `3d6min3cs>4` is `3d6cs>4`. Earlier counts stay if a `df`
 * or `sf` comes after the last one, since that reads which dice they marked as failures.
 */
function withoutOverwritten(modifiers: FoundryModifier[]): FoundryModifier[] {
  const names = modifiers.map((modifier) => (isScoring(modifier) ? modifier.name : ""));
  const last = names.map((name) => /^(cs|cf|even|odd)$/.test(name)).lastIndexOf(true);
  const isVerdictRead = names.slice(last + 1).some((name) => name === "df" || name === "sf");
  return modifiers.filter(
    (_, index) => index >= last || !names[index] || (isVerdictRead && !/^(min|max)$/.test(names[index])),
  );
}

/** Foundry reads a count of 0 as 1, so `kh0` keeps one die. */
function nativeSelection({ action, end, amount }: Selection): Modifier {
  return keep(action, end, amount.type === "number" ? number(amount.value || 1) : fn("max", amount, number(1)));
}

/** The `!` or `r` that does the same to at most `mostDice` dice, if there is one. */
function plainExtraRoll({ replaces, repeats, point, cap }: ExtraRoll, mostDice: number): Modifier | undefined {
  const limit = cap ? (cap.type === "number" ? cap.value : NaN) : Infinity;
  const once = repeats ? null : "o";
  if (!cap || (once && limit >= mostDice)) return replaces ? reroll(once, point) : explosion(null, null, once, point);
  // On a single die, the cap for the whole term is the limit for each die: `1d8x2=8` is `1d8!#2=8`.
  return !replaces && mostDice === 1 && limit > 0 ? explosion(null, null, once ?? `${limit}`, point) : undefined;
}

/** The compare point that a bare `x` or `cs` stands for, if the sides are known. */
function topFace(term?: FullRoll): ComparePoint | null {
  return term?.die.type === "number" ? nativePoint("=", number(term.die.value)) : null;
}

function exactExtraRoll({ replaces, repeats, point, cap }: ExtraRoll, term?: FullRoll): Modifier {
  const target = point ?? topFace(term);
  const selectors = target ? [pointSelector({ ...target, mod: target.mod === "=" ? null : target.mod })] : [];
  return rollPicked(replaces ? "r" : "!", repeats ? null : "o", selectors, cap);
}

/** The plain modifiers that do what some scoring modifiers do to the finished dice, if there are any. */
function plainScorings([first, second, third]: Scoring[]): Modifier[] | undefined {
  const { name, point } = first;
  if (!point || third) return undefined;
  if (!second) {
    if (name === "min" || name === "max") return [clamp(name, point.value)];
    if (name === "df") return [replace(point, number(-1))];
    return name === "sf" ? undefined : [test("success", point)];
  }
  if (name === "cs" && second.name === "df") {
    const isCopyable = point.value.type === "number" || point.value.type === "variable";
    if (!second.point && isCopyable) {
      return [test("success", point), test("failure", nativePoint(OPPOSITE[point.mod], { ...point.value }))];
    }
    if (second.point && areDisjoint(point, second.point))
      return [test("success", point), test("failure", second.point)];
  }
  const [low, high] = ["min", "max"].map((bound) => [first, second].find((each) => each.name === bound)?.point?.value);
  if (low?.type !== "number" || high?.type !== "number" || low.value > high.value) return undefined;
  return [first, second].map((each) => clamp(each.name, each.name === "min" ? low : high));
}

function exactScoring({ name, point, span }: Scoring): Modifier {
  return mark(score(name, point && (name === "min" || name === "max" ? { ...point, mod: null } : point)), span);
}

/** Scoring changes no face, so when no dice are rolled after it, it can wait until the end. */
function finalScorings(written: Scoring[], term?: FullRoll): Modifier[] {
  const scorings = written.map((each) =>
    each.name === "cs" && !each.point ? { ...each, point: topFace(term) } : each,
  );
  const plain = scorings.length ? plainScorings(scorings) : [];
  return plain?.map((modifier, index) => mark(modifier, scorings[index].span)) ?? scorings.map(exactScoring);
}

/** The modifiers for a dice `term` or, without one, for a pool. They come in batches, to run one after another. */
export function nativeModifiers(written: FoundryModifier[], term?: FullRoll): Modifier[][] {
  const modifiers = withoutOverwritten(written).filter(
    (each) => !(isExtraRoll(each) && each.cap?.type === "number" && each.cap.value === 0),
  );
  const firstScoring = modifiers.findIndex(isScoring);
  const rollsAfterScoring = firstScoring >= 0 && modifiers.slice(firstScoring).some(isExtraRoll);
  // `!` and `r` put a new die beside its own, where Foundry puts it last. That changes which die `r1<3` comes to first.
  const lastOrdered = modifiers
    .map((each) => isExtraRoll(each) && each.replaces && !!each.cap && each.point?.mod !== "=")
    .lastIndexOf(true);
  let mostDice = term?.count.type === "number" ? term.count.value : Infinity;

  const inOrder = modifiers.flatMap((each, index): Modifier | [] => {
    switch (each.kind) {
      case "selection":
        return mark(nativeSelection(each), each.span);
      case "extraRoll": {
        const needsOrder = index < lastOrdered || (rollsAfterScoring && index > firstScoring);
        const plain = needsOrder ? undefined : plainExtraRoll(each, mostDice);
        if (!each.replaces) mostDice = Infinity;
        return mark(plain ?? exactExtraRoll(each, term), each.span);
      }
      case "scoring":
        return rollsAfterScoring ? exactScoring(each) : [];
      case "margin":
        return [];
    }
  });
  const last = rollsAfterScoring ? [] : finalScorings(modifiers.filter(isScoring), term);
  return [...inOrder, ...last].map((modifier) => [modifier]);
}
