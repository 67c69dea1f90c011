import { printChecked } from "../generator/generate";
import { stepsOf, type RunningOrder } from "../generator/steps";
import type { ParseOptions } from "../roller/engine";
import { phasesOf } from "../roller/modifiers/phases";
import type { Modifier, RootType } from "../syntax/tree";
import { parse } from "./parse";

const inRunningOrder: RunningOrder = (modifiers) => {
  const { chain, unique, adjustments, selections, tests, criticals } = phasesOf(modifiers);
  return [chain, unique, adjustments, selections, tests, criticals].flatMap<Modifier>((phase) => phase ?? []);
};

/** The steps of a roll in plain English: `["Roll 4 six-sided dice", "Keep the highest 3", "Add 2"]`. */
export function explain(source: string | RootType, options?: ParseOptions): string[] {
  const tree = typeof source === "string" ? parse(source, options) : source;
  return printChecked(tree, (node) => stepsOf(node, inRunningOrder));
}
