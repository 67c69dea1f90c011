// The stored characters: a folder for each player, named by their Discord user id.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Character } from "dicewright/chat";
import { listRolls, readCharacter, readSheet, type Roll20Sheet } from "dicewright/roll20";

export interface Player {
  character: Character;
  sheet?: Roll20Sheet;
  rollNames: string[];
  /** Whether a macro has turned `/talktomyself` on. */
  talkToMyself?: boolean;
}

/** By Discord user id. */
export type Players = Map<string, Player>;

function loadPlayer(folder: string): Player {
  const optional = (name: string): Buffer | undefined =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : undefined;
  const html = optional("sheet.html");
  const sheet = html && readSheet(html, { translations: optional("translation.json"), css: optional("sheet.css") });
  const character = readCharacter(readFileSync(join(folder, "character.json")), { sheet });
  // These say that the sheet is the wrong one or rolls only from scripts, which is for the owner to mend.
  for (const { message } of [...(sheet?.warnings ?? []), ...(character.warnings ?? [])]) {
    console.error(`${folder}: ${message}`);
  }
  return { character, sheet, rollNames: listRolls(character).map(({ name }) => name) };
}

/** A folder that cannot be read is reported and left out, so that it stops only its own player. */
export function loadPlayers(folder: string): Players {
  const players: Players = new Map();
  const ids = existsSync(folder) ? readdirSync(folder).filter((name) => /^\d+$/.test(name)) : [];
  for (const id of ids) {
    try {
      players.set(id, loadPlayer(join(folder, id)));
    } catch (error) {
      console.error(`${join(folder, id)}: ${(error as Error).message}`);
    }
  }
  return players;
}
