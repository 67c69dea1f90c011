// What the user has typed and chosen. It is kept in the address, as in `#notation=2d6&mode=atLeast`, so that a link
// brings back the same page.
import type { Variables } from "dicewright";

export const MOST_COMPARED = 5;

/** The value of each key that a link leaves out. Changing one would change the meaning of links already shared. */
const DEFAULTS = {
  tab: "roll",
  notation: "4d6kh3 + 2[bless]",
  dialect: "",
  variables: "",
  game: "",
  definitions: "",
  range: "",
  workings: "",
  mode: "exactly",
  macro: [
    "/em swings at the goblin.",
    "&{template:default} {{name=@{weapon}}} {{attack=[[?{Roll|Normal,1d20|Advantage,2d20kh1} + @{str} + ?{Bonus|0}]]}} {{damage=[[1d8 + @{str}]] slashing}}",
    "/w gm Stealth: [[1d20 + @{dex}]]",
  ].join("\n"),
  attributes: "weapon = Longsword\nstr = 3\ndex = 1",
};

/** The dialect for a visit with nothing after `#`. It differs from the default in a link, which is native notation. */
const FIRST_DIALECT = "casual";

/** Everything that a shared link carries. `compared` is in native notation. */
export const state = { ...DEFAULTS, compared: [] as string[] };

const KEYS = Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[];

export function loadState(): void {
  const saved = new URLSearchParams(location.hash.slice(1));
  for (const key of KEYS) state[key] = saved.get(key) ?? DEFAULTS[key];
  if (!saved.toString()) state.dialect = FIRST_DIALECT;
  state.compared = saved.getAll("compare").slice(0, MOST_COMPARED);
}

export function linkToState(): string {
  const link = new URLSearchParams([
    ...KEYS.filter((key) => state[key] !== DEFAULTS[key]).map((key) => [key, state[key]]),
    ...state.compared.map((text) => ["compare", text]),
  ]).toString();
  const page = location.href.split("#")[0];
  // An empty `#` would read as a first visit, so a state of all defaults is written `#dialect=`.
  return link === `dialect=${FIRST_DIALECT}` ? page : `${page}#${link || "dialect="}`;
}

let saving = 0;

/** Waits for a pause, since browsers limit how often the address may change. */
export function saveState(): void {
  clearTimeout(saving);
  const { hash } = location;
  // A link that was opened meanwhile is not read until its `hashchange` event, and must not be overwritten before that.
  saving = setTimeout(() => location.hash === hash && history.replaceState(null, "", linkToState()), 250);
}

/** Reads `name = value` pairs, with numbers as numbers. */
export function pairsOf(text: string, separator: RegExp): Variables {
  const pairs = text.split(separator).flatMap((pair) => {
    const at = pair.indexOf("=");
    const value = pair.slice(at + 1).trim();
    return at < 0 ? [] : [[pair.slice(0, at).trim(), /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value]];
  });
  return Object.fromEntries(pairs);
}
