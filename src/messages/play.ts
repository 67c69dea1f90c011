// What can go wrong at the table: with physical dice, rerolls, criticals and advantage.
import { wording } from "./wording";

export const playProblem = /*#__PURE__*/ wording({
  faceNotANumber: "ask must give numbers, and `{face}` is text.",
  notAFatePosition: "Give a Fate die as 1, 2 or 3, for minus, blank and plus, and not as `{face}`.",
  notAFateFace: "`{face}` is not a face of a Fate die. Type `-`, `0` or `+`.",
  facesNotAList: "ask must give an array with a face for each die.",
  wrongFaceCount: "Give one face for each die: {needed}, not {given}.",
  facesRanOut: "The input ended before every die had a face.",
  malformedRoll: "This is not a roll. Pass what `roll` returned, or its JSON once parsed.",
  foreignRoll: "That roll did not come from `{text}` with these variables and this roller's dialect.",
  rollLacksDetail: "That roll does not record enough about its dice to reroll them. Roll it afresh.",
  rollerNotDiceRoller: "roller must be a DiceRoller.",
  unknownCriticalRule: "There is no rule for criticals called `{rule}`. Use `double`, `maximize` or `addMaximum`.",
  criticalOfParts: "A critical changes one total, and this roll has several parts: `{parts}`.",
  callsItself: "`{name}` calls itself, so it has no fixed dice to change.",
  noDiceToFavour: "Advantage and disadvantage need a die, and this roll has none.",
  cannotFavourDice: "Advantage and disadvantage need one die or `2d20`, not `{dice}`.",
});
