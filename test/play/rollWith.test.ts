import { DiceRoller } from "../../src";
import { casual } from "../../src/dialects";
import { rollWith } from "../../src/play";
import { PendingDiceFinder } from "../../src/play/physicalDice/PendingDiceFinder";

const variables = { sword: "1d8+1d6", n: 2 };

/** "8:8 8:3 / 8:5" is two batches: a d8 that shows 8 and one that shows 3, and then one that shows 5. */
test.each([
  ["2+3", "", 5],
  ["0d6+1d0", "", 0],
  ["2d8!+1d12", "8:8 8:3 12:11 / 8:5", 27],
  ["2d6!+1d4!", "6:6 6:6 4:4 / 6:6 6:1 4:2 / 6:3", 28],
  ["2d6!!kh1", "6:6 6:5 / 6:6 / 6:2", 14],
  ["1d6!p", "6:6 / 6:6 / 6:1", 11],
  ["1d6!!r1", "6:6 / 6:1 / 6:6 / 6:2", 14],
  ["2d6ro1", "6:1 6:1 / 6:1 6:4", 5],
  ["1d6!o", "6:6 / 6:6", 12],
  ["3d6u", "6:2 6:2 6:2 / 6:3 6:3 / 6:4", 9],
  ["3d6u", "6:2 6:2 6:5 / 6:5 / 6:1", 8],
  ["3d6!w{>5}#3+1d4", "6:5 6:6 6:1 4:2 / 6:6 6:6 / 6:6", 32],
  ["3d8row{l2}", "8:7 8:3 8:4 / 8:1 8:2", 10],
  ["3d4uo", "4:1 4:1 4:4 / 4:4 / 4:4", 9],
  ["±(1d2-3)d6", "2:1 / 6:1 6:2", -3],
  ["(3d4kh2)!", "4:4 4:4 4:4 / 4:1 4:2", 11],
  ["(1d4)d6+1d8!", "4:2 8:8 / 6:1 6:2 8:3", 14],
  ["(1d4!)d6+1d8!", "4:4 8:8 / 4:1 8:8 / 6:1 6:1 6:1 6:1 6:1 8:2", 23],
  ["(1d2)d(1d4*2)kh(1d3)", "2:2 4:3 3:1 / 6:2 6:5", 5],
  ["2d6!>(1d4+2)", "6:5 6:1 4:3 / 6:2", 8],
  ["1d(1d6)!", "6:4 / 4:3", 3],
  ["12/(1d4-1)+1d6", "4:3 6:1", 7],
  ["4dF", "3:1 3:2 3:3 3:3", 1],
  ["d{4,7,19}+d{heads,tails}", "3:3 2:1", 19],
  ["d{1:3,10:1}!", "4:4 / 4:3", 11],
  ["d{1d4,9}", "4:3 / 2:1", 3],
  ["2d~(1d4*2)", "4:1 4:3 / 2:1 6:5", 6],
  ["2d6>~(1d4)", "6:3 6:2 / 4:3 4:3", 1],
  ["1d6!>~(1d4+2)", "6:5 / 4:1 / 6:2 / 4:1", 7],
  ["{1d20,1d10!}kh1", "20:11 10:10 / 10:2", 12],
  ["{(1d2)d6+2d8!+1}k2", "2:1 8:8 8:1 / 6:6 8:2", 15],
  ["{@sword+@sword}k1", "8:1 6:2 8:7 6:3", 7],
  ["{2d20+1d4*0}k1", "20:3 20:9 4:1", 9],
  ["3#1d6!", "6:6 6:1 6:6 / 6:2 6:3", 18],
  ["{1d6...1d2}+1d8", "2:2 8:1 / 6:3 6:4", 8],
  ["@sword+@{n}d4", "8:1 6:2 4:3 4:4", 10],
  ["var x=1d4; var y=1d6; (@x)d8+@y+1d10", "4:1 6:2 10:3 / 8:4", 9],
  ["var p=dice(3d6); {@p}>5", "6:5 6:6 6:1", 2],
  ["(if 1d20>=15 then 2d6 else 1d4)+1d8", "20:3 8:1 / 4:2", 3],
  ["(if @n then 1d6 else 1d4)+1d8", "6:3 8:1", 4],
  ["1d20+5; 1d8+3", "20:10 8:4", 22],
  ["length(between(1d2*1000000,2000001))+1d4", "2:2 4:1", 3],
])("%s asks for %s", async (text, script, total) => {
  const batches = script ? script.split(" / ").map((batch) => batch.split(" ").map((die) => die.split(":"))) : [];
  const asked = [];
  const ask = async (sides) => batches[asked.push(sides) - 1].map(([, face]) => Number(face));
  const { value } = await rollWith(text, ask, { variables });
  expect([asked, value]).toEqual([batches.map((batch) => batch.map(([sides]) => Number(sides))), total]);
});

test.each([
  [[7, 1], "badFace"],
  [[0, 1], "badFace"],
  [[1.5, 1], "badFace"],
  [["3", 1], "faceNotANumber"],
  [[1], "wrongFaceCount"],
  [[1, 2, 3], "wrongFaceCount"],
  [undefined, "facesNotAList"],
])("%j for 2d6 is refused", async (faces, reason) => {
  await expect(rollWith("2d6", () => faces as number[])).rejects.toMatchObject({ code: "INVALID_ARGUMENT", reason });
});

test.each([
  ["1d2O", { suggestion: "1d20" }],
  ["1d6+5000d6", { limit: "maxDice", span: { start: 4, end: 10 } }],
  ["1000#1000d6", { limit: "maxSteps" }],
  ["1d6+1d1!", { code: "ENDLESS_ROLL" }],
  ["1d6+@missing", { code: "UNKNOWN_NAME" }],
  ["1d6+1/0", { code: "NOT_FINITE" }],
])("%s fails before anyone has to throw a die", async (text, error) => {
  const ask = jest.fn();
  await expect(rollWith(text, ask)).rejects.toMatchObject(error);
  expect(ask).not.toHaveBeenCalled();
});

test("ask is told what kind each die is", async () => {
  const ask = jest.fn((sides, kinds) => sides.map((_, index) => kinds[index].faces?.length ?? 1));
  await rollWith("1d3+1dF+1d{a,5}+1d{1:2,9}+1d{1:0.5,9}", ask);
  expect(ask.mock.calls[0][1]).toEqual([
    { type: "numbered" },
    { type: "fate", faces: [-1, 0, 1] },
    { type: "custom", faces: ["a", 5] },
    { type: "custom", faces: [1, 1, 9] },
    { type: "custom" },
  ]);
  await expect(rollWith("1dF", () => [-1])).rejects.toMatchObject({ reason: "notAFatePosition" });
});

test("what ask throws comes out as it is, and ask may use up its argument", async () => {
  const timeout = new Error("The player left");
  await expect(rollWith("1d6", () => Promise.reject(timeout))).rejects.toBe(timeout);
  expect((await rollWith("2d6", (sides) => sides.splice(0))).value).toBe(12);
});

test("the roller's dialect and limits hold", async () => {
  const roller = new DiceRoller({ dialect: casual, limits: { maxDice: 2 } });
  expect((await rollWith("d20 adv", () => [4, 17], { roller })).value).toBe(17);
  await expect(rollWith("3d6", (sides) => sides, { roller })).rejects.toMatchObject({ limit: "maxDice" });
});

test("the host's function is called once, and never with a placeholder", async () => {
  const twice = jest.fn((value) => 2 * value);
  const roller = new DiceRoller({ functions: { twice: (value) => twice(value) } });
  const { value } = await rollWith("(twice(1d4))d(twice(3))", (sides) => sides, { roller });
  expect([value, twice.mock.calls]).toEqual([48, [[3], [4]]]);
});

test.each(["1d6!", "1d6!!", "1d6!p", "1d6r6", "2d6u", "{1d6!+1}k1", "1d6!>(1d1+5)"])(
  "a long chain in %s is not replayed for each link",
  async (text) => {
    const replays = jest.spyOn(PendingDiceFinder.prototype, "begin");
    let asks = 0;
    await rollWith(text, (sides) => (++asks < 3000 ? sides : sides.map(() => 2)));
    expect([asks, replays.mock.calls.length]).toEqual([3000, 3]);
    replays.mockRestore();
  },
);

test.each(["1d6!", "2d6u", "1d6!>~(6)", "1d~(6)!"])("an endless run of sixes in %s meets the limit", async (text) => {
  const roller = new DiceRoller({ limits: { maxSteps: 2000 } });
  await expect(rollWith(text, (sides) => sides, { roller })).rejects.toMatchObject({ limit: "maxSteps" });
});

test.each(["500d6!>~(1d2+1)", "1d~(6)!", "1d6!", "95#1000d6"])("the replays of %s share one budget", async (text) => {
  const draws = jest.spyOn(PendingDiceFinder.prototype, "draw");
  await expect(rollWith(text, (sides) => sides)).rejects.toMatchObject({ limit: "maxSteps" });
  expect(draws.mock.calls.length).toBeLessThanOrEqual(25_000);
  draws.mockRestore();
});

test.each([
  ["10#1000d6", {}, 10_000],
  ["20#1000d6", { maxSteps: 200_000 }, 20_000],
  ["20#1000d6", { maxSteps: Infinity }, 20_000],
])("%s fits the budget of the limits %j", async (text, limits, total) => {
  const roll = await rollWith(text, (sides) => sides.map(() => 1), { roller: new DiceRoller({ limits }) });
  expect(roll.value).toBe(total);
});
