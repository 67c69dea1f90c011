import { parse as randsumGrammar } from "../../generated/randsum";
import { parse as shellbotGrammar } from "../../generated/shellbot";
import { parse as tablebotGrammar } from "../../generated/tablebot";
import type { Dialect } from "../syntax/session";

/** dice-typescript: native notation in which `>` and `<` are strict. */
export const strict: Dialect = { name: "strict", strictComparisons: true };

/** fdw-dice: native notation in which a space between dice adds them. */
export const diceSets: Dialect = { name: "diceSets", spaceAdds: true };

/** RANDSUM: `4d6R{<3}L`. */
export const randsum: Dialect = { name: "randsum", grammar: randsumGrammar };

/** Tablebot: integers, lists, and operations that run left to right. */
export const tablebot: Dialect = { name: "tablebot", grammar: tablebotGrammar };

/** ShellBot: `5d4+3` keeps the highest three, and there are `randint` and `flipcoin`. */
export const shellbot: Dialect = { name: "shellbot", grammar: shellbotGrammar };
