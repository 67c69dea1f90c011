// The owner's settings, from environment variables. The README describes each.

export interface Settings {
  token: string;
  gameMasterId?: string;
  /** How many dice of one roll its roller may reroll. */
  rerolls: number;
  /** How long one request for odds may take. */
  oddsSeconds: number;
  charactersFolder: string;
  savedRollsFile: string;
  /** A proxy or a stand-in to use in place of Discord's own API. */
  api?: string;
}

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const setting = (name: string): string | undefined => env[name]?.trim() || undefined;
  const token = setting("DISCORD_TOKEN");
  const gameMasterId = setting("GM_USER_ID");
  const rerolls = setting("REROLLS") ?? "0";
  const oddsSeconds = setting("ODDS_SECONDS") ?? "5";
  if (!token) {
    throw new Error("Set DISCORD_TOKEN to your bot's token, from https://discord.com/developers/applications.");
  }
  if (gameMasterId && !/^\d+$/.test(gameMasterId)) {
    throw new Error(`GM_USER_ID must be a user's id, which is a long number, and not "${gameMasterId}".`);
  }
  if (!/^\d+$/.test(rerolls)) throw new Error(`REROLLS must be a whole number, and not "${rerolls}".`);
  if (!/^[1-9]\d{0,2}$/.test(oddsSeconds)) {
    throw new Error(`ODDS_SECONDS must be a whole number from 1 to 999, and not "${oddsSeconds}".`);
  }
  return {
    token,
    gameMasterId,
    rerolls: Number(rerolls),
    oddsSeconds: Number(oddsSeconds),
    charactersFolder: setting("CHARACTERS") ?? "characters",
    savedRollsFile: setting("SAVED_ROLLS") ?? "saved-rolls.json",
    api: setting("DISCORD_API"),
  };
}
