import type { Span } from "../../errors";
import { dialectSyntaxProblem } from "../../messages/notation";
import { isAfterSpace } from "../../syntax/build/characters";
import { unexpected } from "../../syntax/mistakes/unreadable";
import { invalid, rewritten, session } from "../../syntax/session";
import { checkConditional } from "./conditional";

/** Words after a term, up to an operator or the end: the "cold iron" of `1d6 cold iron + 2`. */
const WORDS = /(?<=[\w)}])\s+(\p{L}+(?: \p{L}+)*)(?=\s*(?:[-+*/]|$))/gu;

/** Refuses text after a complete term. In the suggestion, words become the flavor of their terms, or of the roll if no more is added. */
export function leftover(offset: number): never {
  checkConditional(offset);
  const { text } = session;
  const word = /^\p{L}+(?=\s|$)/u.exec(text.slice(offset))?.[0];
  if (!word || !isAfterSpace(offset)) unexpected(offset);
  const span: Span = { start: offset, end: offset + word.length };
  const [formula] = text.split("#", 1);
  const addsMore = session.depth > 0 || /[-+*/]\s*(\d|d\d|[@(])/i.test(formula.slice(offset));
  const fix = addsMore ? formula.replace(WORDS, "[$1]") + text.slice(formula.length) : rewritten(span, `# ${word}`);
  invalid(dialectSyntaxProblem("notInDialect", { text: word, dialect: "foundry" }), span, fix);
}
