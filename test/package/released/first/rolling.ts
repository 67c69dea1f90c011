// Rolling, checking and errors.
import both, { DiceError, DiceLimitError, DiceRollError, DiceRoller, DiceSyntaxError } from "dicewright";
import { explain, generate, isDiceNotation, parse, secureRandom, seededRandom, tokenize, validate } from "dicewright";
import type * as Dice from "dicewright";
import type { FullRoll } from "dicewright/dist/parsedRollTypes";
import type { RootType } from "dicewright/dist/parsedRollTypes.js";
import type { RollBase } from "dicewright/dist/rollTypes";
import type { RollType } from "dicewright/dist/rollTypes.js";
import type { MathOperation } from "dicewright/dist/utilityTypes";
import type { CompareOperation } from "dicewright/dist/utilityTypes.js";

const limits: Dice.Limits = { maxLength: 99, maxDepth: 9, maxDice: 99, maxSides: 99, maxSteps: 999, maxTimes: 9 };
const functions: Dice.HostFunctions = { half: (value) => value / 2 };
const variables: Dice.Variables = { str: 3, sneak: "2d6" };
const dialect: Dice.Dialect = { name: "house" };
const parseOptions: Dice.ParseOptions = { dialect, limits: { maxRollCount: 10 } };
const rollerOptions: Dice.DiceRollerOptions = { random: seededRandom("a"), maxRollCount: null, limits, functions };
const rollOptions: Dice.RollOptions = { variables };
const validateOptions: Dice.ValidateOptions = { ...parseOptions, functions, variables };

export const rollers = [new DiceRoller(), new both.DiceRoller(null, 10), new DiceRoller(secureRandom(), null)];
const roller = new DiceRoller(rollerOptions);
roller.randFunction = seededRandom(1);
roller.maxRollCount += 1;

const notation: Dice.DiceNotation = "1d20+@str";
const tree: RootType = roller.parse(notation);
export const total: number = roller.rollValue(notation, rollOptions);
export const rolls: RollBase[] = [roller.roll(notation), roller.rollParsed(tree, {}), ...roller.rollMany("1d6", 2)];
export const nextType: RollType = roller.rolls("1d6", rollOptions).next().value.type;
export const reply: string = new both.DiscordRollRenderer().render(rolls[0]);
export const signs: [MathOperation, CompareOperation | undefined] = ["**", (tree as FullRoll).match?.mod];

export class LoggingRoller extends DiceRoller {
  readonly log: string[] = [];

  override roll(text: string, options?: Dice.RollOptions): Dice.Roll {
    this.log.push(text);
    return super.roll(text, options);
  }

  override parse(text: string): Dice.DiceNode {
    return super.parse(text.trim());
  }
}

export const texts: string[] = [generate(parse("1d6", parseOptions)), ...explain(tree), ...explain("1d6", {})];
export const onlyDice: Dice.DiceNotation[] = ["1d6", 7].filter(isDiceNotation);
export const checked = (text: unknown): Dice.DiceNotation => (isDiceNotation(text, validateOptions) ? text : "1d20");

const span: Dice.Span = { start: 0, end: 3 };
const tokenType: Dice.TokenType = "dice";
export const tokens: Dice.Token[] = [{ text: "1d6", type: tokenType, ...span, description: "" }, ...tokenize("1", {})];

const advice = ({ message, suggestion, span }: Dice.DiceWarning): string => suggestion ?? `${message} ${span?.start}`;
export function problems(text: string): string[] {
  const verdict = validate(text, validateOptions);
  return verdict.valid ? verdict.warnings.map(advice) : [verdict.error.message];
}

const code: Dice.DiceErrorCode = "BANNED";
export class BannedRoll extends DiceError {
  override name = "BannedRoll";

  constructor(input: string) {
    super(code, "Not at this table.");
    this.input = input;
    this.span = span;
    this.suggestion = "1d20";
  }
}

export const verdicts: Dice.Validation[] = [
  { valid: true, tree: parse("1d6"), warnings: [] },
  { valid: false, error: new DiceSyntaxError("INVALID_NOTATION", "No.", "1d", span) },
  { valid: false, error: new DiceLimitError("Too many dice.", "maxDice", 10) },
  { valid: false, error: new DiceRollError("NOT_FINITE", "No.") },
];

export function detail(error: unknown): string | number | null {
  if (error instanceof DiceSyntaxError) return error.found ?? error.location.start.column;
  return error instanceof DiceLimitError ? `${error.limit} is ${error.value}` : null;
}
