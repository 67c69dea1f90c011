// The exact distribution of a tree, by the method that suits each node.
import type { Engine } from "../roller/engine";
import { hasVariableTerm, isPooled, withVariablesWrittenOut } from "../roller/oneMember";
import { Run } from "../roller/run";
import { withVariable, type Variables } from "../roller/variables";
import type { DiceNode } from "../syntax/tree";
import type { Context } from "./context";
import { diceOdds } from "./dice";
import { callOdds, checkOdds, ifOdds, operationsOdds, programOdds } from "./expressions";
import { groupOdds, repeatOdds } from "./groups";
import { listedOdds } from "./listing";
import { Masses } from "./masses";
import { pooledOdds } from "./pooledGroup";
import { NoMethod, SLOW_STEP, type Work } from "./work";

/** Spends the odds' budget in place of a roll's, and has no dice to draw. */
class DicelessRun extends Run {
  private readonly work: Work;

  constructor(work: Work) {
    super();
    this.work = work;
  }

  override spend(steps: number): void {
    this.work.spend(steps * 2 * SLOW_STEP);
  }

  override draw(): never {
    throw new NoMethod();
  }
}

class Calculation implements Context {
  readonly engine: Engine;
  readonly work: Work;
  readonly run: Run;
  /** The odds of nodes that read no variable, which `var` would otherwise work out again for each of its values. */
  private readonly known = new WeakMap<DiceNode, Masses>();
  private variablesRead = 0;

  constructor(engine: Engine, work: Work, variables: Variables | undefined) {
    this.engine = engine;
    this.work = work;
    this.run = Object.assign(new DicelessRun(work), { limits: engine.limits, variables });
  }

  oddsOf(node: DiceNode): Masses {
    this.work.spend(6 * SLOW_STEP);
    let odds = this.known.get(node);
    if (odds) return odds;
    const { variablesRead, run } = this;
    const { bound, depth } = run;
    try {
      odds = this.byMethod(node);
    } catch (error) {
      if (!(error instanceof NoMethod)) throw error;
      this.work.spend(200 * SLOW_STEP);
      Object.assign(run, { bound, depth, list: undefined });
      odds = listedOdds(node, this);
      if (bound) this.variablesRead++;
    }
    if (this.variablesRead === variablesRead && node.type !== "number") this.known.set(node, odds);
    return odds;
  }

  private byMethod(node: DiceNode): Masses {
    switch (node.type) {
      case "number":
        return Masses.point(this.work, +node.value + 0);
      case "die":
        if (node.die.type === "faces" && node.die.faces.some(({ type }) => type === "spread")) this.variablesRead++;
        return diceOdds(node, this);
      case "expression":
      case "diceExpression":
        return operationsOdds(node, this);
      case "negate":
        return this.oddsOf(node.expr).map((value) => 0 - value);
      case "mathfunction":
      case "call":
        return callOdds(node, this);
      case "inline":
        return this.oddsOf(node.expr);
      case "group":
        if (!isPooled(node)) return groupOdds(node, this);
        if (!hasVariableTerm(node)) return pooledOdds(node, this);
        this.variablesRead++;
        return this.oddsOf(withVariablesWrittenOut(node, this.run, this.engine));
      case "repeat":
        return repeatOdds(node, this);
      case "check":
        return checkOdds(node, this);
      case "variable":
        this.variablesRead++;
        return withVariable(node, this.run, this.engine, (held) =>
          "total" in held ? Masses.point(this.work, held.total) : this.oddsOf(held.tree),
        );
      case "if":
        return ifOdds(node, this);
      case "program":
        return programOdds(node, this);
    }
  }
}

export function exactOdds(tree: DiceNode, engine: Engine, work: Work, variables?: Variables): Masses {
  return new Calculation(engine, work, variables).oddsOf(tree);
}
