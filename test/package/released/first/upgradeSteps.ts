// Code that compiled with this release and no longer does. docs/upgrading.md has a step for each line. None can be
// mended, because the second release's programs rely on the opposite.
import type { DiceError, DiceWarning, RollOptions, Variables } from "dicewright";
import type { ChatOptions, ChatResult, ChatWarning, Message, Query } from "dicewright/chat";
import type { Distribution, DistributionJson } from "dicewright/odds";

// @ts-expect-error: it needs `reason` and `values`.
export const diceWarning: DiceWarning = { code: "DROPS_ALL", message: "Nothing is left." };
// @ts-expect-error: it needs `reason` and `values`.
export const chatWarning: ChatWarning = { code: "MISSING_NAME", message: "Who?" };
// @ts-expect-error: it needs `reason` and `values`.
export const error: DiceError = { name: "DiceError", code: "BANNED", message: "No." };
// @ts-expect-error: a result's messages need `buttons`.
export const result = (messages: Message[]): ChatResult => ({ messages, warnings: [] });
// @ts-expect-error: the variables may be any object.
export const variablesOf = (options: RollOptions): Variables | undefined => options.variables;
// @ts-expect-error: the answer may be an option.
export const answer = async ({ ask }: ChatOptions, query: Query): Promise<string | number> => (await ask?.(query)) ?? 0;
// @ts-expect-error: it needs `named` and `chanceOf`.
export const distribution = (figures: Omit<Distribution, "named" | "chanceOf">): Distribution => figures;
// @ts-expect-error: it needs `named`.
export const json = (figures: Omit<DistributionJson, "named">): DistributionJson => figures;
