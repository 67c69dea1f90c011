// Helpers for storing and printing a sheet's counters, variables, spell slots and hit points.
import type { Shape } from "../../characters/stored/readStoredSheet";
import { toInteger } from "../values/numbers";
import type { AliasValue } from "../values/value";

const MOST_BUBBLES = 100;
/** The filled and the empty bubble of each shape. */
const BUBBLES = { round: "◉〇", square: "▣▢", hex: "⬢⬡", star: "★☆" };

export function setOwnProperty<Item>(record: Record<string, Item>, key: string, value: Item): void {
  // Plain assignment would treat "__proto__" as the prototype.
  Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** An amount to store. Avrae passes it through `int`, so `2.5` and `"2"` are 2. */
export function toAmount(value: AliasValue): number {
  return Number(toInteger(value));
}

/** ◉◉〇, or `2/3` where bubbles cannot show it. */
export function bubbles(filled: number, max: number, shape?: Shape): string {
  const [full, empty] = BUBBLES[shape ?? "round"];
  const fits = filled >= 0 && filled <= max && max <= MOST_BUBBLES;
  return fits ? full.repeat(filled) + empty.repeat(max - filled) : `${filled}/${max}`;
}
