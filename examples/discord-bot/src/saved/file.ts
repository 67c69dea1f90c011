// The file of saved rolls, which is JSON such as { "<user id>": { "axe": "1d12+3" } }.
import { open, readFile, rename } from "node:fs/promises";

/** Each user's rolls, as native notation by name. */
export type RollsByUser = ReadonlyMap<string, ReadonlyMap<string, string>>;

export const ROLL_NAME = /^\p{L}[\p{L}\p{M}\d_]*$/u;

function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (typeof value !== "object" || !value || Array.isArray(value)) throw new Error(`${what} is not a JSON object`);
  return Object.entries(value);
}

function rollsOf(userId: string, json: unknown): Map<string, string> {
  if (!/^\d+$/.test(userId)) throw new Error(`"${userId}" is not a user's id`);
  const rolls = new Map<string, string>();
  for (const [name, notation] of entriesOf(json, `what user ${userId} has`)) {
    if (!ROLL_NAME.test(name) || name !== name.toLowerCase() || typeof notation !== "string") {
      throw new Error(`"${name}" of user ${userId} is not a word in lower case with its notation as text`);
    }
    rolls.set(name, notation);
  }
  return rolls;
}

/** Only a missing file counts as empty. Any other fault throws, since the next save would overwrite what is there. */
export async function readRolls(path: string): Promise<RollsByUser> {
  try {
    const json: unknown = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(await readFile(path)));
    return new Map(entriesOf(json, "it").map(([userId, rolls]) => [userId, rollsOf(userId, rolls)]));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return new Map();
    const advice = "Mend it, or move it away to start with no saved rolls.";
    throw new Error(`Could not read ${path}: ${message.replace(/\s+/g, " ")}. ${advice}`, { cause: error });
  }
}

/** Writes a whole new file and then renames it, which is atomic, so a crash leaves either the old file or the new. */
export async function writeRolls(path: string, users: RollsByUser): Promise<void> {
  const json = Object.fromEntries([...users].map(([userId, rolls]) => [userId, Object.fromEntries(rolls)]));
  const file = await open(`${path}.new`, "w");
  try {
    await file.writeFile(`${JSON.stringify(json, null, 2)}\n`);
    // Without this, a power cut could leave the rename on the disk and not the text.
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(`${path}.new`, path);
}
