import { randomUUID } from "node:crypto";

const MOST_KEPT = 2000;

/** What the latest replies' buttons stand for, since a button's id holds only 100 characters. */
export class Recent<Value extends object> {
  private readonly values = new Map<string, Value>();

  /** Gives a key that no button from before a restart can have. */
  add(value: Value): string {
    const key = randomUUID();
    this.values.set(key, value);
    const [oldest] = this.values.keys();
    if (this.values.size > MOST_KEPT) this.values.delete(oldest);
    return key;
  }

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  /**
   * Uses a key up, so that a double click cannot act twice. If `action` fails, the message still shows its old buttons,
   * so the key is put back.
   */
  async spend(key: string, action: () => Promise<unknown>): Promise<void> {
    const value = this.values.get(key);
    this.values.delete(key);
    try {
      await action();
    } catch (error) {
      if (value) this.values.set(key, value);
      throw error;
    }
  }
}
