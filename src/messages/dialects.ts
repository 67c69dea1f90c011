// What the dialects refuse. Each has a table of its own, so that importing one dialect brings only its messages.
import { wording } from "./wording";

export const translationProblem = /*#__PURE__*/ wording({
  shortDrop: "`{text}` does not drop dice in this dialect. Write `{spelling}`.",
  diceCountOutOfRange: "`{text}` must roll from {least} to {most} dice.",
  sidesOutOfRange: "`{text}` needs dice with at least one side.",
});

export const rpgDiceRollerProblem = /*#__PURE__*/ wording({
  keepsNoDice: "`{text}` must keep or drop a whole number of dice, 1 or more.",
  oneSidedAgain: "`{text}` explodes or rerolls a die that has one side.",
  nestedGroup: "`{text}` is a group inside a group, which rpg-dice-roller does not roll.",
  notForGroups: "`{text}` works on dice only. A group can keep, drop, count and sort.",
});

export const avraeProblem = /*#__PURE__*/ wording({
  missingSelector: "`{text}` needs a selector, as in `kh3`, `ro<3` or `e6`.",
  clampSelector: "`{text}` needs a plain number, as in `mi2`.",
  notForSets: "`{text}` works on dice only. After a bracket, only `k` and `p` may follow.",
  rerollsByRank: "Invalid reroll target: `{text}` always finds a die to roll again.",
  ignoredAsComment: "Avrae would ignore `{text}` as a comment. Put `#` before a comment that looks like notation.",
});

export const foundryProblem = /*#__PURE__*/ wording({
  ignoredModifier: "Foundry would ignore `{text}`, or a part of it. It is not a modifier of this term.",
  lostArgument: "Foundry would lose the number in `{text}`, where modifiers run together. Give each its own number.",
  conditional: "Foundry no longer reads `a >= b ? c : d`. Multiply by a pool of one with `cs`, which is 1 or 0.",
  pastedVariable: "`{text}` joins a variable to other text. Here a variable is a whole value, as in `(@n)d6`.",
  percentileDie: "Foundry has no `{text}`. Write `d100`.",
  fractionalSides: "`{text}` may give a die a fraction of a side. Round it with `floor` or `ceil`.",
  functionCase: "Foundry has no function called `{text}`: its names are in lower case.",
});

export const randsumProblem = /*#__PURE__*/ wording({
  missingQuantity: "RANDSUM needs a number of dice, as in `1d6`.",
  notRandsumDice: "`{text}` is not dice, such as `4d6`.",
});

export const randsumOptionsProblem = /*#__PURE__*/ wording({
  unsupportedOption: "`{path}` is not a supported option.",
  optionNotNumber: "`{path}` must be a number.",
  optionNotCount: "`{path}` must be a whole number, 0 or more.",
  optionNotPositive: "`{path}` must be a whole number, 1 or more.",
  optionNotFlag: "`{path}` must be true or false.",
  optionNotDepth: "`{path}` must be true, false or a whole number.",
  optionNotFace: "`{path}` must be a number or text.",
  optionNotList: "`{path}` must be a list.",
  optionNotObject: "`{path}` must be an object.",

  inexpressible: "RANDSUM's options cannot express `{text}`.",
  inexpressibleNumber: "RANDSUM's options cannot express `{text}` in place of a number.",
  inexpressibleExplosion: "RANDSUM's options cannot express `{text}`: they explode once, on the top face.",
  inexpressibleOrder: "RANDSUM's options cannot express `{text}` at that point: they run in a fixed order, once each.",
  inexpressibleFailure: "RANDSUM's options cannot express `{text}` without successes.",
  inexpressibleStart: "RANDSUM's options cannot express `{text}`: they start with one set of dice.",
});

export const shellbotProblem = /*#__PURE__*/ wording({
  mixedSuffix: "Use `++` for the highest die or `--` for the lowest.",
  rangeWithoutTop: "A range needs a top, as in `randint 10:20:3`.",
  rangeBackwards: "A range goes from low to high, as in `randint 0:10`.",
  notAShellbotCommand: "Try `4d6`, `randint 1:10` or `flipcoin`.",
});
