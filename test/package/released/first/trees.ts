// Every part of a tree, built by hand with only the fields that it needs.
import { DiceRoller, type RootType } from "dicewright";
import type * as Dice from "dicewright";

const one: Dice.NumberType = { type: "number", value: 1 };
const lazy: Dice.LazyExpr = { type: "lazy", expr: one };
const operand: Dice.Operand = lazy;
const mod: Dice.CompareOperation = ">";
const highlow: Dice.HighLowType = "h";

const target: Dice.TargetMod = { type: "target", mod, value: operand };
const explode: Dice.ReRollMod = { type: "explode", target };
const unique: Dice.UniqueMod = { type: "unique" };
const replace: Dice.ReplaceMod = { type: "replace", mod: null, expr: one, to: one };
const clamp: Dice.ClampMod = { type: "min", expr: one };
const keep: Dice.KeepDropModType = { type: "keep", highlow, expr: one };
const keepWhere: Dice.KeepDropWhereMod = { type: "keepWhere", mod, expr: one };
const success: Dice.SuccessFailureModType = { type: "success", mod, expr: one };
const critical: Dice.CriticalMod = { type: "crit", mod: null, expr: null };
const match: Dice.MatchModType = { type: "match", min: one, count: false };
const sort: Dice.SortRollType = { type: "sort", asc: true };
const poolMods: Dice.PoolModifier[] = [explode, unique, replace, clamp, keep, keepWhere];
const groupMods: Dice.GroupModifier[] = [keep, keepWhere, success];
const tests: Dice.SuccessFailureCritModType[] = [success, critical];
const modifiers: Dice.Modifier[] = [...poolMods, ...tests, match, sort];

const text: Dice.TextFace = { type: "text", text: "heads" };
const spread: Dice.SpreadFaces = { type: "spread", expr: one };
const faces: Dice.Face[] = [one, text, spread];
const custom: Dice.FacesExpr = { type: "faces", faces };
const fate: Dice.FateExpr = { type: "fate" };
const sides: Dice.Sides[] = [one, lazy, fate, custom, { ...custom, weights: [1, 2, 3], lazy: true }];
const bare: Dice.DiceRoll = { type: "die", count: one, die: fate };
const dice: Dice.FullRoll = { ...bare, mods: [...poolMods, critical] };
const staged: Dice.FullRoll = { ...dice, stages: [[{ ...explode, limit: 2 }]], targets: [success], match, sort };

const times: Dice.MathOperation = "*";
const plus: Dice.DiceGroupMathOperation = "+";
const floor: Dice.MathFunction = "floor";
const step: Dice.MathType = { type: "math", op: times, tail: one };
const product: Dice.MathExpression = { type: "expression", head: dice, ops: [step] };
const sum: Dice.RollExpressionType = { type: "diceExpression", head: dice, ops: [{ ...step, op: plus }] };
const negated: Dice.NegateExpression = { type: "negate", expr: one };
const rounded: Dice.MathFunctionExpression = { type: "mathfunction", op: floor, expr: product };
const call: Dice.CallExpression = { type: "call", name: "max", args: [one, dice] };
const inline: Dice.InlineExpression = { type: "inline", expr: sum };
const group: Dice.GroupedRoll = { type: "group", rolls: [dice, staged] };
const repeated: Dice.RepeatedRoll = { type: "repeat", count: one, expr: dice };
const variable: Dice.VariableExpression = { type: "variable", name: "x" };
const check: Dice.CheckExpression = { type: "check", left: variable, mod, right: one };
const choice: Dice.IfExpression = { type: "if", condition: check, yes: rounded, no: negated };
const binding: Dice.Binding = { type: "var", name: "x", expr: dice };
const program: Dice.ProgramExpression = { type: "program", bindings: [binding], expr: choice };

const nodes: Dice.DiceNode[] = [one, dice, product, sum, negated, rounded, call, inline, group, repeated, program];
export const parts: Dice.TreePart[] = [...nodes, ...sides, ...faces, ...modifiers, target, step, binding];
export const oldNames: (Dice.AnyRoll &
  Dice.Expression &
  Dice.RollExpr &
  Dice.RollExpression &
  Dice.RollOrExpression)[] = nodes;

const type: Dice.ParsedObjectType = "group";
export const anyPart: Dice.ParsedType = { type };
export const anyGroup: Dice.ModGroupedRoll = { type, mods: groupMods, match };
const root: RootType = { ...program, root: true, label: "fire", labels: ["fire"], comment: "Hot" };
export const total: number = new DiceRoller().rollParsed(root).value;

export const countOf = (node: Dice.DiceNode): number =>
  node.type === "die" && node.count.type === "number" ? node.count.value : 0;
