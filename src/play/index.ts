export { rollWith, type AskForDice, type AskForFaces, type DieKind } from "./physicalDice/rollWith";
export { critical, type CriticalOptions, type CriticalRule } from "./criticals/critical";
export type { PlayOptions } from "./options";
export { reroll } from "./rerolling/reroll";
export { diceOf, type RolledDie } from "./rolls/parts";
export { totalsByLabel, type LabelTotal } from "./rolls/totalsByLabel";
export { advantage, disadvantage } from "./trees/advantage";
export { transform } from "./trees/transform";
