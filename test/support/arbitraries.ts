import fc from "fast-check";

const seconds = Number(process.env.FUZZ_SECONDS ?? 0);

/** Seeded and quick, unless `npm run fuzz` gives each property a time to fill. */
export function runs(numRuns: number) {
  return seconds ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 } : { numRuns, seed: 20_261_220 };
}

type Text = fc.Arbitrary<string>;

export const pick = (...texts: string[]): Text => fc.constantFrom(...texts);
export const join = (...parts: (Text | string)[]): Text =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));
export const some = (part: Text, minLength: number, maxLength: number, separator = ""): Text =>
  fc.array(part, { minLength, maxLength }).map((texts) => texts.join(separator));
export const mostly = (usual: Text | string, ...rare: Text[]): Text =>
  fc.oneof({ weight: 3 * rare.length, arbitrary: join(usual) }, ...rare.map((arbitrary) => ({ weight: 1, arbitrary })));
export const upTo = (min: number, max: number): Text => fc.integer({ min, max }).map(String);

const HOSTILE = [
  "@everyone",
  "<@123>",
  "<#1>",
  "**",
  "*a*",
  "_b_",
  "~~",
  "||",
  "`",
  "```",
  "\\",
  "<b>",
  "&",
  '"',
  "\n",
  "\x1b[31m",
  "\u202e",
  "> ",
  "# ",
  "https://a.b/c_d",
  "😀",
  "\ud83d",
];
export const hostileText = some(pick(...HOSTILE, "fire", " ", "é"), 1, 4);

/** Gives further terms for the grammar below, which may hold its expressions and lists. */
type MoreTerms = (expression: Text, list: Text) => Text;

const grammar = (moreTerms?: MoreTerms) =>
  fc.letrec<Record<string, string>>((tie) => {
    const nested = (shallow: Text, ...deep: Text[]) =>
      fc.oneof({ depthIdentifier: "notation", maxDepth: 3, depthSize: "small" }, shallow, shallow, ...deep);
    const bracketed = fc.oneof(join("(", tie("expression"), ")"), join("[[", tie("expression"), "]]"));
    const argument = nested(mostly(upTo(0, 6), pick("@{n}", "@{w}", "1.5")), bracketed);
    const point = fc.oneof(
      argument,
      join(pick(">", "<", "=", ">=", "<=", ">>", "<<", "<>"), mostly("", pick("-", "~")), argument),
    );
    const comparison = join(pick(">", "<", "=", ">=", ">>", "<>"), argument);
    const optional = (text: Text) => fc.oneof(fc.constant(""), text);
    const selectors = join("{", some(join(pick("h", "l", "", ">", "<<"), argument), 0, 2, ","), "}");
    const groupModifier = fc.oneof(
      join(pick("k", "kh", "kl", "d", "dh", "dl"), optional(argument)),
      comparison,
      join(pick("f", "kw", "dw"), point),
      mostly(join(pick("kw", "dw"), selectors), join(pick("kah", "kal", "dah", "dal"), argument), join("fe", point)),
      join(pick("m", "mt"), optional(argument), optional(comparison)),
    );
    const modifier = fc.oneof(
      groupModifier,
      join(pick("!", "!!", "!p", "!o", "!!p", "!#2", "r", "ro", "cs", "cf"), optional(point)),
      join(pick("min", "max", "v1:", "v>3:"), argument),
      fc.oneof(
        join(pick("!w", "!ow", "rw", "row"), selectors, optional(join("#", argument))),
        join(
          "score{",
          fc.oneof(pick("even", "odd", "cs", "df"), join(pick("min", "cs>", "cf<", "sf="), argument)),
          "}",
        ),
        join(pick("uw", "uow>"), argument),
        pick("uo"),
      ),
      pick("u", "s", "sa", "sd", "L", "-H", " kh1", "[a]"),
    );
    const face = nested(
      pick("1", "-2", "a", "HT", "two words", '"d6, \\""', "3:2", '"b":0.5'),
      tie("expression"),
      join("...", tie("list")),
    );
    const sides = mostly(
      pick("2", "4", "6", "20"),
      pick("F", "%", "0", "1"),
      argument,
      join(pick("", "~"), "{", some(face, 1, 3, ","), "}"),
      join("~", argument),
    );
    const dice = join(mostly(optional(argument), join("±", argument)), "d", sides, some(modifier, 0, 2));
    const label = mostly(
      "",
      join(
        "[",
        hostileText.map((text) => text.replace(/[[\]]/g, "")),
        "]",
      ),
    );
    const sum = tie("sum") as Text;
    const more = moreTerms?.(nested(pick("1", "2", "1d4", "@n", "@x", "1d6[a]"), tie("expression")), tie("list"));
    const term = more ? fc.oneof(tie("term"), more) : tie("term");
    return {
      list: nested(
        pick("{1,2}", "between(1,3)", "@l"),
        join("{", some(tie("expression"), 1, 3, ","), "}", some(groupModifier, 0, 2)),
        join("{", tie("expression"), "...", argument, "}", some(groupModifier, 0, 1)),
        join(pick("sort(", "reverse(", "take(2,", "set(0,1,"), tie("list"), ")", some(groupModifier, 0, 1)),
      ),
      term: nested(
        fc.oneof(pick("1", "2", "0", "2.5", "1e3", "@n", "@w", "@X", "1d6", "2d4"), dice),
        bracketed,
        tie("list"),
        tie("list"),
        join("(", dice, ")", some(modifier, 1, 2)),
        join(pick("floor(", "abs(", "sqrt(", "max(1,", "mod(7,", "fact("), tie("expression"), ")"),
        join(pick("sum(", "length(", "maximum(", "index(0,"), tie("list"), ")"),
        join(upTo(0, 3), "#", sum),
      ),
      signed: join(mostly("", pick("-", "+", "--", "[pre]")), term, label),
      sum: join(tie("signed"), some(join(pick("+", "+", "-", " + ", "*", "/", "%", "**", "^"), tie("signed")), 0, 2)),
      expression: nested(
        sum,
        sum,
        join(sum, pick(">=", "<=", "=", "<>", ">>"), sum),
        join("if ", tie("expression"), " then ", tie("expression"), " else ", tie("expression")),
        join("(var ", pick("x", "~x", "l"), " = ", tie("expression"), "; ", tie("expression"), ")"),
      ),
      roll: join(
        pick("", "", "var x = 1d4; var l = {1,2}; "),
        tie("expression"),
        mostly("", join(pick(" ", " // ", "\\"), hostileText)),
      ),
    };
  });

/** Text in the shape of the native grammar, apart from what `namedNotation` adds. Much of it is valid. */
export const notation: Text = grammar().roll;

export const VARIABLES = { n: 2, w: "2d4+1", x: 3, l: "{3,1d2}" };

/** The host's named rolls that `namedNotation` calls. It may define `f` and `g` again. */
export const DEFINITIONS = [
  "axe = 1d12+@x slashing",
  "f(a, n = 1d2) = (@n)d4[a]+@a",
  "g(x) = var n = 1d4!; f(@n, @x>2)+axe()",
  "pool(n) = dice((min(@n, 4))d6)",
  "steps(left) = if @left<=0 then 0 else 1+steps(min(@left, 9)-1d4)",
  'test(bonus) = var ok = require(@bonus>=0); var t = 2d6+@bonus; {a: @t, b: if @t>=9 then "hit" else "miss"}',
];

const symbolDice = join(pick("", "2", "(1d2)"), pick('d{"", a, a b}', "d{b, b b:2}"), pick("", "", "kh1", "u"));

const named = grammar((expression, list) => {
  const call = fc.oneof(
    pick("axe()", "AXE()"),
    join(pick("f(", "g(", "pool(", "steps(", "test("), expression, ")"),
    join("f(", expression, ", ", expression, ")"),
  );
  const parts = fc.oneof(
    join("{a: ", expression, ", b: ", fc.oneof(expression, pick('"hit"', '"@everyone <b>"')), "}"),
    join("test(", expression, ")"),
    join("symbols(", some(symbolDice, 1, 2, "+"), ")"),
  );
  const body = join(pick("", "@a+", "@n*", "axe()-"), expression);
  const pool = fc.oneof(pick("pool(2)", "dice(3d4)", "@l"), join("pool(", expression, ")"));
  return fc.oneof(
    { weight: 3, arbitrary: call },
    { weight: 1, arbitrary: parts },
    { weight: 1, arbitrary: join("{", pick("", "2d6+", "-"), call, "}", pick("kh1", "dl1", ">3", "kh(1d2)")) },
    { weight: 1, arbitrary: join("(var r = ", parts, "; ", pick("@r", "@r.a", "(@r.a>1)d4+@R.b"), ")") },
    { weight: 1, arbitrary: join("(var ", pick("x", "n", "a"), " = ", expression, "; ", call, "+@x)") },
    {
      weight: 1,
      arbitrary: join("(var f(a, n = ", expression, ") = ", body, "; ", pick("", "var n = 1d2; "), call, ")"),
    },
    { weight: 1, arbitrary: join("pairs(", pool, ", ", fc.oneof(pool, pool, list), ")", pick("", ">0", "kh1")) },
  );
});

/** Notation with definitions, calls, recursion, parts, `pairs` and `symbols`, for a roller that has `DEFINITIONS`. */
export const namedNotation: Text = join(
  mostly("", pick("var g(x) = if @x>=1 then 1d4+g(min(@x, 3)-1) else 0; "), pick("var g(x) = 1d(2+(@x>1)); ")),
  named.roll,
);

/** `source`, with a few stretches cut, doubled or replaced by `pieces`. */
export function mutated(source: Text, pieces: Text): Text {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.option(pieces));
  return fc.tuple(source, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((result, [position, length, piece]) => {
      const at = position % (result.length + 1);
      return result.slice(0, at) + (piece ?? result.slice(at, at + length).repeat(2)) + result.slice(at + length);
    }, text),
  );
}

const piece = pick(
  ..."()[]{}!<>=+-*/,;:.#@~\"' dDkhlrosmfx0９（］−",
  "",
  "[[",
  "]]",
  "...",
  "999999",
  "1e308",
  "constructor",
  "__proto__",
  "\u200b",
);

export const anyString = fc.oneof(fc.string({ unit: "binary" }), some(piece, 0, 12));
export const anyNotation = fc.oneof(notation, mutated(notation, piece), anyString);
export const anyNamedNotation = mostly(namedNotation, mutated(namedNotation, piece));

const point = join(pick("<", ">", "=", "/=", "<=", ">="), pick("1", "3", "(1d4)"));
const tablebotTerm = fc.oneof(
  join(
    pick("", "2", "(1d3)"),
    some(
      join(
        pick("d", "d!"),
        pick("4", "6", "(1d4)", "{1,1d2+3}", "(2#1d6)"),
        some(fc.oneof(join(pick("rr", "ro", "!rr", "kw", "dw"), point), pick("kh1", "dl(1d2)")), 0, 2),
      ),
      1,
      2,
    ),
  ),
  pick("3", "x", "-2", "sum(l_a)", "{1,2}", "2#1d4", "mod(7, 2)", "(if 1d2-1 then 1 else 2)"),
);
const randsumModifier = pick(
  "L",
  "H2",
  "K",
  "KL2",
  "R{<2,4}",
  "C{<2,>5}",
  "V{1=6}",
  "!",
  "!!",
  "!p2",
  "U",
  "D{1}",
  "S{4,1}",
  "*2",
  "+1",
  "-3",
  "**2",
);

/** Text for each dialect that has a grammar of its own. */
export const dialectNotation = {
  tablebot: join(
    pick("", "var x = 1d4; var l_a = 2#1d6; ", "1d2; var !x = 1d4; "),
    tablebotTerm,
    some(join(pick("+", "-", "*", " / ", "^"), tablebotTerm), 0, 2),
  ),
  randsum: some(
    join(upTo(1, 4), "d", pick("6", "20", "{HT}", "{1,-2}", "F"), some(randsumModifier, 0, 3, " ")),
    1,
    2,
    "+",
  ),
  shellbot: fc.oneof(
    join(pick("", "dice "), pick("", "4"), "d", pick("", "6"), pick("", "...", "+", "-", "++", "--", "+2", "-2")),
    join("randint ", pick("", "2", "(-3)"), pick("", ":", ":9", ":9:2", "::3")),
    pick("flipcoin", "flc 3"),
  ),
};

export const anyDialectText = (name: keyof typeof dialectNotation) =>
  fc.oneof(dialectNotation[name], mutated(dialectNotation[name], piece), anyString);

const macroPiece = fc.oneof(
  pick(
    "[[",
    "]]",
    "[",
    "]",
    "{{",
    "}}",
    "}",
    "=",
    "\n",
    "\\n",
    "/r ",
    "/w gm ",
    "/em ",
    "!api ",
    "/x ",
    "&{template:a}",
    "&{tracker}",
    "&{noerror}",
    "$[[0]]",
    "$[[7]]",
  ),
  pick(
    "@{a}",
    "@{loop}",
    "@{none}",
    "@{target|a|max}",
    "@{",
    "%{hit}",
    "#m ",
    "^{k}",
    "?{Q|1}",
    "?{R|a,1|b,?{S&#124;2&#125;}",
    "?{T}",
    "?{",
    "&#124;",
    "&#1114112;",
  ),
  pick("[[1d6]]", "[[2t[loot]]]", "[[1d6+[[1d4-9]])]]", "{{a=[[1d20]]}}", "1d6", "+", " "),
  join("[[", notation, "]]"),
  hostileText,
);
export const anyMacro = fc.oneof(some(macroPiece, 0, 12), anyString);

const code: Text = fc.letrec<Record<string, string>>((tie) => ({
  code: fc.oneof(
    { maxDepth: 4, depthSize: "small" },
    pick(
      "0",
      "7",
      "2.5",
      "1e300",
      "-1",
      "'a'",
      '"%1%"',
      "%2%",
      "x",
      "None",
      "True",
      "strength",
      "[1,2]",
      "{'a': 1}",
      "'Ki'",
      "'1d6'",
      "'__proto__'",
      "len",
      "99999999",
    ),
    join(
      "(",
      tie("code"),
      pick("+", "-", "*", "/", "//", "%", "**", "<", "==", " in ", " and ", " or "),
      tie("code"),
      ")",
    ),
    join("(", tie("code"), " if ", tie("code"), " else not ", tie("code"), ")"),
    join("[", tie("code"), " for x in ", tie("code"), "]"),
    join(tie("code"), pick("[", "[:", "[::"), tie("code"), "]"),
    join(
      "(",
      tie("code"),
      ").",
      pick("constructor", "__proto__", "a", "upper()", "split()", "keys()", "join(['a'])", "replace('a', 'bb')"),
    ),
    join(
      pick(
        ..."int float str len floor round abs max sum range roll vroll randint set set_cvar delete_cvar exists get_cc set_cc mod_cc create_cc_nx get_slots set_slots use_slot set_hp mod_hp set_temphp load_json dump_json get_raw echo".split(
          " ",
        ),
      ),
      "(",
      some(tie("code"), 0, 3, ", "),
      ")",
    ),
  ),
})).code;
const alias = some(
  fc.oneof(join("{{", code, "}}"), pick("%1%", "%*%", "<strength>", "<", "{1d20+strengthMod}", "{", " text ")),
  1,
  3,
);
export const anyAlias = fc.oneof(alias, mutated(alias, piece), anyString);
