// The order in which modifiers run, whatever the order they were written in.
import type * as tree from "../../syntax/tree";
import type { Step } from "../rules";
import type { Scope } from "../scope";
import { compileAdjustment, compileUnique } from "./adjust";
import { compileChain } from "./chain";
import { compileCriticals, compileMatch, compileTests } from "./score";
import { compileKeep, compileKeepWhere } from "./select";

export type Selection = tree.KeepDropModType | tree.KeepDropWhereMod;

/** One stage's modifiers by phase, each phase in written order. An empty phase is absent. */
export interface Phases {
  chain?: tree.ReRollMod[];
  unique?: tree.UniqueMod;
  adjustments?: (tree.ReplaceMod | tree.ClampMod)[];
  selections?: Selection[];
  tests?: tree.SuccessFailureModType[];
  criticals?: tree.CriticalMod[];
}

export function phasesOf(modifiers: (tree.PoolModifier | tree.SuccessFailureCritModType)[]): Phases {
  const phases: Phases = {};
  for (const modifier of modifiers) {
    switch (modifier.type) {
      case "explode":
      case "compound":
      case "penetrate":
      case "reroll":
      case "rerollOnce":
        (phases.chain ??= []).push(modifier);
        break;
      case "unique":
        phases.unique = modifier;
        break;
      case "replace":
      case "min":
      case "max":
        (phases.adjustments ??= []).push(modifier);
        break;
      case "keep":
      case "drop":
      case "keepWhere":
      case "dropWhere":
        (phases.selections ??= []).push(modifier);
        break;
      case "success":
      case "failure":
        (phases.tests ??= []).push(modifier);
        break;
      case "crit":
      case "critfail":
        (phases.criticals ??= []).push(modifier);
    }
  }
  return phases;
}

export function compileSelection(modifier: Selection, scope: Scope): Step {
  return modifier.type === "keep" || modifier.type === "drop"
    ? compileKeep(modifier, scope)
    : compileKeepWhere(modifier as tree.KeepDropWhereMod, scope);
}

/** `first` is the phases of the term's `mods`. */
export function compileDiceSteps(node: tree.FullRoll, first: Phases, scope: Scope): Step[] {
  const steps: Step[] = [];
  const addStage = ({ chain, unique, adjustments, selections }: Phases): void => {
    if (chain) steps.push(compileChain(chain, node, scope));
    if (unique) steps.push(compileUnique(unique, node, scope));
    adjustments?.forEach((modifier) => steps.push(compileAdjustment(modifier, scope)));
    selections?.forEach((modifier) => steps.push(compileSelection(modifier, scope)));
  };
  addStage(first);
  node.stages?.map(phasesOf).forEach(addStage);
  if (node.targets?.length) steps.push(compileTests(node.targets, scope));
  if (first.criticals) steps.push(compileCriticals(first.criticals, scope));
  if (node.match) steps.push(compileMatch(node.match, scope));
  return steps;
}
