import { DiceRoller, generate, parse, type DiceNode } from "../../src";
import { avrae, casual, foundry } from "../../src/dialects";
import { odds } from "../../src/odds";
import { advantage, critical, disadvantage, transform } from "../../src/play";
import { errorOf } from "../support/dice";
import { frozen, showing } from "./support";

const variables = { str: 3, sword: "1d8+@str", smite: "2d8[radiant] holy", many: "1d4", list: "3#1d6", loop: "@loop" };

describe("critical", () => {
  test.each([
    ["2d6+3", "2d6+2d6+3", "12+3", "2d6+12+3"],
    ["2d10kh1", "2d10kh1+2d10kh1", "10", "2d10kh1+10"],
    ["1d8[fire]-1d4 ouch", "(1d8+1d8)[fire]-(1d4+1d4) ouch", "8[fire]-4 ouch", "(1d8+8)[fire]-(1d4+4) ouch"],
    ["2*1d6!r1", "2*(1d6!r1+1d6!r1)", "2*6", "2*(1d6!r1+6)"],
    ["4dF+d{2,9,4}", "4dF+4dF+1d{2,9,4}+1d{2,9,4}", "4+9", "4dF+4+1d{2,9,4}+9"],
    ["2d6max4", "2d6max4+2d6max4", "8", "2d6max4+8"],
    ["3d10>7", "3d10>7+3d10>7", "3", "3d10>7+3"],
    ["@sword+@smite+@later", "(1d8+1d8+@str)+(2d8+2d8)[radiant]+@later", "(8+@str)+16[radiant]+@later"],
    ["@{str}d6", "@{str}d6+@{str}d6", "sum({6...@str})", "@{str}d6+sum({6...@str})"],
    ["@{many}d6", "var rolled1 = 1d4; @{rolled1}d6+@{rolled1}d6", "sum({6...1d4})"],
    ["2d6>(1d4)", "var rolled1 = 1d4; 2d6>@{rolled1}+2d6>@{rolled1}", "2d{6}>(1d4)"],
    ["{4d6+3d8+2}k4", "{4d6+3d8+2}k4+{(4d6+3d8)}k4", "32", "{4d6+3d8+2}k4+30"],
    ["{3d20+5}>21", "{3d20+5}>21+{3d20+5}>21", "3"],
    ["{1d6,10}kh1", "{(1d6+1d6),10}kh1", "{6,10}kh1"],
    ["{@list}kh1", "{1d6+1d6...3}kh1", "{6...3}kh1"],
    ["{1d6...1d4}", "{1d6+1d6...1d4}", "{6...1d4}"],
    ["1d8+1>=1d4", "1d8+1d8+1>=1d4", "8+1>=1d4"],
    ["(1d20+5>=15)*1d6", "(1d20+5>=15)*(1d6+1d6)", "(1d20+5>=15)*6"],
    ["if 1d20>=15 then 1d6 else 1", "if 1d20>15 then 1d6+1d6 else 1", "if 1d20>15 then 6 else 1"],
    ["1d6; 1d8", "1d6+1d6; 1d8+1d8", "6; 8"],
    ["var n=1d4; var a=1d6; var b=@a; {@b...@n}", "var n = 1d4; var a = 1d6+1d6; var b = @a; {@b...@n}"],
    ["var sword=2; @sword", "var sword = 2; @sword"],
    [
      "var p=dice(2d10); {@p}kh1+3",
      "(var p = dice(2d10); {@p}kh1+3)+(var p = dice(2d10); {@p}kh1)",
      "var p = dice(2d{10}); {@p}kh1+3",
    ],
    ["counts(dice(2d6))", "counts(dice(2d6+2d6))", "counts(dice(2d{6}))"],
    ["d{heads,tails}", "1d{heads,tails}", "1d{heads,tails}"],
  ])("%s", (text, ...expected) => {
    const rules = ([undefined, "maximize", "addMaximum"] as const).slice(0, expected.length);
    const tree = frozen(parse(text));
    expect(rules.map((rule) => generate(critical(tree, { rule, variables })))).toEqual(expected);
  });

  test.each([
    ["double", 2 * 7.15 + 3],
    ["maximize", 13],
    ["addMaximum", 7.15 + 13],
  ] as const)("odds take the tree of %s", (rule, mean) => {
    expect(odds(critical("2d10kh1+3", { rule })).mean).toBeCloseTo(mean);
  });

  test.each([
    ["3d6x2>4", foundry, 18],
    ["5d10cs>7x10", foundry, 5],
    ["4d6ra6", avrae, 24],
    ["4d6r6", undefined, 20],
    ["4d6ro6", undefined, 24],
    ["2d6!r6", undefined, 12],
    ["2d1000000r>5", undefined, 8],
    ["2d6rw{>5}", undefined, 8],
    ["2d{1,3,9}r9", undefined, 6],
    ["3d6u", undefined, 15],
    ["3d6ur6kl2", undefined, 7],
    ["3d6uo", undefined, 18],
    ["5d6uw>5", undefined, 23],
    ["{3d6u+2d8u}kh4", undefined, 26],
    ["sum(dice(3d6u))", undefined, 15],
    ["(@str - 5)d6", foundry, -12],
  ])("the maximum of %s is one that can be rolled", (text, dialect, total) => {
    const roller = new DiceRoller({ dialect });
    expect(roller.rollParsed(critical(text, { rule: "maximize", roller, variables }), { variables }).value).toBe(total);
  });

  test("a keep from both ends is rolled twice", () => {
    const roller = showing([1, 5, 9, 2, 3, 4], { dialect: avrae });
    expect(roller.rollParsed(critical("3d10kh1kl1+2", { roller })).value).toBe(1 + 9 + 2 + 4 + 2);
  });

  test("the roller's dialect reads the text and the variables", () => {
    const roller = new DiceRoller({ dialect: casual });
    expect(generate(critical("1d6e+@x", { roller, variables: { x: "2d4 keep 1" } }))).toBe("1d6!+1d6!+2d4k1+2d4k1");
  });

  test.each([
    ["1d6", { rule: "triple" }, "unknownCriticalRule"],
    ["@loop", { variables }, "maxDepth"],
    [
      "@a",
      {
        variables: Object.fromEntries(
          [..."abcdefghij"].map((name, at) => [name, `@${"bcdefghijk"[at]}+`.repeat(9) + "1d6"]),
        ),
      },
      "maxSteps",
    ],
    [{ type: "die" }, {}, "notATree"],
    ["1d6", { roller: {} }, "rollerNotDiceRoller"],
  ])("refuses %j", (source, options, reason) => {
    expect(errorOf(() => critical(source as never, options as never)).reason).toBe(reason);
  });
});

describe("advantage and disadvantage", () => {
  test.each([
    ["1d20+5+1d4 attack", "2d20kh1+5+1d4 attack", "2d20kl1+5+1d4 attack"],
    ["2d20kh1", "2d20kh1", "1d20"],
  ])("%s", (text, higher, lower) => {
    expect([generate(advantage(text)), generate(disadvantage(frozen(parse(text))))]).toEqual([higher, lower]);
  });

  test.each([
    ["5", "noDiceToFavour"],
    ["3d6", "cannotFavourDice"],
  ])("%s is refused", (text, reason) => expect(errorOf(() => advantage(text)).reason).toBe(reason));
});

describe("transform", () => {
  test("visits every node from the leaves up, in written order", () => {
    const seen = [];
    transform(frozen(parse("(1+2)d{3,4}kh5-@x")), (node) => void seen.push(generate(node)));
    expect(seen).toEqual(["1", "2", "1+2", "3", "4", "5", "(1+2)d{3,4}kh5", "@x", "(1+2)d{3,4}kh5-@x"]);
  });

  test("takes replacements and changes in place, and shares nothing", () => {
    const three: DiceNode = { type: "number", value: 3 };
    const tree = transform(frozen(parse("1d6+@str+@str")), (node) => {
      if (node.type === "die") node.die = { type: "number", value: 8 };
      return node.type === "variable" ? three : undefined;
    });
    three.value = 4;
    expect(generate(tree)).toBe("1d8+3+3");
  });

  test("refuses a replacement that is no node", () => {
    expect(errorOf(() => transform(parse("1d6"), () => ({ type: "die" }) as never)).reason).toBe("notATree");
  });
});

test.each([
  ["1d20ra20", avrae, 27],
  ["1d20rol1", avrae, 7],
  ["1d20min10x", foundry, 27],
])("advantage on %s keeps its die before any is picked", (text, dialect, total) => {
  const roller = showing([20, 3, 7], { dialect });
  expect(roller.rollParsed(advantage(text, { roller })).value).toBe(total);
});
