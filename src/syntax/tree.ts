// The parse tree: plain JSON, with the names and shapes of dice-roller-parser wherever that has them.

export type DiceGroupMathOperation = "+" | "-";
export type MathOperation = DiceGroupMathOperation | "*" | "/" | "%" | "**";
export type MathFunction = "floor" | "ceil" | "round" | "abs";
/** As in Roll20, `>` is "at least" and `<` "at most". `>>` and `<<` are strict, and `<>` is "not equal". */
export type CompareOperation = ">" | "<" | "=" | ">>" | "<<" | "<>";
/** Null is the default: keep the highest, drop the lowest. */
export type HighLowType = "h" | "l" | null;

/** Any part of a tree that has a value. `parse` returns one. */
export type DiceNode =
  | NumberType
  | FullRoll
  | MathExpression
  | RollExpressionType
  | NegateExpression
  | MathFunctionExpression
  | CallExpression
  | InlineExpression
  | GroupedRoll
  | RepeatedRoll
  | CheckExpression
  | VariableExpression
  | IfExpression
  | ProgramExpression;

/** Any object in a tree. */
export type TreePart = DiceNode | Sides | Face | Modifier | TargetMod | MathType | Binding;

export type ParsedObjectType = TreePart["type"];

export interface ParsedType {
  type: ParsedObjectType;
}

/** What every node with a value has. */
export interface RootType extends ParsedType {
  /** True on the root, absent elsewhere. */
  root?: boolean;
  /** The comment if there is one, else the labels joined with spaces. */
  label?: string;
  /** The node's `[labels]`, as typed. */
  labels?: string[];
  /** The text after the formula, on the root. */
  comment?: string;
}

export interface NumberType extends RootType {
  type: "number";
  value: number;
  /** A result that is text, such as `"hit"`. Its `value` is 0. */
  text?: string;
}

/** `head`, then each of `ops` from left to right. */
export interface MathExpression extends RootType {
  type: "expression";
  head: DiceNode;
  ops: MathType[];
}

/** A sum that starts with dice and is a member of a group. */
export interface RollExpressionType extends RootType {
  type: "diceExpression";
  head: DiceNode;
  ops: MathType<DiceNode, DiceGroupMathOperation>[];
}

export interface MathType<TailType = DiceNode, OpValues = MathOperation> extends ParsedType {
  type: "math";
  op: OpValues;
  tail: TailType;
}

/** `-1d4`. A negative number is just a number. */
export interface NegateExpression extends RootType {
  type: "negate";
  expr: DiceNode;
}

export interface MathFunctionExpression extends RootType {
  type: "mathfunction";
  op: MathFunction;
  expr: DiceNode;
}

/** Any other function, built in or the host's. Only those that return a list take modifiers. */
export interface CallExpression extends ModGroupedRoll {
  type: "call";
  name: string;
  args: DiceNode[];
}

/** `[[expr]]` */
export interface InlineExpression extends RootType {
  type: "inline";
  expr: DiceNode;
}

/** `1d20+5>=15`: 1 or 0. */
export interface CheckExpression extends RootType {
  type: "check";
  left: DiceNode;
  mod: CompareOperation;
  right: DiceNode;
}

/** `@name`, or `@a.dotted.name` */
export interface VariableExpression extends RootType {
  type: "variable";
  name: string;
}

/** `if condition then yes else no` */
export interface IfExpression extends RootType {
  type: "if";
  condition: DiceNode;
  yes: DiceNode;
  no: DiceNode;
}

/** `var x = 1d6; expr` */
export interface ProgramExpression extends RootType {
  type: "program";
  bindings: Binding[];
  expr: DiceNode;
}

export interface Binding extends ParsedType {
  type: "var";
  name: string;
  expr: DiceNode;
  /** Rolled again at each use. */
  lazy?: boolean;
  /** On a named roll, `var hit(bonus) = …`, whose `expr` is rolled afresh at each call. */
  parameters?: Parameter[];
}

export interface Parameter {
  name: string;
  /** Rolled when a call leaves the argument out. */
  default?: DiceNode;
}

/** What takes a group's modifiers. */
export interface ModGroupedRoll extends RootType {
  mods?: GroupModifier[];
  match?: MatchModType;
}

/** `{a, b}` */
export interface GroupedRoll extends ModGroupedRoll {
  type: "group";
  rolls: DiceNode[];
  /** Separate rolls, written `a; b`. They take no modifiers. */
  separate?: boolean;
  /** On a result of several parts, `{hits: …, outcome: …}`, the name of each of `rolls`. It takes no modifiers. */
  names?: string[];
}

/** `{expr...count}` or `count#expr` */
export interface RepeatedRoll extends ModGroupedRoll {
  type: "repeat";
  count: DiceNode;
  expr: DiceNode;
}

export interface DiceRoll extends RootType {
  type: "die";
  die: Sides;
  count: DiceNode;
}

/** A dice term. `mods` run first, then each of `stages`, then `targets`, `match` and `sort`. */
export interface FullRoll extends DiceRoll {
  mods: (PoolModifier | CriticalMod)[];
  /** One list for each pair of parentheses in `((8d4kh4)!)kh3`. */
  stages?: PoolModifier[][];
  targets?: SuccessFailureModType[];
  match?: MatchModType;
  sort?: SortRollType;
  /**
   * `±(@n)d6`: the sides are rolled before the count, both round away from zero, and a negative count negates the total.
   */
  signed?: boolean;
}

export type Sides = Operand | FateExpr | FacesExpr;

export interface FateExpr extends ParsedType {
  type: "fate";
}

/** `d{4,7,19}` or `d{heads,tails}` */
export interface FacesExpr extends ParsedType {
  type: "faces";
  faces: Face[];
  /** One for each face. Absent when all are 1. */
  weights?: number[];
  /** Evaluated again for each draw. */
  lazy?: boolean;
}

export type Face = DiceNode | TextFace | SpreadFaces;

export interface TextFace extends ParsedType {
  type: "text";
  text: string;
}

/** `...list`: a face for each item. */
export interface SpreadFaces extends ParsedType {
  type: "spread";
  expr: DiceNode;
}

/** Sides, or the number in a compare point. */
export type Operand = DiceNode | LazyExpr;

/** `~(expr)`: evaluated at each use, not once for the term. */
export interface LazyExpr extends ParsedType {
  type: "lazy";
  expr: DiceNode;
}

export type Modifier = PoolModifier | CriticalMod | SuccessFailureModType | MatchModType | SortRollType;
/** The modifiers that change which dice there are, or what they show. */
export type PoolModifier =
  | ReRollMod
  | UniqueMod
  | ReplaceMod
  | ClampMod
  | KeepDropModType
  | KeepDropWhereMod
  | KeepDropOfAllMod
  | PickMod
  | ScoreMod;
export type GroupModifier =
  KeepDropModType | KeepDropWhereMod | KeepDropOfAllMod | KeepDropPickedMod | SuccessFailureModType;

/** A compare point. A null `mod` is a bare number, which means "equal". */
export interface TargetMod extends ParsedType {
  type: "target";
  mod: CompareOperation | null;
  value: Operand;
}

export interface ReRollMod extends ParsedType {
  type: "explode" | "compound" | "penetrate" | "reroll" | "rerollOnce";
  /** Null is the top face for an explosion and the bottom face for a reroll. */
  target: TargetMod | null;
  /** The most explosions for one starting die: 1 for `!o`. */
  limit?: number;
  /** On "compound", for `!!p`. */
  penetrating?: boolean;
}

export interface UniqueMod extends ParsedType {
  type: "unique";
  /** `uo`: a repeat is rerolled only once. */
  once?: boolean;
  /** With `expr`, for `uw>4`: only a repeat that meets this compare point is rerolled. */
  mod?: CompareOperation | null;
  expr?: DiceNode;
}

/** `v1:6`: a die that meets the compare point shows `to`. */
export interface ReplaceMod extends ParsedType {
  type: "replace";
  mod: CompareOperation | null;
  expr: Operand;
  to: DiceNode;
}

export interface ClampMod extends ParsedType {
  type: "min" | "max";
  expr: DiceNode;
}

export interface KeepDropModType extends ParsedType {
  type: "keep" | "drop";
  highlow: HighLowType;
  expr: DiceNode;
}

export interface KeepDropWhereMod extends ParsedType {
  type: "keepWhere" | "dropWhere";
  mod: CompareOperation | null;
  expr: Operand;
}

/** `kah3`: ranks all the dice, even those already dropped. */
export interface KeepDropOfAllMod extends ParsedType {
  type: "keepOfAll" | "dropOfAll";
  highlow: "h" | "l";
  expr: DiceNode;
}

/** Picks the dice that meet a compare point, or with "h" and "l" that many of the highest or lowest. */
export interface Selector {
  mod: CompareOperation | "h" | "l" | null;
  expr: DiceNode;
}

/** Works on the dice that any of its `selectors` picks. */
export type PickMod = KeepDropPickedMod | RollPickedMod;

/** `kw{h1,l1}` */
export interface KeepDropPickedMod extends ParsedType {
  type: "keepPicked" | "dropPicked";
  selectors: Selector[];
  /** Every other modifier of a group has one. */
  expr?: undefined;
}

/** `!w{>5}#2` or `row{l1}` */
export interface RollPickedMod extends ParsedType {
  type: "explodePicked" | "rerollPicked";
  /** With none, it picks the dice on their top face. */
  selectors: Selector[];
  /** Whether the new dice are left as they fall. */
  once?: boolean;
  /** The most new dice for the whole term. */
  cap?: DiceNode;
}

/** `score{cs>5}`: sets what each die adds to the total, and leaves its face alone. The methods are Foundry's. */
export interface ScoreMod extends ParsedType {
  type: "score";
  method: "min" | "max" | "cs" | "cf" | "even" | "odd" | "df" | "sf";
  mod: CompareOperation | null;
  expr: DiceNode | null;
}

export interface SuccessFailureModType extends ParsedType {
  type: "success" | "failure";
  mod: CompareOperation | null;
  expr: Operand;
  /** On "failure", for `fe<2`: a die that is a success does not fail too. */
  unlessSuccess?: boolean;
}

export interface CriticalMod extends ParsedType {
  type: "crit" | "critfail";
  mod: CompareOperation | null;
  /** Null is the top face for "crit" and the bottom face for "critfail". */
  expr: Operand | null;
}

export interface MatchModType extends ParsedType {
  type: "match";
  min: DiceNode;
  /** Whether the term's value is the number of matches. */
  count: boolean;
  mod?: CompareOperation;
  expr?: Operand;
}

export interface SortRollType extends ParsedType {
  type: "sort";
  asc: boolean;
}

// The remaining names of dice-roller-parser.
export type SuccessFailureCritModType = SuccessFailureModType | CriticalMod;
export type AnyRoll = DiceNode;
export type Expression = DiceNode;
export type RollExpr = DiceNode;
export type RollExpression = DiceNode;
export type RollOrExpression = DiceNode;
