// The odds against the real roller, driven through every possible draw.
import fc from "fast-check";
import { validate } from "../../src";
import { join, mostly, pick, runs, some, upTo } from "../support/arbitraries";
import { expectSameAsRoller } from "../odds/everyDraw";
import { LIST_QUESTIONS, LIST_STAGES, pipeline } from "../odds/listPipelines";

const amount = mostly(upTo(1, 3), pick("0", "(1d2)"));
const point = join(pick(">", "<", "=", ">>", "<<", "<>"), amount);
const select = fc.oneof(
  join(pick("kh", "kl", "dh", "dl"), amount),
  join(pick("kh", "dl"), amount),
  join(pick("kw", "dw"), point),
  fc.oneof(join(pick("kw{h1,", "dw{l1,", "kw{1,"), pick("l1}", ">3}")), join(pick("kah", "dal", "dah"), amount)),
);
const score = mostly("", point, join(point, "f1"), join(pick("mt", "mt3"), mostly("", point)));
const die = join(
  amount,
  "d",
  mostly(
    pick("2", "3", "4"),
    pick("F", "(1d3)", "{1,1,-2}", "{0.5,2}", "{0.1,0.2,0.7}", "~(1d2)", "~{1d2,3}", "{1:2,5}", "{1d2,4}"),
  ),
);
const perDie = mostly(
  pick("ro1", "ro>2", "min2", "max2", "v1:3", "!o", "!!o", "!p#2", "!o>2ro1", "ro<~(1d2)", "!o>~(1d3)"),
  pick("!w{>2}#2", "row{<2}#1", "row{l1}", "!ow{}", "uo", "score{min2}", "score{cs>2}score{df}", "score{even}"),
);
const dice = join(die, score, some(fc.oneof(select, perDie), 0, 2));
const operator = pick("+", "+", "-", "*");
const group = fc.oneof(
  join("{", some(mostly(die, amount, dice), 2, 3, ","), "}", some(select, 0, 2), score),
  join(
    "{",
    mostly(die, dice),
    some(join(operator, mostly(die, amount, dice, pick("{1d2,2}kh1", "[[1d2]]"))), 0, 2),
    "}",
    some(select, 0, 2),
    score,
  ),
  join("{floor(", die, "/2)}", some(select, 0, 1), score),
  join("{", die, "...", amount, "}", some(select, 0, 1), score),
);
const term = fc.oneof(
  dice,
  dice,
  group,
  group,
  join("(", die, select, ")", fc.oneof(perDie, select), some(select, 0, 1)),
);
const finite = mostly(
  term,
  join("(", term, ")", pick("+", "-", "*", "/", "%", ">=", "<>"), "(", fc.oneof(die, amount), ")"),
  join(pick("abs(", "max(2,", "min(1d2,1d3,", "maximum(2#", "sum(2#", "index(0,2#"), term, ")"),
  join("var x = ", term, "; ", pick("@x*@x", "if @x>=2 then @x+1d2 else 1d3", "{@x+2d2}kh1", "var ~y = 1d2+@x; @y*@y")),
);
const name = pick("@a", "@b", "@c");
const use = fc.oneof(
  name,
  name,
  mostly(pick("1d2", "2"), pick("@A")),
  join("(", name, pick(">=", "="), fc.oneof(name, amount), ")"),
  join("(if ", name, ">=2 then ", name, " else 1d2)"),
  join(pick("max(", "{", "{1d2+"), name, ",", name).map((text) => text + (text[0] === "{" ? "}kh1" : ")")),
  join(pick("max(", "abs(", "(-", "sum(2#"), name, ")"),
  join("{", name, "+1d2}kh1"),
  join("(var ", pick("a", "c", "x"), " = ", fc.oneof(name, pick("1d2")), "; @c*", name, ")"),
  join(pick("length(dice(", "sum(dice(1d2+"), name, "))"),
);
const bound = pick("1d2", "1d3", "2#1d2", "1d2/3");
const programs = join(
  join("var a = ", bound),
  join("; var b = ", fc.oneof(bound, pick("@a", "@a+1d2", "(@a)d2"))),
  join("; var c = ", fc.oneof(bound, pick("@a*@b", "@b-1d2"))),
  "; ",
  use,
  some(join(operator, use), 0, 4),
);
const chain = pick(
  "!",
  "!!",
  "!p",
  "!!p",
  "r1",
  "!r1",
  "!!r1",
  "!ro1",
  "!pro1",
  "!3!!1",
  "!p>3",
  "u",
  "!!1r2",
  "r<~(1d2)",
);
const endlessDice = join(
  pick("1", "2", "2", "3"),
  pick("d3", "d4", "d3", "d4", "d~(1d2+1)"),
  score,
  chain,
  some(fc.oneof(select, pick("min2", "max3")), 0, 2),
);
const endless = mostly(
  endlessDice,
  join("{", endlessDice, pick("+1d2", "-1d2", ",1d3", "+1d2!", "-1d3!"), "}", select, score),
  join("(2d3", fc.oneof(select, pick("r1", "max2")), ")", chain, some(select, 0, 1)),
);

const pool = fc.oneof(
  join(mostly(upTo(2, 4), amount), "#", pick("1d3", "1d4", "2d2", "1d3/10", "1dF")),
  join("dice(", mostly(pick("3d3", "3d4", "4d3"), die), some(fc.oneof(select, perDie), 0, 2), ")"),
  pick(
    "{1d2,1d3,2,1d3}",
    "{3,1,2,2}",
    "({1,2,3}kl(1d3))",
    "(sort({3,1,2})>(1d3))",
    "dice(2d3+1d4-1)",
    "dice(3d2kh2+1d3)",
    "concat(2#1d2,dice(2d3))",
    "(if 1d2-1 then 2#1d3 else dice(3d2))",
  ),
);
const stage = fc.oneof(
  pick("sort($)", "sort($)", "reverse($)", "reverse(sort($))", "counts($)", "dice($)", "concat($,{2,3})"),
  pick("take(2,$)", "drop(1,$)", "take(1d2,$)", "without($,{1,2})", "without({1,2,3},$)", "insert(0,2,$)"),
  pick("without($,dice(2d3))", "without(dice(2d2+1d3),$)", "without($,{2,2,3})"),
  join("{$}", some(select, 1, 2)),
  join("{$}", point),
);
const question = fc.oneof(
  pick("$", "sum($)", "length($)", "max($)", "min($)", "straight($)", "all($)", "any($)", "index(0,$)", "index(1,$)"),
  pick("{$}mt2", "{$}mt2>2", "{$}>2f1", "{$}=(@n)", "{$+1d2}kh1", "1d{...$}"),
  join("{$}", point),
  join("{$}", point),
);
const asked = (list) =>
  fc.tuple(list, fc.array(stage, { maxLength: 2 }), question).map(([first, stages, last]) => {
    return `(${[...stages, last].reduce((inner, outer) => outer.replace("$", inner), first)})`;
  });
const derived = stage.map((outer) => outer.replace("$", "@p"));
const word = (condition) => join("(if ", condition, ">=2 then ", pick('"a"', "1d{a,c}", "1d2"), ' else "b")');
const askedOfPools = mostly(
  asked(pick("@p", "@p", "@q")),
  join("({", pick("@p", "@q"), "}", pick("=", "<<", ">"), pick("(max(@p))", "(min(@q))"), ")"),
);
const pools = mostly(
  join(
    join("var n = ", pick("2", "1d2"), "; var p = ", pool),
    join("; var q = ", fc.oneof(derived, pick("2#1d2", "dice(2d2)", "1d2")), "; "),
    fc.oneof(join(askedOfPools, some(join(pick("+10*", "*"), askedOfPools), 0, 2)), word(askedOfPools)),
  ),
  join("var n = 1d2; ", asked(pool)),
);
const anyPipeline = fc
  .tuple(fc.array(pick(...LIST_STAGES), { maxLength: 5 }), pick(...LIST_QUESTIONS))
  .map(([stages, last]) => pipeline(stages, last));
const pipelines = join(
  "var p = ",
  pick("5#1d3", "dice(5d3)", "dice(4d3s)", "{1d2,1d3,2,1d3,1d4}", "dice(2d3+2d2)", "dice(4d3dw1)", "dice(3d3!o)"),
  "; ",
  some(anyPipeline, 1, 3, "+100*"),
);
const endlessPools = join(
  "var n = 2; var p = ",
  pick(
    "dice(2d3!)",
    "dice(2d3!p)",
    "dice(2d3!!)",
    "dice(2d3!kh2)",
    "dice(2d3!dl1)",
    "dice(3d3r1)",
    "dice(2d4u)",
    "2#1d3!",
  ),
  "; ",
  asked(pick("@p")),
  operator,
  asked(pick("@p")),
);
const words = fc.oneof(
  join("var w = ", word(die), "; ", pick("@w", "[[@w]]", "@w+1", "{@w}", "if @w then @w else 2d{a,b}kh1")),
  join(amount, "d", pick("{a,b,1}", '{"a":2,b,a}', "{a,1d2}"), some(fc.oneof(select, perDie), 0, 1), score),
);

const input = pick("@a", "@b", "@x", "1d2", "2");
const body = fc.oneof(
  join(input, operator, input),
  join("(var x = ", input, "+1d2; @x*", input, ")"),
  join("if ", input, ">=2 then ", fc.oneof(input, pick('"a"')), " else 2#", input),
  join("(var p = dice((", input, ")d3); {n: ", asked(pick("@p")), ", m: {@p}>(", input, "), t: ", word(input), "})"),
  join("pairs(dice((", input, ")d3), ", pick("dice(2d2)", "{1,3}", "2#1d3"), ")"),
  join("symbols((", input, ")d{n, n m, t})"),
  join("(if @b>=3 then ", input, " else ", pick("", "1d2+", "2*"), "f(", input, ", @b+1d2))"),
  join("(if 1d3=1 then ", pick("", "1+", "@a-"), "f(@a) else ", input, ")"),
  asked(pick("@a")),
);
const call = join("f(", fc.oneof(pick("1d2", "@x", "2"), pool), pick(")", ", 1d2)", ", @x)"));
const namedRolls = join(
  "var n = 2; var x = 1d2; var f(a, b = ",
  pick("1", "1d2", "@x"),
  ") = ",
  body,
  pick("; ", "; var x = 1d3; "),
  fc.oneof(
    call,
    join(call, operator, pick("@x", "f(1)")),
    join("var r = ", call, "; ", pick("@r.m+10*@r", "@r.t", "{@r}>1", "@r.n*@r.m", "max(@r)", "f(@r)")),
    join("{", call, pick("", "+2d2"), "}", select),
  ),
);

/** Paths less likely than `leastMass` are not followed. */
const agrees = (notation, leastMass = 0) =>
  fc.property(
    notation.filter((text: string) => validate(text).valid),
    (text: string) => fc.pre(expectSameAsRoller(text, leastMass)),
  );

test("finite rolls", () => fc.assert(agrees(finite), runs(250)));
test("several variables", () => fc.assert(agrees(programs), runs(150)));
test("pools", () => fc.assert(agrees(pools), runs(250)));
test("stages of a list in any order", () => fc.assert(agrees(pipelines), runs(150)));
test("results that are text", () => fc.assert(agrees(words), runs(80)));
test("named rolls", () => fc.assert(agrees(namedRolls, 1e-4), runs(200)));
test("endless chains, as far as they can be followed", () => fc.assert(agrees(endless, 1e-4), runs(60)));
test("endless pools, as far as they can be followed", () => fc.assert(agrees(endlessPools, 2e-4), runs(15)));
