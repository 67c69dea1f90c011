// Gives a tree advantage or disadvantage: `1d20+5` becomes `2d20kh1+5` or `2d20kl1+5`.
import { copyOf } from "./copy";
import { partsOf } from "./shape";
import type { DiceNode, FullRoll, KeepDropModType } from "./tree";

/** Which of the two dice is kept: the higher for advantage, the lower for disadvantage. */
export type KeptEnd = "h" | "l";

type DiceModifier = FullRoll["mods"][number];

export function diceIn(tree: DiceNode): FullRoll[] {
  return partsOf(tree).filter((part): part is FullRoll => part.type === "die");
}

export function isD20({ die }: FullRoll): boolean {
  return die.type === "number" && die.value === 20;
}

/** The dice that advantage is for: the d20 of `1d4+1d20`, or the first dice of a roll that has no d20. */
export function favouredDice(dice: FullRoll[]): FullRoll | undefined {
  return dice.find(isD20) ?? dice[0];
}

function isSelection({ type }: DiceModifier): boolean {
  return /^(keep|drop)/.test(type);
}

/** Which die of a pair a modifier leaves, if it leaves just one. */
function endKeptBy(modifier: DiceModifier): KeptEnd | undefined {
  if (modifier.type !== "keep" && modifier.type !== "drop") return undefined;
  if (modifier.expr.type !== "number" || modifier.expr.value !== 1) return undefined;
  return modifier.highlow === (modifier.type === "keep" ? "l" : "h") ? "l" : "h";
}

/** An extra die must add to the die that exploded, or keeping one die would throw it away. */
export function compounded(modifier: DiceModifier): DiceModifier {
  if (modifier.type === "explode") return { ...modifier, type: "compound" };
  return modifier.type === "penetrate" ? { ...modifier, type: "compound", penetrating: true } : modifier;
}

/**
 * One die, or `2d20`, as two dice that keep `end`. For "h", `2d20kh1` stays as it is, and `2d20kl1` cancels out to
 * `1d20`. Gives undefined for other dice, since keeping one die of `2d6` would lower the total. The result shares its
 * unchanged parts with `dice`.
 */
export function diceWithAdvantage(dice: FullRoll, end: KeptEnd): FullRoll | undefined {
  const { count, mods = [], stages } = dice;
  if (count.type !== "number" || (count.value !== 1 && count.value !== 2) || stages) return undefined;
  const selections = mods.filter(isSelection);
  if (!selections.length) {
    if (count.value === 2 && !isD20(dice)) return undefined;
    const keep: KeepDropModType = { type: "keep", highlow: end, expr: { type: "number", value: 1 } };
    // Modifiers that pick from the pool run in written order, and must see only the die that is kept.
    const [picking, others] = [true, false].map((picks) =>
      mods.filter((each) => ("selectors" in each || each.type === "score") === picks),
    );
    return { ...dice, count: { ...count, value: 2 }, mods: [...others.map(compounded), keep, ...picking] };
  }
  const kept = count.value === 2 && selections.length === 1 && endKeptBy(selections[0]);
  if (!kept) return undefined;
  if (kept === end) return dice;
  return { ...dice, count: { ...count, value: 1 }, mods: mods.filter((modifier) => !isSelection(modifier)) };
}

/** A new tree whose favoured dice keep `end`. Undefined if it has no dice, or `diceWithAdvantage` refuses them. */
export function withAdvantage(tree: DiceNode, end: KeptEnd): DiceNode | undefined {
  const copy = copyOf(tree);
  const dice = favouredDice(diceIn(copy));
  const changed = dice && diceWithAdvantage(dice, end);
  if (!changed) return undefined;
  Object.assign(dice, changed);
  return copy;
}
