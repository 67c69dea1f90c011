// Translates keeps and drops. In rpg-dice-roller each of them ranks the whole pool, dropped dice included, and a die
// that any of them drops is gone. So `4d6kh3dl1` keeps three dice, because both drop the same one.
//
// Natively that is `4d6kah3dal1`. But plain keeps and drops read better and have quicker odds, so they are used wherever
// they leave the same dice.
import { chain, number } from "../../syntax/build/expressions";
import { keep } from "../../syntax/build/modifiers";
import type { DiceNode, FullRoll, KeepDropModType, KeepDropOfAllMod } from "../../syntax/tree";
import { fn } from "../shared/nodes";
import { constantOf } from "../shared/range";
import type { Selections } from "./modifiers";

type NativeSelection = KeepDropModType | KeepDropOfAllMod;

export function hasSelections({ kh, kl, dh, dl }: Selections): boolean {
  return !!(kh ?? kl ?? dh ?? dl);
}

/** How many dice a term ends up with, or NaN if that is not known before it is rolled. */
export function diceCountOf({ count, mods, stages = [] }: FullRoll): number {
  const addsDice = [...mods, ...stages.flat()].some(({ type }) => type === "explode" || type === "penetrate");
  return count.type === "number" && !addsDice ? count.value : NaN;
}

/** Turns `kh3` into `kah3`. */
export function rankAllDice(selection: NativeSelection): void {
  selection.type = selection.type.startsWith("keep") ? "keepOfAll" : "dropOfAll";
}

/** How many dice go from one end of a pool of `size`, when `kept` stay at the other end and `dropped` go from this. */
function dropCount(size: number, kept: DiceNode, dropped: DiceNode = number(0)): DiceNode {
  const count = fn("max", dropped, chain(number(size), [["-", kept]]));
  const value = constantOf(count);
  return value === undefined ? count : number(value);
}

/**
 * Native keeps and drops that leave the same dice of a pool of `size`. Each sees only what the last one left, so the
 * order matters: `dl1kh3` does not lose the lowest die twice, and `kh3dh1` does not keep a fourth die in place of the
 * highest. Keeping from both ends has to be written as drops: `4d6kh3kl2` is `4d6dl1dh2`.
 */
export function nativeSelections(written: Selections, size: number): NativeSelection[] {
  const { kh, kl, dh, dl } = written;
  const selections = kh && kl && size >= 0 ? { dl: dropCount(size, kh, dl), dh: dropCount(size, kl, dh) } : written;
  const order: (keyof Selections)[] = kl && !kh ? ["dh", "kl", "dl"] : ["dl", "kh", "kl", "dh"];
  const modifiers: NativeSelection[] = order.flatMap((kind) => {
    const count = selections[kind];
    return count && !(kind[0] === "d" && constantOf(count) === 0) ? keep(kind[0], kind[1], count) : [];
  });
  if (selections.kh && selections.kl) modifiers.forEach(rankAllDice);
  return modifiers;
}
