/**
 * Identifies one draw in a roll by what it is for, so that its face can be kept from one replay to the next.
 *
 * Counting draws would not do. In `2d6!+1d8` the d8 is the third draw if nothing explodes and the fourth if one die
 * does, but its address is always "the second operand, its first die".
 *
 * Addresses form a tree. The upper levels stand for the nodes that were evaluated. Under a dice term are its starting
 * dice, and under each die is the extra die or replacement that it caused.
 */
export class DrawAddress {
  /** What was drawn here. The face counts from 1, as the `dice` option gives it. */
  drawn: { sides: number; face: number } | undefined;
  /** What the die here showed before `reroll` drew it again, oldest first. */
  previous: (number | string)[] | undefined;
  private children: Map<string, DrawAddress> | undefined;

  /** The address one level down. The same key always gives the same object. */
  child(key: string): DrawAddress {
    this.children ??= new Map();
    let address = this.children.get(key);
    if (!address) this.children.set(key, (address = new DrawAddress()));
    return address;
  }

  /** The address of the die that is drawn when this one explodes or is rerolled, in that step of its modifiers. */
  followUp(step: number, isReplacement: boolean): DrawAddress {
    return this.child(`${isReplacement ? "replacement" : "extra"} ${step}`);
  }

  /**
   * The face drawn here, if it was for a die with these sides. When the d6 of `1d(1d6)` changes, the old face is void.
   */
  faceOn(sides: number): number | undefined {
    return this.drawn?.sides === sides ? this.drawn.face : undefined;
  }
}
