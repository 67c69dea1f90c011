import type { Span } from "../../errors";
import { translationProblem } from "../../messages/dialects";
import { invalid, rewritten, typed } from "../../syntax/session";

/** Refuses the `-L` or `-H2` with which some rollers drop dice. `drop` is this dialect's letter for that. */
export function shortDrop(drop: string, end: string, count: string, span: Span): never {
  const spelling = drop + end.toLowerCase() + (count || "1");
  invalid(translationProblem("shortDrop", { text: typed(span), spelling }), span, rewritten(span, spelling));
}
