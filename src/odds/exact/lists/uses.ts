// Finds what the uses of a variable demand of it. In `var p = dice(9d6); ({@p}>5) + max(@p)`, they demand of `@p` its
// number of successes and its highest item.
//
// The search starts with what is demanded of the body, usually its total, and each node turns the demand on itself into
// demands on its children. Those that reach the variable are collected. To demand more than is needed is always safe,
// and only slower, so whatever is not understood demands the whole list.
import type { Result } from "../../../roller/scope";
import { wantsList } from "../../../rules/functions/call";
import { findFunction } from "../../../rules/functions/find";
import { SCORE, SELECT } from "../../../rules/modifiers/kind";
import { inPhase } from "../../../rules/modifiers/order";
import { makeRule, operandsOf, type Rule, type RuleNumbers } from "../../../rules/rule";
import { childrenOf } from "../../../syntax/children";
import { hasNamedParts, isPooled, isTested, partsOf, termsOf } from "../../../syntax/shape";
import type * as tree from "../../../syntax/tree";
import type { DiceNode } from "../../../syntax/tree";
import type { Context } from "../context";
import { isPartReference } from "../../outline";
import { liftedDefinitionOf, type LiftedDefinition } from "../definitions/LiftedRoll";
import { demandedParts } from "../definitions/parts";
import { SLOW_STEP } from "../work";
import { demandOfArgument } from "./arguments";
import {
  asking,
  distinct,
  EVERY_PART,
  ITEMS,
  partCalled,
  SEQUENCE,
  SUM,
  stageOf,
  through,
  TOTAL,
  withoutList,
  type Demand,
} from "./demand";
import { Extremes } from "./extremes";
import { matches, ofScores } from "./questions";

/** The variables that were bound on the way down, each with its demands so far. One whose value is known has none. */
type OpenVariables = ReadonlyMap<string, Demand[] | undefined>;

const READS_ORDER = /^(index|take|drop|set|insert)$/i;

class DemandFinder {
  readonly lists = new Set<DiceNode>();
  private readonly context: Context;
  private readonly extremes: Extremes;

  constructor(context: Context) {
    this.context = context;
    this.extremes = new Extremes(context.engine.functions);
  }

  visit(node: DiceNode, demand: Demand, open: OpenVariables): void {
    const { dependencies, work } = this.context;
    work.spend((3 + demand.stages.length) * SLOW_STEP);
    if (!dependencies.readBy(node).names.some((name) => open.get(name))) return;
    if (demand !== TOTAL) this.lists.add(node);
    if (isPartReference(node)) return void open.get(node.whole)?.push(partCalled(node.part));
    if (node.type === "variable") return void open.get(node.name)?.push(demand);
    if (node.type === "program") return this.visitProgram(node, 0, demand, open);
    if (this.readsNestedLists(node)) {
      for (const name of dependencies.readBy(node).names) open.get(name)?.push(SEQUENCE, TOTAL);
      return;
    }
    const special = this.demandsOnChildren(node, demand, open);
    const children = childrenOf(node);
    if (node.type === "group" && isPooled(node)) children.splice(0, 1, ...termsOf(children[0]));
    for (const child of children) for (const each of special.get(child) ?? [TOTAL]) this.visit(child, each, open);
  }

  /** `dice(1d6+sort(@p))` takes the items of the list inside it. In `dice((@n)d6)` the variable is only a count. */
  private readsNestedLists(node: DiceNode): boolean {
    if (node.type !== "call" || findFunction(node, this.context.engine.functions).parameters[0] !== "dice")
      return false;
    const [arg] = node.args;
    const callsNamedRoll = partsOf(arg).some((part) => liftedDefinitionOf(part, this.context.engine.functions));
    return (
      arg.type !== "variable" &&
      (callsNamedRoll || !termsOf(arg).every(({ type }) => type === "die" || type === "number"))
    );
  }

  /** The demands on those children that are not simply used as numbers. */
  private demandsOnChildren(node: DiceNode, demand: Demand, open: OpenVariables): Map<DiceNode, Demand[]> {
    const each = (children: DiceNode[], ...demands: Demand[]): Map<DiceNode, Demand[]> =>
      new Map(children.map((child) => [child, demands]));
    if (node.type === "if") return each([node.yes, node.no], demand);
    if (node.type === "inline") return each([node.expr], withoutList(demand));
    if (hasNamedParts(node)) {
      const demanded = demandedParts(node, demand, this.context.outline);
      this.context.work.spend(partsOf(node).length * 4 * SLOW_STEP);
      return each(node.rolls.filter((part) => !demanded.includes(part)));
    }
    if (node.type === "call") {
      const definition = liftedDefinitionOf(node, this.context.engine.functions);
      return definition
        ? this.demandsOfBody(node, definition, demand, open)
        : this.demandsOnArguments(node, demand, open);
    }
    if (node.type === "die" && node.die.type === "faces") {
      const spreads = node.die.faces.flatMap((face) => (face.type === "spread" ? face.expr : []));
      return each(spreads, ITEMS, TOTAL);
    }
    if (node.type !== "group" || !isPooled(node)) return each([]);
    const [member] = node.rolls;
    const ties = demand === TOTAL ? this.extremes.demandOf(node, (name) => open.get(name)) : undefined;
    if (member.type === "variable") return each([member], ties ?? this.beforeModifiers(node, demand, open));
    const variables = termsOf(member).filter(({ type }) => type === "variable");
    return each(variables, SUM, TOTAL);
  }

  /** An argument is asked whatever the body of the named roll asks of its parameter. */
  private demandsOfBody(
    call: tree.CallExpression,
    definition: LiftedDefinition,
    demand: Demand,
    open: OpenVariables,
  ): Map<DiceNode, Demand[]> {
    const { parameters, body, isRecursive } = definition;
    const { outline, run } = this.context;
    if (isRecursive) {
      // Following the body would lead back here for ever, so all is demanded that the roll could possibly need.
      this.context.work.spend(outline.parts.length * SLOW_STEP);
      const readsOrder = outline.parts.some((part) => part.type === "call" && READS_ORDER.test(part.name));
      return new Map(call.args.map((arg) => [arg, [readsOrder ? SEQUENCE : ITEMS, TOTAL, EVERY_PART]]));
    }
    const results = call.args.map((arg) => this.known(arg, open));
    const demands = results.map((result): Demand[] | undefined => (result ? undefined : []));
    const restore = run.checkpoint();
    run.bound = new Map(parameters.flatMap(({ name }, index) => (results[index] ? [[name, results[index]]] : [])));
    run.withNoReadings(() =>
      this.visit(body, demand, new Map(parameters.map(({ name }, index) => [name, demands[index]]))),
    );
    restore();
    return new Map(call.args.map((arg, index) => [arg, demands[index]?.length ? distinct(demands[index]) : [TOTAL]]));
  }

  private demandsOnArguments(node: tree.CallExpression, demand: Demand, open: OpenVariables): Map<DiceNode, Demand[]> {
    const found = findFunction(node, this.context.engine.functions);
    const { args } = node;
    const ofResult = this.beforeModifiers(node, demand, open);
    const known = (index: number): Result | undefined => this.known(args[index], open);
    const lists = args.flatMap((arg, index): [DiceNode, Demand[]][] =>
      wantsList(found, index, args.length) ? [[arg, [demandOfArgument(node.name, index, ofResult, known)]]] : [],
    );
    return new Map(lists);
  }

  /** What `demand` asks of the items that a group's modifiers are given. */
  private beforeModifiers(node: tree.ModGroupedRoll & DiceNode, demand: Demand, open: OpenVariables): Demand {
    const stages = inPhase(node.mods, SELECT).map((modifier) => stageOf(this.ruleOf(modifier, open)));
    if (demand === TOTAL && node.match?.count) {
      const rule = this.ruleOf(node.match, open);
      return through(stages, rule ? asking(matches(rule)) : ITEMS);
    }
    if (!isTested(node)) return through(stages, demand);
    const rules = inPhase(node.mods, SCORE).map((modifier) => this.ruleOf(modifier, open));
    if (!demand.stages.length && demand.question.isPiecewise && rules.every((rule) => !!rule)) {
      return through(stages, asking(ofScores(rules, demand.question)));
    }
    return through([...stages, { type: "other" }], demand);
  }

  private ruleOf(modifier: tree.Modifier, open: OpenVariables): Rule | undefined {
    const operands = operandsOf(modifier);
    const values = operands.map((each) => (each && each.type !== "lazy" ? this.known(each, open)?.total : undefined));
    if (operands.some((each, index) => each && values[index] === undefined)) return undefined;
    return makeRule(modifier, values as RuleNumbers);
  }

  /** A node's result, if it is the same wherever the roll goes from here. */
  private known(node: DiceNode, open: OpenVariables): Result | undefined {
    const { dependencies, run } = this.context;
    const reads = dependencies.readBy(node);
    if (reads.rollsDice || reads.callsHost || reads.names.some((name) => open.get(name))) return undefined;
    return run.attempt(node, true);
  }

  /** An inner variable passes what is demanded of it on to its own expression, which may read ours. */
  private visitProgram(node: tree.ProgramExpression, index: number, demand: Demand, open: OpenVariables): void {
    if (index === node.bindings.length) return this.visit(node.expr, demand, open);
    const { name, expr, lazy } = node.bindings[index];
    const result = lazy ? undefined : this.known(expr, open);
    const demands: Demand[] = [];
    this.context.work.spend(open.size * SLOW_STEP);
    if (!lazy) this.extremes.bind(demands, expr, (other) => open.get(other));
    const inner = new Map(open).set(name, result ? undefined : demands);
    const visitRest = (): void => this.visitProgram(node, index + 1, demand, inner);
    if (result) return this.context.run.binding(name, result, visitRest);
    visitRest();
    for (const each of demands.length ? distinct(demands) : [TOTAL]) this.visit(expr, each, open);
  }
}

export interface Usage {
  demands: Demand[];
  /** The nodes that read the variable and are used as lists, not as numbers. */
  lists: Set<DiceNode>;
}

/** How `body` uses the variable `name`, when `demands` are made of `body` itself. */
export function usageOf(name: string, body: DiceNode, demands: Demand[], context: Context): Usage {
  const found: Demand[] = [];
  const uses = new DemandFinder(context);
  for (const demand of demands) uses.visit(body, demand, new Map([[name, found]]));
  return { demands: found.length ? distinct(found) : [TOTAL], lists: uses.lists };
}
