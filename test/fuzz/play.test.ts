import fc from "fast-check";
import { DiceError, DiceRoller, generate, parse, seededRandom, type Roll } from "../../src";
import { critical, diceOf, reroll, rollWith, totalsByLabel, transform } from "../../src/play";
import { PendingDiceFinder } from "../../src/play/physicalDice/PendingDiceFinder";
import { writeOut } from "../../src/play/trees/writeOut";
import { frozen, showing, stored } from "../play/support";
import {
  DEFINITIONS as definitions,
  join,
  mostly,
  namedNotation,
  notation,
  pick,
  runs,
  some,
  VARIABLES as variables,
} from "../support/arbitraries";
import { attempt } from "../support/dice";

const limits = { maxSteps: 3000 };
const rounds = pick("!w{>3}#3", "row{l1}", "rw{1}", "uo", "score{max2}");
const drawing = some(mostly(pick("!", "!!", "!p", "!!p", "!o>2", "r1", "ro<2", "u", "kh2", "min2"), rounds), 0, 2);
/** Terms in which dice bring in other dice, which are rare in the whole grammar. */
const chains = join(pick("1", "3", "(1d3)"), pick("d4", "d6", "dF", "d{1:2,2,5}"), drawing, pick("", "s"));
const texts = fc.oneof(
  notation,
  namedNotation,
  some(chains, 1, 2, "+"),
  join("{", some(chains, 1, 2, "+"), "}k2"),
  join("(", chains, ")", pick("!", "r1", "!!", "u", "!!r1")),
);

function forRolls(check: (text: string, roll: Roll, roller: DiceRoller) => void) {
  const property = fc.property(texts, fc.nat(), (text, seed) => {
    const roller = new DiceRoller({ seed, limits, definitions });
    const roll = attempt(() => roller.roll(text, { variables }));
    fc.pre(!(roll instanceof DiceError));
    check(text, frozen(stored(roll as Roll)), roller);
  });
  fc.assert(property, runs(400));
}

test("rollWith equals roll on the same faces, and asks for no other die", async () => {
  const draws = jest.spyOn(PendingDiceFinder.prototype, "draw");
  const property = fc.asyncProperty(texts, fc.nat(), async (text, seed) => {
    draws.mockClear();
    const random = seededRandom(seed);
    const given = [];
    const ask = (dice) => dice.map((sides) => given[given.push(Math.floor(random() * sides) + 1) - 1]);
    const roll = await rollWith(text, ask, { roller: new DiceRoller({ limits, definitions }), variables }).catch(
      (error) => {
        expect(error).toBeInstanceOf(DiceError);
        fc.pre(false);
      },
    );
    // The last replay draws the faces in the order that `roll` does.
    const { contexts, results } = draws.mock;
    const faces = results.filter((_, at) => contexts[at] === contexts.at(-1)).map(({ value }) => value + 1);
    expect(roll).toEqual(showing(faces, { definitions }).roll(text, { variables }));
    expect(faces.sort()).toEqual(given.sort());
  });
  await fc.assert(property, runs(400));
  draws.mockRestore();
});

test("rollWith fails only where roll does", async () => {
  const property = fc.asyncProperty(texts, fc.nat(), async (text, offset) => {
    const face = (sides) => (offset % sides) + 1;
    const roller = new DiceRoller({ dice: face, definitions, limits: { maxSteps: 500 } });
    const expected = attempt(() => roller.roll(text, { variables }));
    const asked = expect(rollWith(text, (dice) => dice.map(face), { roller, variables }));
    await (expected instanceof DiceError ? asked.rejects.toBeInstanceOf(DiceError) : asked.resolves.toEqual(expected));
  });
  await fc.assert(property, runs(300));
});

test("picking no die changes nothing", () => {
  forRolls((text, roll) =>
    expect(reroll(text, roll, () => false, { roller: showing([], { definitions }), variables })).toEqual(roll),
  );
});

test("a rerolled roll marks at most the picked die, and can be rerolled in its turn", () => {
  forRolls((text, roll, roller) => {
    const dice = diceOf(roll);
    const picked = dice[Math.floor(roller.randFunction() * dice.length)];
    const after = attempt(() => reroll(text, roll, (die) => die === picked, { roller, variables }));
    if (after instanceof DiceError) return expect(after.reason).not.toMatch(/foreignRoll|rollLacksDetail/);
    const histories = diceOf(after).flatMap((die) => die.previous ?? []);
    expect([[], [picked?.text ?? picked?.roll]]).toContainEqual(histories);
    expect(reroll(text, stored(after), () => false, { roller: showing([], { definitions }), variables })).toEqual(
      after,
    );
  });
});

test("another text's roll is refused, or is one that this text could give", () => {
  const property = fc.property(texts, texts, fc.nat(), (text, other, seed) => {
    const roll = attempt(() => new DiceRoller({ seed, limits, definitions }).roll(text, { variables }));
    fc.pre(!(roll instanceof DiceError));
    const again = attempt(() =>
      reroll(other, roll as Roll, () => false, { roller: showing([], { definitions }), variables }),
    );
    if (!(again instanceof DiceError)) expect(again).toEqual(roll);
  });
  fc.assert(property, runs(300));
});

test("totals by label add up, each label once", () => {
  const label = pick("", "", "[a]", "[A]", "[b]");
  const sums = fc.letrec<Record<string, string>>((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      pick("1d6", "2", "0.5", "2d4>3", "@w"),
      join(pick("(", "-(", "floor("), tie("sum"), ")"),
    ),
    sum: join(tie("term"), label, some(join(pick("+", "-", "*", "/"), tie("term"), label), 0, 2)),
  })).sum;
  const property = fc.property(fc.oneof(notation, namedNotation, sums), fc.nat(), (text, seed) => {
    const roll = attempt(() => new DiceRoller({ seed, limits, definitions }).roll(text, { variables }));
    if (roll instanceof DiceError) return fc.pre(false);
    const totals = totalsByLabel(frozen(roll));
    const sum = totals.reduce((soFar, { value }) => soFar + value, 0);
    expect(Math.abs(sum - roll.value)).toBeLessThanOrEqual(1e-9 * Math.max(1, Math.abs(roll.value)));
    expect(new Set(totals.map(({ label }) => label.toLowerCase())).size).toBe(totals.length);
  });
  fc.assert(property, runs(500));
});

test("a critical's notation rolls as its tree does, and an idle transform gives an equal tree", () => {
  forRolls((text, _, roller) => {
    expect(transform(frozen(parse(text)), (node) => node)).toEqual(parse(text));
    for (const rule of ["double", "maximize", "addMaximum"] as const) {
      const tree = attempt(() => critical(text, { rule, roller, variables }));
      if (tree instanceof DiceError)
        return expect(`${tree.code} ${tree.reason}`).toMatch(/NOT_FINITE|LIMIT_EXCEEDED|criticalOfParts|callsItself/);
      const [direct, reread] = [tree, parse(generate(tree))].map((each) => {
        const roll = attempt(() => new DiceRoller({ seed: 1, limits, definitions }).rollParsed(each, { variables }));
        return roll instanceof DiceError ? roll.reason : roll.value;
      });
      expect(reread).toBe(direct);
    }
  });
});

test("a tree with its named rolls written out gives the same result, and needs no definitions", () => {
  const property = fc.property(namedNotation, fc.nat(), (text, seed) => {
    // The names in a lazy `var` are looked up wherever it is used, so it has no one written-out form.
    fc.pre(!text.includes("var ~"));
    const roller = new DiceRoller({ seed, limits, definitions });
    const roll = attempt(() => roller.roll(text, { variables }));
    if (roll instanceof DiceError) return fc.pre(false);
    const tree = attempt(() => writeOut(parse(text), roller.engine, variables));
    if (tree instanceof DiceError) return expect(tree.reason).toBe("callsItself");
    const { value, results } = new DiceRoller({ seed }).rollParsed(tree, { variables });
    expect([value, results]).toEqual([roll.value, roll.results]);
  });
  fc.assert(property, runs(400));
});
