// The `var`s for dice that another roller rolls sooner than native notation would, or uses twice. Dicelette's
// `1 < 1d6 < 5` is `var _middle = 1d6; all(1<<@_middle, @_middle<<5)`.
import { binding, program } from "../../syntax/build/expressions";
import type { Binding, DiceNode, VariableExpression } from "../../syntax/tree";

export class Bindings {
  private readonly bindings: Binding[] = [];
  private readonly stem: string;

  /** The names are `_stem`, `_stem2` and so on. The underscore keeps them apart from the host's variables. */
  constructor(stem: string) {
    this.stem = stem;
  }

  /** Adds a `var` that rolls `expr`, and gives a variable for its value. */
  bind(expr: DiceNode): VariableExpression {
    const { length } = this.bindings;
    const name = `_${this.stem}${length ? length + 1 : ""}`;
    this.bindings.push(binding(name, expr, false));
    return { type: "variable", name };
  }

  /** `result`, after the `var`s if there are any. */
  around(result: DiceNode): DiceNode {
    const [first, ...rest] = this.bindings;
    return first ? program(first, rest, result) : result;
  }
}
