// Everything that the actions of a dice grammar call.
export * from "./characters";
export * from "./diceNodes";
export * from "./expressionNodes";
export * from "./modifierNodes";
export * from "./syntaxErrors";
export { bareHigh, sortOrDrop, strayDice } from "./ambiguity";
export { enter, invalid, isEnclosed, leave, mark, typed } from "./session";
