// Works out which extra dice and replacements a step of explosions, rerolls or `u` needs, without replaying the roll.
//
// If `3d6!` shows 6, 2, 6, two more d6 are needed. If those show 6 and 1, one more is. A generator yields each of these
// batches, and is resumed once the player has given their faces. A replay for each batch would find the same dice, but
// a chain of n explosions would then take n replays of up to n draws each.
import type { Die } from "../../rules/die";
import { faceAt, positionCount } from "../../rules/facePositions";
import { chain, checkEnds, nextRule } from "../../rules/modifiers/chain";
import type { ModifierKind } from "../../rules/modifiers/kind";
import { identitiesOf, isPlainUnique } from "../../rules/modifiers/unique";
import { isReroll, type Rule } from "../../rules/rule";
import type { DiceNode } from "../../syntax/tree";
import type { DrawAddress } from "../replay/DrawAddress";

/** A die whose face is needed. */
export interface PendingDie {
  address: DrawAddress;
  sides: number;
  die: Die;
}

/** Yields each batch of dice that one step of modifiers needs, and is resumed once they all have faces. */
export type FollowUps = Generator<PendingDie[], void, void>;

/** A die that has not been dropped or rerolled, with what it shows. */
export interface KeptDie {
  address: DrawAddress;
  value: number;
  /** Its text, or else its value: what `u` compares. */
  identity: number | string;
}

/** One step of a term's modifiers. */
interface ModifierStep {
  term: DiceNode;
  index: number;
  die: Die;
  rules: Rule[];
  budget: { spend(steps: number): void };
}

/** Asks for the face at each die's address, and then updates the die to show it. */
function* askFor(dice: KeptDie[], { die, rules, budget }: ModifierStep): FollowUps {
  const sides = positionCount(die);
  budget.spend(dice.length * (rules[0].type === "unique" ? 1 : rules.length));
  yield dice.map(({ address }) => ({ address, sides, die }));
  for (const each of dice) {
    const { value, text } = faceAt(each.address.faceOn(sides) as number, die);
    each.value = value;
    each.identity = text ?? value;
  }
}

/** Each starting die has a chain of explosions and rerolls. Every batch has one die for each chain that goes on. */
function* chainFollowUps(dice: KeptDie[], step: ModifierStep): FollowUps {
  checkEnds(step.rules, step.die, step.term);
  let latest = dice.map((each) => ({ ...each, explosions: 0, wasRerolled: false }));
  for (;;) {
    const continuing: typeof latest = [];
    for (const each of latest) {
      const rule = nextRule(step.rules, each.value, step.die, each.explosions, each.wasRerolled);
      if (!rule) continue;
      if (isReroll(rule)) each.wasRerolled = true;
      else each.explosions++;
      each.address = each.address.followUp(step.index, isReroll(rule));
      continuing.push(each);
    }
    if (!continuing.length) return;
    yield* askFor(continuing, step);
    latest = continuing;
  }
}

/**
 * Of two dice that show the same face, `u` rerolls the later. If `3d6u` shows 2, 2, 5, the second die is rerolled. If
 * it then shows 5, it keeps that, and the third die is rerolled in its turn.
 */
function* uniqueFollowUps(dice: KeptDie[], step: ModifierStep): FollowUps {
  const earliestShowing = new Map<KeptDie["identity"], KeptDie & { order: number }>();
  let latest = dice.map((each, order) => ({ ...each, order }));
  for (;;) {
    const repeats: typeof latest = [];
    for (const each of latest) {
      const rival = earliestShowing.get(each.identity);
      if (rival && rival.order < each.order) {
        repeats.push(each);
      } else {
        earliestShowing.set(each.identity, each);
        if (rival) repeats.push(rival);
      }
    }
    if (!repeats.length) return;
    repeats.sort((a, b) => a.order - b.order);
    for (const each of repeats) each.address = each.address.followUp(step.index, true);
    yield* askFor(repeats, step);
    latest = repeats;
  }
}

/** Undefined for a step that draws nothing, and for one that needs replays, such as `uo` or one with lazy sides. */
export function followUpsFor(kind: ModifierKind, dice: KeptDie[], step: ModifierStep): FollowUps | undefined {
  const { die, rules } = step;
  if (!dice.length || !die.sides || die.renew || rules.some(({ lazy }) => lazy)) return undefined;
  if (kind === chain) return chainFollowUps(dice, step);
  if (!rules.some(({ modifier }) => isPlainUnique(modifier))) return undefined;
  // `7d6u` would ask for dice for ever, so it is left to the roller, which knows when to give up.
  return dice.length <= (identitiesOf(die)?.size ?? die.sides) ? uniqueFollowUps(dice, step) : undefined;
}

/** The next dice that the step needs and that have no face yet, or none once it has finished. */
export function nextPendingDice(followUps: FollowUps): PendingDie[] {
  for (let next = followUps.next(); !next.done; next = followUps.next()) {
    const pending = next.value.filter(({ address, sides }) => address.faceOn(sides) === undefined);
    if (pending.length) return pending;
  }
  return [];
}
