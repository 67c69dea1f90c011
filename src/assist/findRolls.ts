// Finds the rolls in a line of chat, for a bot that has no command.
//
// Being valid is not enough, since `34 healing potions left` is a number with a comment, and `df -h` is a Fate die. So
// a roll must also have dice that are unmistakable, and must not merely be mentioned, as in `I lost my d20`. A name is
// weaker evidence than dice, so in an unmarked message it may have no words beside it: `alien 3 rocks` is chat.
import { casual } from "../dialects/casual/index";
import { isLabel } from "../dialects/casual/english";
import { DiceError, type Span } from "../errors";
import { Engine } from "../roller/engine";
import { foldWidth } from "../syntax/build/characters";
import { partsOf } from "../syntax/shape";
import type { DiceNode } from "../syntax/tree";
import { validate, type ValidateOptions } from "./validate";
import { tryParse } from "./warnings/casualReading";

/** A roll in a message. `text` is the message from `start` to `end`, without the marks around the roll. */
export interface FoundRoll extends Span {
  text: string;
}

/** `3d7`, `4dF`, `2d(1d4)`, or one of the usual dice with no count. A `d3` or a `d40` alone is as often a product. */
const PLAIN_DICE = /(?<![\p{LC}\d])(\d+[dкд][\d%f({[@]|[dкд](4|6|66|8|10|12|20|100|00\b|%)(?!\d)|d\{)|\)d\d|\]d\d/iu;
/** `2w6`, `2k6`, `d3` and `adv+5`. These pass for dice only when no words stand beside them. */
const DOUBTFUL_DICE =
  /\d[wkt](4|6|8|10|12|20|100)(?!\d)|[wk](20|100)(?!\d)|d(\d\d?|1000)(?!\d)|(adv|dis)\w*\s*[-+]\s*\d/i;
/** A command, or dice with a bonus or a modifier. What starts so is a roll, whatever is said after it. */
const STARTS_AS_ROLL = /^([/!.]r|\d*d\d+(\s*[-+*]\s*\d|\s+(\/\/|#|!)|[!<>=]|[a-z]+\d))/i;
/** In `1d20+[[1d4]]` and `[[1d4]]d6`, the brackets are a part of one formula. */
const INLINE_ROLL_IN_FORMULA = /[\d)\]] ?([-+*/] ?|d)\[\[|\]\]( ?[-+*/] ?d?|d)[\d([]/i;
const COMMAND = /^[/!.]r/i;
const COMMENT_MARKER = /\s(\/\/|#|!\s)|\\/;
/** `5s` and `3p` could be a pool of one kind of dice, but in chat they are seconds and pence. */
const NUMBER_WITH_UNIT = /^\d+\p{L}$/u;

/** A command for a private roll anywhere, or `secret` before a marked roll. */
const PRIVATE_MARK =
  /(?<![\p{L}\d/:])[/!.](gmroll|gmr|gr|selfroll|(super)?secretroll|s?sr|blindroll|broll|br|whisper|w)\b|\b(secret|private)(ly)?( roll)?[\s:]{0,4}[[`]/iu;

/** The labels and the comment of a roll. */
function proseOf(tree: DiceNode): string[] {
  const labels = (partsOf(tree) as DiceNode[]).flatMap((part) => part.labels ?? []);
  return tree.comment ? [...labels, tree.comment] : labels;
}

function isShortLabel(prose: string): boolean {
  return isLabel(prose.match(/[\p{L}'’]+/gu) ?? []);
}

/** The tree of `text`, if a player who wrote it meant a roll. */
function rollIn(text: string, options: ValidateOptions | undefined): DiceNode | undefined {
  const folded = foldWidth(text);
  const isPlain = PLAIN_DICE.test(folded);
  if (!isPlain && !DOUBTFUL_DICE.test(folded)) return undefined;
  const result = validate(text, options);
  if (!result.valid) return undefined;
  const { tree } = result;
  const prose = proseOf(tree);
  if (!partsOf(tree).some(({ type }) => type === "die") || (prose.length && !isPlain)) return undefined;
  const isMeant = STARTS_AS_ROLL.test(folded) || prose.every(isShortLabel);
  return isMeant ? tree : undefined;
}

/** A reader of the host's named rolls, if it has any. Options that `validate` would refuse give none. */
function engineWithDefinitions(options: ValidateOptions | undefined): Engine | undefined {
  try {
    return options?.definitions ? new Engine(options) : undefined;
  } catch (error) {
    if (error instanceof DiceError) return undefined;
    throw error;
  }
}

/**
 * The tree of `text`, if it calls a named roll. `perception adv` leaves no call, but is unreadable without the name.
 */
function namedRollIn(text: string, engine: Engine): DiceNode | undefined {
  const tree = tryParse(text, engine);
  if (!tree) return undefined;
  const hasCall = partsOf(tree).some(
    (part) => part.type === "call" && engine.functions.get(part.name.toLowerCase())?.definition,
  );
  return hasCall || !tryParse(text, { limits: engine.limits, dialect: engine.dialect }) ? tree : undefined;
}

/** Whether a player who wrote `text` meant a named roll. `isMarked` says that it stood in brackets or backticks. */
function isNamedRoll(text: string, isMarked: boolean, engine: Engine): boolean {
  const tree = namedRollIn(text, engine);
  const folded = foldWidth(text);
  if (!tree || NUMBER_WITH_UNIT.test(folded)) return false;
  if (COMMAND.test(folded)) return true;
  const marker = folded.search(COMMENT_MARKER);
  const prose = proseOf((marker > 0 && tryParse(text.slice(0, marker), engine)) || tree);
  if (isMarked || /^roll\s/i.test(folded)) return prose.every(isShortLabel);
  // `witcher` alone is a name without its numbers, and `dndstats` takes none.
  return !prose.length && !engine.functions.get(folded.toLowerCase())?.definition?.().parameters.length;
}

function trimmed(message: string, start: number, end: number): FoundRoll {
  const inside = message.slice(start, end);
  const text = inside.trim();
  const from = start + inside.length - inside.trimStart().length;
  return { text, start: from, end: from + text.length };
}

/** For each `[` that is closed, the offset of its `]`. */
function closingBrackets(message: string): Map<number, number> {
  const closing = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of message.matchAll(/[[\]]/g)) {
    if (bracket === "[") open.push(index);
    else if (open.length) closing.set(open.pop() as number, index);
  }
  return closing;
}

/** What stands in `[…]`, `[[…]]` or backticks. Of marks inside marks only the outer count, as in `[1d8[fire]]`. */
function markedTexts(message: string): FoundRoll[] {
  const closing = closingBrackets(message);
  const marked: FoundRoll[] = [];
  const opening = /\[|`{1,3}/g;
  for (let found = opening.exec(message); found; found = opening.exec(message)) {
    const { 0: mark, index } = found;
    const close = mark === "[" ? (closing.get(index) ?? -1) : message.indexOf(mark, opening.lastIndex);
    if (close < 0) continue;
    const doubled = mark === "[" && closing.get(index + 1) === close - 1 ? 1 : 0;
    opening.lastIndex = close + mark.length;
    const isLink = mark === "[" && /^\]\(https?:/.test(message.slice(close, close + 8));
    if (!isLink) marked.push(trimmed(message, index + mark.length + doubled, close - doubled));
  }
  return marked;
}

/** It looks for the marks itself too, since a long or odd message may fail to parse for some other reason first. */
function asksForPrivacy(message: string, options: ValidateOptions | undefined): boolean {
  if (PRIVATE_MARK.test(message)) return true;
  const result = validate(message, { dialect: casual, definitions: options?.definitions });
  return !result.valid && result.error.reason === "privateRoll";
}

/**
 * The rolls in a line of chat, in order: each roll in `[…]`, `[[…]]` or backticks, or else the message itself if it
 * is a roll. Every one has dice or a named roll, and `validate` accepts it with the same options.
 */
export function findRolls(message: string, options?: ValidateOptions): FoundRoll[] {
  if (typeof message !== "string") return [];
  const whole = trimmed(message, 0, message.length);
  const engine = engineWithDefinitions(options);
  const isRoll = (text: string, isMarked: boolean): boolean =>
    !!rollIn(text, options) || (!!engine && isNamedRoll(text, isMarked, engine) && validate(text, options).valid);
  const isWholeRoll = isRoll(whole.text, false) && !PRIVATE_MARK.test(message);
  if (isWholeRoll && INLINE_ROLL_IN_FORMULA.test(message)) return [whole];
  const marked = markedTexts(message).filter(({ text }) => isRoll(text, true));
  if (!marked.length) return isWholeRoll ? [whole] : [];
  return asksForPrivacy(message, options) ? [] : marked;
}
