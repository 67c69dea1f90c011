// Everything between text and a result: what `DiceRoller`, `validate` and the optional entry points are built on.
import { checkKnownFunctions } from "../checks/knownFunctions";
import { checkWellFormed } from "../checks/wellFormed";
import { DiceError, invalidArgument } from "../errors";
import { overflowAsLimit, resolveLimits, type ChosenLimits, type Limits } from "../limits";
import { rollProblem } from "../messages/roll";
import { withHostFunctions, type Functions, type GivenFunctions } from "../rules/functions/find";
import { located } from "../syntax/mistakes/locate";
import { suggest } from "../syntax/mistakes/suggest";
import { checkedText, parseText } from "../syntax/parse";
import type { Dialect } from "../syntax/session";
import type { DiceNode } from "../syntax/tree";
import { Cache } from "./cache";
import { Walk } from "./evaluate/walk";
import { withDefinitions, type Definitions } from "./hostDefinitions";
import { prepared, type Prepared } from "./plan";
import type { Roll } from "./rollTypes";
import type { DiceSource, Host, Run } from "./run";
import type { AnyVariables } from "./scope";
import { compileTotal, type Total } from "./totals/compile";
import { tryRolling } from "./trial";

/** How text is read. */
export interface ParseOptions {
  /** Another roller's notation, from `dicewright/dialects`. */
  dialect?: Dialect;
  limits?: ChosenLimits;
  /** Named rolls that notation may call. A later one replaces an earlier one of its name. */
  definitions?: Definitions;
}

export interface EngineOptions extends ParseOptions {
  /** Functions that notation may call, beside the built-in ones. */
  functions?: GivenFunctions;
}

/** Work left for several rolls that share one budget. */
export interface Budget {
  stepsLeft: number;
}

/** A tree that is ready to roll. */
export interface Formula extends Prepared {
  /** What it was parsed from, for errors to point into. */
  text?: string;
  compiled?: Total;
}

/** Throws what is wrong with a formula. */
export type Verify = (formula: Formula, engine: Engine, variables?: AnyVariables) => void;

// Many programs make a roller for each roll. Those with nothing to set them apart share their work.
const sharedCache = /*#__PURE__*/ new Cache<Formula>();
let idleRun: Run | undefined;

const walk = (formula: Formula, run: Run): Roll => run.evaluate(formula.tree);

/** Even a first total is compiled, since the walk would hold an object for each die of a huge sum. */
const sum = (formula: Formula, run: Run): number => (formula.compiled ??= compileTotal(formula))(run);

export class Engine implements Host {
  limits: Limits;
  readonly dialect: Dialect | undefined;
  readonly functions: Functions;
  private readonly cache: Cache<Formula>;

  constructor(options?: EngineOptions | null) {
    const { dialect, functions, definitions, limits } = options ?? {};
    if (dialect != null && typeof dialect.name !== "string") throw invalidArgument(rollProblem("notADialect"));
    this.limits = resolveLimits(limits);
    this.dialect = dialect ?? undefined;
    this.functions = withDefinitions(withHostFunctions(functions), definitions, this.limits);
    this.cache = dialect || functions || definitions || limits ? new Cache() : sharedCache;
  }

  /** Gives a tree that is the caller's to keep. */
  parse(text: string): DiceNode {
    try {
      return parseText(text, this);
    } catch (error) {
      throw this.explained(error, checkedText(text));
    }
  }

  /** The formula of `text`, which is shared and must not be changed. Its errors have no suggestion yet. */
  prepare(text: string): Formula {
    const formula = this.cache.get(text);
    if (!formula) return this.prepareNew(text);
    formula.plans ??= new Map();
    return formula;
  }

  private prepareNew(text: string): Formula {
    const tree = parseText(text, this);
    try {
      if (/[(（]/.test(text)) checkKnownFunctions(tree, this.functions);
    } catch (error) {
      throw located(error, tree, text, this);
    }
    const formula = { tree, plans: undefined, text, compiled: undefined };
    this.cache.add(text, formula);
    return formula;
  }

  /** The formula of a tree from outside. */
  prepareTree(tree: unknown): Formula {
    checkWellFormed(tree, this.limits, this.functions);
    return prepared(tree);
  }

  roll(what: string | Formula, source: DiceSource, variables?: AnyVariables, budget?: Budget): Roll {
    return this.execute(walk, what, source, variables, budget);
  }

  /** The same as the `value` of `roll`, but faster. */
  total(what: string | Formula, source: DiceSource, variables?: AnyVariables, budget?: Budget): number {
    return this.execute(sum, what, source, variables, budget);
  }

  private execute<Result>(
    use: (formula: Formula, run: Run) => Result,
    what: string | Formula,
    source: DiceSource,
    variables?: AnyVariables,
    budget?: Budget,
  ): Result {
    // A random or host function that rolls finds no idle run, and so gets one of its own.
    const run = idleRun ?? new Walk();
    idleRun = undefined;
    let formula: Formula | undefined;
    try {
      formula = typeof what === "string" ? this.prepare(what) : what;
      run.begin(this, formula.plans, variables, source);
      if (budget) run.stepsLeft = budget.stepsLeft;
      const result = use(formula, run);
      run.variables = run.foldedKeys = undefined;
      idleRun = run;
      return result;
    } catch (error) {
      throw this.explained(error, formula ?? what, variables);
    } finally {
      if (budget && formula) budget.stepsLeft = run.stepsLeft;
    }
  }

  /** Gives an error its span, and a suggestion that passes `verify`, if it came of text. */
  explained(thrown: unknown, what: string | Formula, variables?: AnyVariables, verify: Verify = tryRolling): unknown {
    const { text, tree } = typeof what === "string" ? { text: what, tree: undefined } : what;
    if (text === undefined) return overflowAsLimit(thrown, this.limits);
    const error = tree ? located(thrown, tree, text, this) : thrown;
    if (!(error instanceof DiceError) || !text || error.input !== text) return error;
    suggest(error, text, Object.keys(variables ?? {}), (candidate) => {
      const formula = this.prepare(candidate);
      try {
        verify(formula, this, variables);
      } catch (fault) {
        throw located(fault, formula.tree, candidate, this);
      }
    });
    return error;
  }
}
