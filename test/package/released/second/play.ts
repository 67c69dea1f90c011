import { DiceRoller, parse, type DiceNode, type Roll } from "dicewright";
import { advantage, critical, diceOf, disadvantage, reroll, rollWith, totalsByLabel, transform } from "dicewright/play";
import type * as Play from "dicewright/play";

const roller = new DiceRoller();
const options: Play.PlayOptions = { roller, variables: { str: { mod: 2 } } };

const atOnce: Play.AskForFaces = (sides) => sides;
const later: Play.AskForFaces = async (sides) => sides.map(() => 1);
export const thrown: Promise<Roll>[] = [rollWith("2d6", atOnce), rollWith("2d6", later, options)];

const roll = roller.roll("4d6[fire]");
const dice: Play.RolledDie[] = diceOf(roll);
export const again: Roll = reroll("4d6[fire]", roll, (die, index) => index && dice.includes(die), options);
export const totals: Play.LabelTotal[] = [...totalsByLabel(roll), { label: "cold", value: 2 }];

const rule: Play.CriticalRule = "addMaximum";
const criticalOptions: Play.CriticalOptions = { ...options, rule };
export const trees: DiceNode[] = [
  critical("2d6", criticalOptions),
  advantage("1d20", { roller }),
  disadvantage(parse("1d20")),
  transform(parse("1d6+1"), (node) => (node.type === "number" ? { ...node, value: 2 } : undefined)),
  transform(parse("1d6"), () => {}),
];
