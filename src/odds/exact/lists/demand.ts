// A demand is what a roll needs to know of a list: the stages that the list goes through, and the question that is
// asked at the end. `sum(take(2, sort(@p)))` demands of `@p` a sort, then a slice, then the sum. Lists that give the
// same answer to every demand are one case to the odds, so the less that is demanded, the fewer cases there are.
import type { Rule } from "../../../rules/rule";
import { items, nameOfRule, sum, type ListQuestion } from "./questions";

export type Stage =
  | { type: "sort" | "reverse" }
  /** A keep, drop or filter. */
  | { type: "select"; rule: Rule }
  /** `without`, of items that are known. */
  | { type: "without"; items: number[] }
  /** `index`, `take` or `drop`. */
  | { type: "slice"; skip: number; take: number }
  /** Any other change in which the order of the items plays no part. */
  | { type: "other" };

export interface Demand {
  stages: Stage[];
  question: ListQuestion;
  /** Set when what is wanted is one part of a result of several. */
  part?: string;
}

/** The stage for a rule that draws no dice. */
export function stageOf(rule: Rule | undefined): Stage {
  return rule && /^(keep|drop)(Where)?$/.test(rule.type) ? { type: "select", rule } : { type: "other" };
}

export function asking(question: ListQuestion): Demand {
  return { stages: [], question };
}

/** A node's value as a number. For a list that is usually its sum, but not under `mt`. */
export const TOTAL = /*#__PURE__*/ asking({ ...sum, name: "total" });
export const SUM = /*#__PURE__*/ asking(sum);
/** Every item, in any order. */
export const ITEMS = /*#__PURE__*/ asking(items);
/** Every item, in its place. Nothing more can be demanded, so this is always safe to demand. */
export const SEQUENCE = /*#__PURE__*/ asking({ ...items, name: "sequence" });

export const EVERY_PART: Demand = { ...SUM, part: "" };

export function partCalled(part: string): Demand {
  return { ...SUM, part };
}

/** What a demand asks of a result whose list is not passed on, as that of `[[…]]` is not. */
export function withoutList(demand: Demand): Demand {
  return demand.part === undefined ? TOTAL : demand;
}

export function wantsOnlyTotal(demands: Demand[]): boolean {
  return demands.every((demand) => demand === TOTAL);
}

/** What `demand` asks of a list that is yet to go through `stages`. */
export function through(stages: Stage[], demand: Demand): Demand {
  return { stages: [...stages, ...demand.stages], question: (demand === TOTAL ? SUM : demand).question };
}

/** Whether the order in which the items were rolled matters, as it does to `take` unless a `sort` came first. */
export function dependsOnOrder({ stages, question }: Demand): boolean {
  const deciding = stages.find(({ type }) => type === "sort" || type === "slice");
  return deciding ? deciding.type === "slice" : question === SEQUENCE.question;
}

function keyOfStage(stage: Stage): string {
  switch (stage.type) {
    case "select":
      return nameOfRule(stage.rule);
    case "without":
      return `without ${stage.items}`;
    case "slice":
      return `${stage.skip} ${stage.take}`;
    case "sort":
    case "reverse":
    case "other":
      return stage.type;
  }
}

export function keyOfDemand({ stages, question, part }: Demand): string {
  if (part !== undefined) return JSON.stringify(part);
  return [...stages.map(keyOfStage), question.name].join(">");
}

export function distinct(demands: Demand[]): Demand[] {
  return [...new Map(demands.map((demand) => [keyOfDemand(demand), demand])).values()];
}
