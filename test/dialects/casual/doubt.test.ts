// What a player meant as part of the roll is either rolled or asked about. It never vanishes into a comment.
import { DiceRoller, findRolls, parse, validate } from "../../../src";
import { rollsAlike } from "../../../src/assist/warnings/casualReading";
import { casual } from "../../../src/dialects";
import { games } from "../../../src/games";

const options = { dialect: casual };

test.each([
  ["2d20+5 keep higher attack", "2d20kh1+5"],
  ["4d6 keep best 3 strength", "4d6kh3"],
  ["4d6 drop worst strength", "4d6dl1"],
  ["4d6 keep 3 results", "4d6k3"],
  ["1d20+5 I have advantage", "2d20kh1+5"],
  ["1d20+5 stealth adv please", "2d20kh1+5"],
  ["1d20+5 stealth dis (armor)", "2d20kl1+5"],
  ["1d20+5 ignore disadvantage", "1d20+5"],
  ["1d20+5 advantage doesn't apply", "1d20+5"],
  ["1d20+6 with my +1 mace", "1d20+6"],
  ["DC 15 8d6 fire damage", "8d6"],
  ["Damage: 8d6 (DC 15)", "8d6"],
  ["8d6 dc15 dex save", "8d6"],
  ["secret door 1d20", "1d20"],
  ["Longsword +1: 1d8+4", "1d8+4"],
  ["7 (2d6) + 3 (1d6)", "2d6+1d6"],
])("%s rolls %s", (typed, native) => expect(rollsAlike(parse(typed, options), parse(native))).toBe(true));

test.each([
  "1d20 I attack +5 to hit",
  "1d20 level 3 +2 prof",
  "1d20 I attack -2 cover",
  "1d8 piercing and +2 fire",
  "2d6 (plus 3)",
  "3(1d6)",
  "1d20+2 (1d4)",
  "Init +2: 1d10",
  "Stealth (+5): 1d20",
  "2d20+5 I attack, take highest",
  "3d6x6 characters",
  "1d20+5 x2 turns",
])("%s is refused", (typed) => expect(validate(typed, options).valid).toBe(false));

test.each([
  "secret adv 1d20",
  "secret 5+1d20",
  "secret @str+1d20",
  "secret {1d20,1d20}kh1",
  "secret - 1d20",
  "(secret) 1d20",
  "secret: stealth 1d20",
  "<@123> /gmroll 1d20",
  "Stealth: /gr 1d20",
  ".gmroll 1d20",
  "/ssr d20",
  "/secretroll d20",
  "/supersecretroll d20",
  "1d20 /gr",
])("%s is a private roll", (typed) => expect(validate(typed, options).error?.reason).toBe("privateRoll"));

test.each([
  "hello\n/w gm [[1d20]]",
  "/ssr [[1d20]]",
  "<@123> /w gm [[1d20]]",
  "I roll [1d6] and secret [1d20]",
  "secret [[ 1d20 ]]",
  `/w gm ${"la ".repeat(4000)}[[1d20]]`,
])("findRolls leaves a private message alone (%#)", (message) => expect(findRolls(message, options)).toEqual([]));

test("the host's function is called even with a space before its bracket", () => {
  const roller = new DiceRoller({ ...options, functions: { double: (x) => 2 * x } });
  expect(roller.rollValue("double (3d1)")).toBe(6);
});

test("unclosed repeats are read once, and not once for each way to read those around them", () => {
  expect(validate(`${"repeat(".repeat(40)}1d6`, options).valid).toBe(false);
});

describe("with named rolls", () => {
  const definitions = [...games, "fireball(level = 3) = (@level+5)d6", "attack = 1d20+5; 1d8+3"];
  const named = { ...options, definitions };

  test.each([
    "vtm 7, hunger 2",
    "vtm 7 with 2 hunger",
    "fireball lvl 5",
    "fireball 5th level",
    "pbta cool 2",
    "2a 1p vs 2d",
    "sr 6 +1 vs 3",
    "attack +2 damage",
    "attack*2",
  ])("%s is refused", (typed) => expect(validate(typed, named).valid).toBe(false));

  test.each([
    ["fireball 20 ft radius", "fireball()"],
    ["8d6, fireball 20 ft radius", "8d6"],
    ["coc 60 room 12", "coc(60)"],
    ["bwg 4 vs 3", "bwg(4,3)"],
    ["wfrp67 + 20", "wfrp(67,20)"],
    ["2d6 dc 8, 1d6 damage", "(2d6)>=8; 1d6"],
    ["1d20+5 attack, advantage (no)", "1d20+5"],
  ])("%s rolls %s", (typed, native) => expect(rollsAlike(parse(typed, named), parse(native))).toBe(true));

  test.each(["1d20 /gr +5", "1d20+5/gmroll", "fitd 4/gr", "1d20 (/gr)", "secret max(1d20,1d20)", "**secret** 1d20"])(
    "%s is a private roll",
    (typed) => expect(validate(typed, named).error?.reason).toBe("privateRoll"),
  );

  test("talk of a roll is not a roll", () => expect(findRolls("roll attack when you are ready", named)).toEqual([]));
});
