// The second half of `reroll`: a replay that keeps each face stored at an address, and draws the others afresh.
import type { Entry } from "../../rules/pool";
import { Replay, type DieThrow } from "../replay/Replay";

export class RerollReplay extends Replay {
  override draw(sides: number): number {
    const face = this.currentThrow.address.faceOn(sides);
    return face === undefined ? super.draw(sides) : face - 1;
  }

  protected override throwDie(dieThrow: DieThrow): Entry {
    const entry = super.throwDie(dieThrow);
    entry.previous = dieThrow.address.previous;
    return entry;
  }
}
