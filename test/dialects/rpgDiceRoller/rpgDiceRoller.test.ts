import { rpgDiceRoller } from "../../../src/dialects";
import { testErrors, testMeans, testRefusals, testRolls, testTotals } from "../tables";

describe("dice", () => {
  testRolls(rpgDiceRoller, [
    [" d% ", "1d100", "d100:30", 30],
    ["1d%%7", "1d100%7", "d100:30", 2],
    ["2dF.2+dF", "2dF+1dF", "d3:1,3,3", 1],
    ["3dF.1r", "3d{-1,0,0,0,0,1}r", "d6:1,6,3,2", 1],
    ["1d(5/2)!", "1d2", "d2:2", 2],
    ["(7/2)d(5/2)", "3d2", "d2:1,2,2", 5],
  ]);
});

describe("modifiers run in a fixed order, and the last of a kind wins", () => {
  testRolls(rpgDiceRoller, [
    ["2d6!min3", "(2d6min3)!", "d6:6,1,1", 10],
    ["3d6max2min5", "3d6min5max2", "d6:1,3,6", 6],
    ["1d6r!", "(1d6!)r=1", "d6:1,6", 6],
    ["1d4r>4!!", "(1d4!!)r>>4", "d4:4,2,3", 3],
    ["3d6umin2", "(3d6min2)u", "d6:1,2,5,3", 10],
    ["2d6r=1r=2", "2d6r=2", "d6:1,2,5", 6],
    ["3d6>4>2", "3d6>>2", "d6:2,3,5", 2],
    ["3d6>2!=3", "3d6!=3>>2", "d6:2,3,5,4", 3],
    ["1d6ro!=3", "1d6ro<>3", "d6:2,4", 4],
    ["2d6!!p>=5", "2d6!!p>5", "d6:5,1,3", 8],
    ["2d6sdcf<3cs", "2d6cscf<<3sd", "d6:2,5", 7],
  ]);
});

describe("keep and drop each rank the whole pool", () => {
  testRolls(rpgDiceRoller, [
    ["4d6kh3dl1", "4d6dl1kh3", "d6:1,2,3,4", 9],
    ["4d6dh1k3", "4d6kh3dh1", "d6:1,2,3,4", 5],
    ["4d6kl3dh2", "4d6dh2kl3", "d6:1,2,3,4", 3],
    ["5d10kh4kl3", "5d10dl1dh2", "d10:1,2,3,4,5", 5],
    ["3d6k4", "3d6kh4", "d6:1,2,3", 6],
  ]);
});

describe("success beats failure", () => {
  testRolls(rpgDiceRoller, [
    ["3d6>4f<2", "3d6>>4f<<2", "d6:1,4,5", 0],
    ["3d6>=4f>=5", "3d6>4fe>5", "d6:4,5,6", 3],
    ["3d6>=3f<=4", "3d6>3fe<4", "d6:2,3,4", 1],
    ["3d6>=5f>=3", "3d6>5fe>3", "d6:2,4,5", 0],
    ["3d6<>2f<4", "3d6<>2fe<<4", "d6:1,2,6", 1],
    ["5+1d20>=15", "5+1d20>15", "d20:15", 6],
    ["1d20+1d4>=2", "1d20+(1d4>2)", "d20:15 d4:2", 16],
  ]);
});

describe("groups", () => {
  testRolls(rpgDiceRoller, [
    ["{4d6+3}>=15", "4d6+3>=15", "d6:3,3,3,3", 1],
    ["{2d6}>9f<6", "{2d6...1}>>9f<<6", "d6:2,3", -1],
    ["{2d6+1d8}k2>8", "({2d6+1d8}kh2)>>8", "d6:2,3 d8:6", 1],
    ["{4d6kh3}kh2", "{4d6kah3}kah2", "d6:1,2,3,4", 7],
    ["{1d4,1d6,5}kh2kl2s", "{1d4,1d6,5}dl1dh1", "d4:2 d6:6", 5],
    ["{1d4+1}*2", "(1d4+1)*2", "d4:2", 6],
  ]);
});

describe("arithmetic", () => {
  testRolls(rpgDiceRoller, [
    ["-2^2--1", "-2**2--1", "", -3],
    ["(1d4-9)%4", "mod(1d4-9,4)", "d4:2", 1],
    ["10/3*3", "toFixed(10/3*3,2)", "", 10],
    ["1d8/8", "toFixed(1d8/8,2)", "d8:1", 0.13],
    ["1.005", "toFixed(1.005,2)", "", 1],
    ["round(-2.5)", "roundAway(-2.5)", "", -3],
    ["5%0", "5", "", 5],
    ["1d6/4*2", "1d6/4*2", "d6:1", 0.5],
    ["round(1d6/4)", "round(1d6/4)", "d6:2", 1],
    ["floor(1d6/3)+max(1,2)", "floor(1d6/3)+max(1,2)", "d6:5", 3],
  ]);
});

describe("descriptions", () => {
  testRolls(rpgDiceRoller, [
    ["1d6 # fire + 2", "1d6[fire + 2]", "d6:3", 3],
    ["1d6//fire\n+2", "1d6[fire]+2", "d6:3", 5],
    ["1d6 /* a */ [b] * 2", "1d6[a]*2", "d6:3", 6],
  ]);
});

describe("partly unique dice, and keeps that rank dropped dice", () => {
  testTotals(rpgDiceRoller, [
    ["3d4uo", "d4:1,1,4,4,4", 9],
    ["2d4!uo", "d4:4,1,1,2", 7],
    ["4d6u=3", "d6:3,6,3,6,3,2", 17],
    ["2d6!kh2kl2", "d6:6,1,3", 3],
    ["{2d6kh1+1d8}kh2", "d6:3,4 d8:1", 4],
    // From the top, the latest of equal dice goes.
    ["{2d6-2d6}dh1", "d6:6,1,6,2", 5],
    ["7%(1d4-1)", "d4:1", 7],
    ["7%(1d4-1)", "d4:4", 1],
  ]);
});

testMeans(rpgDiceRoller, [
  ["20d6min3!", 20 * (4 + 4.2 / 6)],
  ["20d10>=5f>=3", 8],
  ["30dF.1>0", 5],
  ["{2d6+3}>=10", 21 / 36],
  ["1d2/3", 0.5],
  ["2d2uo", 3],
]);

testRefusals(rpgDiceRoller, [
  ["2+0d6", "diceCountOutOfRange", "0d6"],
  ["(1-1)d6", "diceCountOutOfRange", "(1-1)d6"],
  ["1000d6", "diceCountOutOfRange", "1000d6"],
  ["1d(1/2)", "sidesOutOfRange", "1d(1/2)"],
  ["1d1ro", "oneSidedAgain", "1d1ro"],
  ["4d6k0", "keepsNoDice", "k0"],
  ["{1d6,2}!", "notForGroups", "!"],
  ["{1,{1d6,2}k1}", "nestedGroup", "{1d6,2}k1"],
]);

testErrors(rpgDiceRoller, [
  ["4d6r1", "INVALID_NOTATION"],
  ["2d6!-L", "INVALID_NOTATION", "2d6!dl1"],
  ["4d6kh", "INVALID_NOTATION"],
  ["4d6 kh3", "INVALID_NOTATION"],
  ["1d6 fire", "INVALID_NOTATION"],
  ["(1d6", "INVALID_NOTATION", "(1d6)"],
  ["1d10!>0", "ENDLESS_ROLL"],
  ["5d3u", "ENDLESS_ROLL"],
  ["1/0", "NOT_FINITE"],
  ["d9999999999", "LIMIT_EXCEEDED"],
]);
