import type { Compiled } from "./scope";

const MOST_ENTRIES = 500;
const MOST_CHARACTERS = 40_000;

/** Compiled rolls by their exact text. When full it starts again, so that a hit has no bookkeeping to do. */
export class Cache {
  private readonly entries = new Map<string, Compiled>();
  private characters = 0;

  get(text: string): Compiled | undefined {
    return this.entries.get(text);
  }

  add(text: string, compiled: Compiled): void {
    if (text.length > MOST_CHARACTERS) return;
    if ((this.characters += text.length) > MOST_CHARACTERS || this.entries.size === MOST_ENTRIES) {
      this.entries.clear();
      this.characters = text.length;
    }
    this.entries.set(text, compiled);
  }
}
