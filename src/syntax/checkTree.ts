// People store trees as JSON, so a tree from outside is checked before anything reads it.
import { invalidArgument } from "../errors";
import { limitError, overflowAsLimit, type Limits } from "../limits";
import { NAME } from "./shape";
import type { DiceNode, ParsedObjectType } from "./tree";

/** A test of a plain value; the types that a child may have; or, in an array, what each item must be. */
type Field = ((value: unknown) => boolean) | string | [Field];

/** One level of brackets can hold this many levels of tree: a group, a check, a sum, a product and so on. */
const PARTS_PER_LEVEL = 16;

const NODE =
  "number die expression diceExpression negate mathfunction call inline group repeat check variable if program";
const OPERAND = `${NODE} lazy`;
const SELECTION = "keep drop keepWhere dropWhere";
const POOL = `${SELECTION} explode compound penetrate reroll rerollOnce unique replace min max`;

const matching = (pattern: RegExp) => (value: unknown) => typeof value === "string" && pattern.test(value);
const isText = (value: unknown): boolean => typeof value === "string";
const isAmount = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

/** A field name that ends in `?` may be null or absent, and one that ends in `+` is a list with something in it. */
function makeShapes(): Record<ParsedObjectType, Record<string, Field>> {
  const comparison = matching(/^(=|>>?|<[<>]?)$/);
  const name = matching(/^[^}｝]+$/);
  const unary = { expr: NODE };
  const chain = { head: NODE, ops: ["math"] as Field };
  const grouped = { "mods?": [`${SELECTION} success failure`] as Field, "match?": "match" };
  const point = { "mod?": comparison, expr: OPERAND };
  const optionalPoint = { "mod?": comparison, "expr?": OPERAND };
  const again = { "target?": "target", "limit?": Number.isSafeInteger };
  const keep = { "highlow?": matching(/^[hl]$/), expr: NODE };
  // prettier-ignore
  return {
    // dice-roller-parser stores the sides of `d%` as text.
    number: { value: (value) => Number.isFinite(value) || value === "100" },
    die: {
      die: `${OPERAND} fate faces`, count: NODE, "mods?": [`${POOL} crit critfail`], "stages?": [[POOL]],
      "targets?": ["success failure"], "match?": "match", "sort?": "sort",
    },
    expression: chain, diceExpression: chain, math: { op: matching(/^([-+/%]|\*\*?)$/), tail: NODE },
    negate: unary, inline: unary, lazy: unary, spread: unary, min: unary, max: unary,
    mathfunction: { op: matching(/^(floor|ceil|round|abs)$/), expr: NODE },
    call: { name: matching(NAME), args: [NODE], ...grouped },
    group: { "rolls+": [NODE], ...grouped },
    repeat: { count: NODE, expr: NODE, ...grouped },
    check: { left: NODE, mod: comparison, right: NODE },
    variable: { name }, var: { name, expr: NODE },
    if: { condition: NODE, yes: NODE, no: NODE },
    program: { "bindings+": ["var"], expr: NODE },
    faces: { "faces+": [`${NODE} text spread`], "weights?": [isAmount] }, text: { text: isText },
    fate: {}, unique: {}, sort: {},
    target: { "mod?": comparison, value: OPERAND },
    explode: again, compound: again, penetrate: again, reroll: again, rerollOnce: again,
    keep, drop: keep, keepWhere: point, dropWhere: point, success: point, failure: point,
    crit: optionalPoint, critfail: optionalPoint,
    replace: { ...point, to: NODE },
    match: { min: NODE, ...optionalPoint },
  };
}

const COMMON: Record<string, Field> = {
  "label?": isText,
  "comment?": isText,
  "labels?": [isText],
  "version?": (version) => version === 1,
};

let shapes: Record<string, [string, Field][]> | undefined;

/** Throws a `DiceError` unless `tree` is a well-formed tree of a size that text within `limits` could give. */
export function checkTree(tree: unknown, limits: Limits): asserts tree is DiceNode {
  const fieldsOf = (shapes ??= Object.fromEntries(
    Object.entries(makeShapes()).map(([type, shape]) => [type, Object.entries({ ...COMMON, ...shape })]),
  ));
  const path = ["tree"];
  let partsLeft = limits.maxLength * 4;

  function fits(value: unknown, field: Field): boolean {
    if (typeof field === "function") return field(value);
    if (typeof field !== "string")
      return Array.isArray(value) && Array.from(value).every((item) => fits(item, field[0]));
    const part = value as Record<string, unknown> | null | undefined;
    const type = part?.type;
    if (typeof type !== "string" || !Object.hasOwn(fieldsOf, type) || !` ${field} `.includes(` ${type} `)) return false;
    if (path.length > (limits.maxDepth + 1) * PARTS_PER_LEVEL) throw limitError("maxDepth", limits);
    if (partsLeft-- < 0) throw limitError("maxLength", limits);
    return fieldsOf[type].every(([key, inner]) => {
      const name = key.replace(/\W/, "");
      const child = part?.[name];
      if (child == null && key.endsWith("?")) return true;
      path.push(name);
      return fits(child, inner) && !(key.endsWith("+") && !(child as unknown[]).length) && !!path.pop();
    });
  }

  try {
    if (!fits(tree, NODE)) throw invalidArgument(`This is not a dice tree: ${path.join(".")} is missing or wrong.`);
  } catch (error) {
    throw overflowAsLimit(error, limits);
  }
}
