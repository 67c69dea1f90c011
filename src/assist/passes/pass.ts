// What a pass is given: one node, and what is known of the nodes inside it without rolling.
import { numberOf } from "../../rules/arithmetic";
import { knownDie, type Die } from "../../rules/die";
import type { Host } from "../../roller/run";
import type { Result } from "../../roller/scope";
import type { DiceNode, FullRoll, Operand } from "../../syntax/tree";

/** What is known of one node without rolling it. */
export interface Facts {
  /** What the node comes to, if that needs no dice. */
  result?: Result;
  /** False when it is certainly not a list. */
  mayBeList: boolean;
  /** The fewest steps that rolling it can take. */
  leastSteps: number;
}

/** The facts about every node visited so far, with the limits and the budget of work. */
export interface Analysis {
  host: Host;
  facts: Map<DiceNode, Facts>;
  spend(steps: number): void;
}

/** Throws a `DiceError` if the node could never be rolled. */
export type Pass = (node: DiceNode, analysis: Analysis) => void;

/** A node's value, if no dice decide it. */
export function knownTotal(node: Operand, { facts }: Analysis): number | undefined {
  if (node.type === "lazy") return undefined;
  return node.type === "number" ? numberOf(node) : facts.get(node)?.result?.total;
}

/** A term's die, if no dice decide its faces. */
export function knownDieOf(term: FullRoll, analysis: Analysis): Die | undefined {
  const valuesOf = (node: DiceNode, asList?: boolean): number[] | undefined => {
    const total = knownTotal(node, analysis);
    return (asList && analysis.facts.get(node)?.result?.list) || (total === undefined ? undefined : [total]);
  };
  return knownDie(term, valuesOf, analysis.host.limits);
}
