import { DiceError, DiceLimitError, DiceRollError, DiceRoller, DiceSyntaxError } from "dicewright";
import { DiscordRollRenderer, RollRenderer, SlackRollRenderer, TelegramRollRenderer } from "dicewright";
import { explain, parse, tokenize, validate } from "dicewright";
import type * as Dice from "dicewright";

interface Actor {
  abilities: { str: { mod: number } };
}
const actor: Actor = { abilities: { str: { mod: 2 } } };
const variables: Dice.AnyVariables = actor;
const rollOptions: Dice.RollOptions = { variables };
const rollerOptions: Dice.DiceRollerOptions = { seed: "a", dice: (sides) => sides };
const roll = new DiceRoller(rollerOptions).roll("1d20+@abilities.str.mod", rollOptions);

const texts = ["1d6"];
export const mapped: [Dice.DiceNode[], Dice.Token[][], string[][], Dice.Validation[]] = [
  texts.map(parse),
  texts.map(tokenize),
  texts.map(explain),
  [...texts.map(validate), validate("1d6", { variables: actor })],
];

const word: Dice.NumberType = { type: "number", value: 0, text: "hit" };
export const separate: Dice.GroupedRoll = { type: "group", rolls: [word], separate: true };
const base = { value: 1, success: false, valid: true, order: 0 };
const die: Dice.DieRoll = { ...base, type: "roll", die: 6, roll: 1, matched: false, critical: null };
const rolls: Dice.Roll[] = [
  { ...die, previous: [2, "heads"], position: 0 },
  { ...base, type: "die", count: roll, die: roll, rolls: [die], matched: false, inputs: [roll] },
  { ...base, type: "grouproll", dice: [roll], statements: true, inputs: [roll], text: "hit", items: [1] },
];

const values: Dice.ErrorValues = { most: 10, name: "Ada" };
const problem = { reason: "banned", values, message: "Not at this table." };
const warning: Dice.DiceWarning = { code: "OTHER_READING", ...problem };
export const verdict: Dice.Validation = { valid: true, tree: word, warnings: [warning] };
export const errors: DiceError[] = [
  new DiceError("BANNED", problem),
  new DiceSyntaxError("INVALID_NOTATION", problem, "1d", { start: 0, end: 2 }),
  new DiceLimitError(problem, "maxDice", 10),
  new DiceRollError("NOT_FINITE", problem),
];
export const translated = ({ reason, values }: DiceError | Dice.DiceWarning): string => reason.concat(`${values.name}`);

const words: Dice.RendererWords = {
  success: "Erfolg",
  failure: "Fehlschlag",
  successes: (count) => `${count} Erfolge`,
  matches: (count) => `${count} Paare`,
  more: (count) => `${count} weitere`,
  total: "Summe",
  is: "ist",
  var: "Sei",
  yes: "Ja",
  no: "Nein",
  then: "dann",
  else: "sonst",
  rolling: "Wurf",
  suggestion: "Vorschlag",
};
const discordOptions: Dice.DiscordRendererOptions = { keepMentions: true, decimals: 1, words };

class SignedRenderer extends TelegramRollRenderer {
  override render(roll: Dice.RollBase): string {
    return `Ada: ${super.render(roll)}`;
  }
}

const renderers: RollRenderer[] = [
  new DiscordRollRenderer(discordOptions),
  new SlackRollRenderer({ words: { total: "Sum" } }),
  new SignedRenderer({ style: "notation" }),
];
export const replies: string[] = renderers.flatMap((renderer) => rolls.map(renderer.render));
export const isRenderer = (value: unknown): boolean => value instanceof RollRenderer;
