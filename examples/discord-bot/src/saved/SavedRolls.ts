import { Queue } from "../Queue.js";
import { readRolls, writeRolls, type RollsByUser } from "./file.js";

/** Every user's saved rolls. A change counts only once it is in the file. */
export class SavedRolls {
  private readonly writes = new Queue();

  private constructor(
    private readonly path: string,
    private users: RollsByUser,
  ) {}

  static async open(path: string): Promise<SavedRolls> {
    return new SavedRolls(path, await readRolls(path));
  }

  /** Native notation by name. */
  of(userId: string): ReadonlyMap<string, string> {
    return this.users.get(userId) ?? new Map();
  }

  /** As a roller takes them: "axe = 1d12+3". */
  definitionsOf(userId: string): string[] {
    return [...this.of(userId)].map(([name, notation]) => `${name} = ${notation}`);
  }

  /** Edits take turns, so each sees all those before it. `edit` says whether it changed anything, and so does this. */
  change(userId: string, edit: (rolls: Map<string, string>) => boolean): Promise<boolean> {
    return this.writes.run(async () => {
      const rolls = new Map(this.of(userId));
      if (!edit(rolls)) return false;
      const users = new Map(this.users).set(userId, rolls);
      if (!rolls.size) users.delete(userId);
      await writeRolls(this.path, users);
      this.users = users;
      return true;
    });
  }
}
