// Rewrites a stock Peggy parser for speed and size. It builds its closures once rather than on every call, reads
// character classes from a table, and tracks no expectations: our grammars raise their own errors.
// The result keeps its position in shared variables, so an action must never call the parser that is running it.

/** Stops the build when Peggy's output is not what the rewrites below were written for. */
function assumed(holds, what) {
  if (!holds) throw new Error(`Peggy's output has changed (${what}). Update grammar/tune.mjs.`);
}

function between(source, opening, closing) {
  const start = source.indexOf(opening);
  const end = source.indexOf(closing, start);
  assumed(start >= 0 && end >= 0, `no "${opening}" followed by "${closing}"`);
  return source.slice(start + opening.length, end);
}

/** `if (test) { s1 = …; advance } else { s1 = FAILED }`, capturing what `test` does, then the variable. */
const matchBlock = (test) =>
  new RegExp(
    String.raw`if \(${test}\) \{\s*(s\d+) = [^;]+;\s*peg\$currPos(?:\+\+| \+= \d+);\s*\} else \{\s*s\d+ = peg\$FAILED;\s*\}`,
    "g",
  );

const REWRITES = [
  [/^\s*if \(peg\$silentFails === 0\) \{ peg\$fail\(peg\$e\d+\); \}$/gm, ""],
  [/^\s*peg\$silentFails(\+\+|--);$/gm, ""],
  [matchBlock(String.raw`peg\$r(\d+)\.test\(input\.charAt\(peg\$currPos\)\)`), "$2 = peg$class($1);"],
  [matchBlock(String.raw`input\.charCodeAt\(peg\$currPos\) === (\d+)`), "$2 = peg$char($1);"],
  [matchBlock(String.raw`input\.substr\(peg\$currPos, \d+\) === (peg\$c\d+)`), "$2 = peg$word($1);"],
  [
    matchBlock(String.raw`input\.substr\(peg\$currPos, \d+\)\.toLowerCase\(\) === (peg\$c\d+)`),
    "$2 = peg$anyCase($1);",
  ],
  [matchBlock(String.raw`(input\.length > peg\$currPos)`), "$2 = peg$any();"],
];

const RUNTIME = `
  var peg$FAILED = {}, input = "", peg$currPos = 0, peg$savedPos = 0;
  var peg$ascii = new Uint8Array(peg$classes.length << 7);
  const text = () => input.substring(peg$savedPos, peg$currPos);
  const offset = () => peg$savedPos;
  const range = () => ({ start: peg$savedPos, end: peg$currPos });
  const peg$code = () => (peg$currPos < input.length ? input.charCodeAt(peg$currPos) : -1);
  const peg$any = () => (peg$currPos < input.length ? input[peg$currPos++] : peg$FAILED);
  const peg$char = (code) => (peg$code() === code ? input[peg$currPos++] : peg$FAILED);
  const peg$take = (length) => input.substring(peg$currPos, (peg$currPos += length));
  const peg$word = (word) =>
    peg$code() === word.charCodeAt(0) && input.startsWith(word, peg$currPos) ? peg$take(word.length) : peg$FAILED;
  const peg$anyCase = (word) =>
    (peg$code() | 32) === (word.charCodeAt(0) | 32) && input.substr(peg$currPos, word.length).toLowerCase() === word
      ? peg$take(word.length)
      : peg$FAILED;
  // The table holds 1 for a member, 2 for a non-member and 0 until first asked.
  const peg$learn = (index, code) => {
    const answer = peg$classes[index].test(input[peg$currPos]) ? 1 : 2;
    if (code < 128) peg$ascii[(index << 7) | code] = answer;
    return answer;
  };
  const peg$class = (index) => {
    const code = peg$code();
    return code >= 0 && ((code < 128 && peg$ascii[(index << 7) | code]) || peg$learn(index, code)) === 1
      ? input[peg$currPos++]
      : peg$FAILED;
  };
`;

/** Turns the source that ts-pegjs emits into a module that exports `parse(text)`. */
export function tune(stock, header) {
  const source = stock.replace(/^\s*\/\/ @ts-ignore\n/gm, "").replace(/\/\/ @ts-ignore\n/g, "");
  const startRule = between(source, "var peg$startRuleFunction = ", ";");
  const tables = between(source, `var peg$startRuleFunction = ${startRule};`, "var peg$currPos = 0;");
  const classes = [...tables.matchAll(/^\s*var peg\$r\d+ = (.*);$/gm)].map((match) => match[1]);
  const constantsAndActions = tables.replace(/^\s*var peg\$[re]\d+ = .*;$/gm, "");

  const body = between(source, "function peg$buildStructuredError(", "peg$result = peg$startRuleFunction();");
  const firstRule = body.search(/^\s*function\s+peg\$parse/m);
  const afterRules = body.lastIndexOf("return s0;\n  }") + "return s0;\n  }".length;
  assumed(firstRule > 0 && afterRules > firstRule, "no rule functions");
  const initializer = body.slice(afterRules);
  const rules = REWRITES.reduce((code, rewrite) => code.replace(...rewrite), body.slice(firstRule, afterRules));
  const leftover = /peg\$(fail|silentFails|[er]\d+)\b|input\.(char|substr\()/.exec(rules);
  assumed(!leftover, `${leftover?.[0]} is left in a rule`);

  return `// @ts-nocheck
${header}
export const parse: (text: string) => unknown = /*#__PURE__*/ (() => {
  var peg$classes = [${classes.join(", ")}];
${RUNTIME}
${constantsAndActions.replace(/var (peg\$[cf]\d+) =/g, "const $1 =")}
${rules}
  return (source) => {
    input = source;
    peg$currPos = peg$savedPos = 0;
    ${initializer.trim()}
    const result = ${startRule}();
    if (result === peg$FAILED || peg$currPos < input.length) throw new Error("The grammar must match or raise an error.");
    return result;
  };
})();
`;
}
