import type { Dialect } from "dicewright";
import { allDialects, avrae, casual, foundry, rpgDiceRoller, type DialectEntry } from "dicewright/dialects";

export const dialects: Dialect[] = [avrae, foundry, rpgDiceRoller];
const house: DialectEntry = { name: "house", title: "Our table", dialect: casual };
export const menu: string[] = [...allDialects, house].map(({ title }) => title);
