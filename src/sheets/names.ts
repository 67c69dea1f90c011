// Stats are named the way people write them: in any letter case, with or without accents, and with spaces.
import { DiceRollError } from "../errors";
import { quote } from "../text";

/** Folds case and accents one character for one, so that offsets hold. The text must be in composed form. */
function foldInPlace(text: string): string {
  return text.replace(/[^\0-\x40\x5b-\x7f\ud800-\udfff]/g, (character) => {
    // Beyond Latin and Greek, a mark makes another letter rather than an accent.
    const bare = character
      .normalize("NFD")
      .replace(/(?<=[\0-\u03ff])\p{M}+/gu, "")
      .normalize()
      .toLowerCase();
    return bare.length === 1 ? bare : character;
  });
}

export function fold(name: string): string {
  return foldInPlace(name.normalize().trim().replace(/\s+/g, " "));
}

export function findName(names: string[], name: string): string | undefined {
  const folded = typeof name === "string" ? fold(name) : undefined;
  return names.includes(name) ? name : names.find((known) => fold(known) === folded);
}

export function unknownName(kind: string, name: unknown): DiceRollError {
  return new DiceRollError(
    "UNKNOWN_NAME",
    `There is no ${kind} called ${quote(typeof name === "string" ? name : typeof name)}.`,
  );
}

/** Where a number could come next: after an operator, a bracket, a keyword or the `d` of dice. */
const EXPECTS_NUMBER = /(^|[-+*/%^×÷−(,{<>=≥≤#]|\b(if|then|else) |[\d)}](d|k[hl]?|d[hl])(?!\s))\s*$/;
const ENDS_NAME = /^(d[\d(%]|[^\p{L}\p{N}_(]|$)/u;

/** Writes each of `names` that stands for a number as a variable. Labels and comments are left alone. */
export function withNamesAsVariables(notation: string, names: string[]): { text: string; used: Set<string> } {
  const source = notation.normalize().replace(/\s+/g, " ");
  const folded = foldInPlace(source);
  const byInitial = new Map<string, [spelling: string, name: string][]>();
  for (const name of [...names].sort((a, b) => b.length - a.length)) {
    const spelling = fold(name);
    if (spelling && !byInitial.get(spelling[0])?.push([spelling, name])) byInitial.set(spelling[0], [[spelling, name]]);
  }
  const used = new Set<string>();
  const skipped = /\[(?!\[)[^\]]*\]|\[\[|@\{[^}]*\}/y;
  let text = "";
  for (let at = 0; at < source.length;) {
    skipped.lastIndex = at;
    const before = folded.slice(Math.max(at - 8, 0), at);
    const fits = byInitial
      .get(folded[at])
      ?.filter(
        ([spelling]) =>
          folded.startsWith(spelling, at) &&
          ENDS_NAME.test(folded.slice(at + spelling.length, at + spelling.length + 2)),
      );
    const isOperand = fits?.length && (EXPECTS_NUMBER.test(before) || /\[\[ ?$/.test(before) || text.endsWith("}d"));
    const found = isOperand
      ? (fits.find(([, name]) => source.startsWith(name, at) && name.length === fits[0][0].length) ?? fits[0])
      : undefined;
    const length = found?.[0].length ?? skipped.exec(source)?.[0].length ?? 1;
    text += found ? `@{${found[1]}}` : source.slice(at, at + length);
    if (found) used.add(found[1]);
    at += length;
  }
  return { text, used };
}
