import { parse } from "../../../src";
import { avrae } from "../../../src/dialects";
import { avraeWithoutComments } from "../../../src/dialects/avrae";
import { errorOf } from "../../support/dice";
import { testErrors, testMeans, testRefusals, testRolls, testTotals } from "../tables";

describe("arithmetic", () => {
  testRolls(avrae, [
    [" 5 - -d4 ", "5--1d4", "d4:1", 6],
    ["-7//2", "floor(-7/2)", "", -4],
    ["40//1d6//2*3", "floor(floor(40/1d6)/2)*3", "d6:3", 18],
    ["-7%3", "mod(-7,3)", "", 2],
    ["1d12%5", "1d12%5", "d12:12", 2],
    ["7/2+7/2", "trunc(7/2+7/2)", "", 7],
    ["-1d8/2 half", "trunc(-1d8/2) half", "d8:7", -3],
    ["(1d5/2,1d5*.5)", "trunc({1d5/2,1d5*0.5})", "d5:3,4", 3],
    ["2.*1d4", "2*1d4", "d4:3", 6],
    ["0d0+0d6", "0d0+0d6", "", 0],
    ["d%mi30", "1d{0,10,20,30,40,50,60,70,80,90}min30", "d10:2", 30],
  ]);
});

describe("a comparison is of totals", () => {
  testRolls(avrae, [
    ["2d6>=7", "(2d6)>=7", "d6:3,4", 1],
    ["2d6>7", "(2d6)>>7", "d6:3,4", 0],
    ["3d4!=7", "(3d4)<>7", "d4:3,2,2", 0],
    ["3>2>1", "(3>>2)>>1", "", 0],
    ["1d4/2==.5", "1d4/2=0.5", "d4:1", 1],
  ]);
});

describe("operations run from left to right", () => {
  testRolls(avrae, [
    ["3d6k>2", "3d6kw>>2", "d6:2,3,6", 9],
    ["4d6k3", "4d6kw=3", "d6:3,3,5,6", 6],
    ["3d10kh0", "3d10kh0", "d10:5,10,3", 0],
    ["4d8mi4k4", "4d8min4kw=4", "d8:1,4,5,8", 8],
    ["3d4rr1e4", "(3d4r=1)!4", "d4:1,2,3,4,1", 10],
    ["3d4kh2e4", "(3d4kh2)!4", "d4:1,2,4,1", 7],
    ["2d6ma2mi5", "2d6max2min5", "d6:2,6", 10],
  ]);
});

describe("neighbours with one operator pick from the same pool", () => {
  testRolls(avrae, [
    ["4d6kh3kh1", "4d6kh3", "d6:1,2,3,4", 9],
    ["4d6pl1pl1", "4d6dl1", "d6:1,2,3,4", 9],
    ["4d6p1pl1", "4d6dl1dw=1", "d6:1,2,3,4", 9],
    ["4d6k2k4", "4d6kw{2,4}", "d6:1,2,3,4", 6],
    ["4d6k<2k>3", "4d6kw{<<2,>>3}", "d6:1,2,3,4", 5],
    ["1d6ro1ro2", "1d6ro=1ro=2", "d6:1,2", 2],
    ["1d6e1e6", "1d6!=1!=6", "d6:1,6,2", 9],
    ["(4d6pl1)pl1", "4d6dl1dl1", "d6:1,2,3,4", 7],
  ]);
});

describe("sets and brackets", () => {
  testRolls(avrae, [
    ["(1d4, 1d6+1 ,3)kl2", "{1d4,1d6+1,3}kl2", "d4:2 d6:6", 5],
    ["(2d6,)kh1", "{2d6...1}kh1", "d6:2,6", 8],
    ["((2d6[a]))kh1", "2d6kh1[a]", "d6:2,6", 6],
    ["(2d6+1)kh1", "{2d6+1...1}kh1", "d6:2,6", 9],
    ["(+2d6)kh1", "{2d6...1}kh1", "d6:2,6", 8],
    ["()+1", "0+1", "", 1],
  ]);
});

describe("annotations, comments and advantage", () => {
  testRolls(avrae, [
    ["1d6 [a][b] + (1+1)[c]", "1d6[a][b]+(1+1)[c]", "d6:2", 4],
    ["1d20 keep watch", "1d20 keep watch", "d20:7", 7],
    ["1d20fire", "1d20 fire", "d20:7", 7],
    ["1d20 *ouch*", "1d20 // *ouch*", "d20:7", 7],
    ["1d20 P2", "1d20 // P2", "d20:7", 7],
    ["1d20+5 adv to hit", "2d20kh1+5 // to hit", "d20:7,9", 14],
    ["dis -(d20ro1,1d20)", "-{(2d20kl1)ro=1,1d20}", "d20:1,9,4,3", -7],
    ["3+1d20 adv", "3+1d20", "d20:7", 10],
    ["1d20 advance", "1d20 advance", "d20:7", 7],
  ]);

  test.each(["1d20 fire", "1d20 adv", "1d20 *ouch*"])("without comments, %s is an error", (text) => {
    expect(errorOf(() => parse(text, { dialect: avraeWithoutComments })).code).toBe("INVALID_NOTATION");
  });
});

describe("selectors that look at the whole pool", () => {
  testTotals(avrae, [
    ["4d6kh1kl1", "d6:2,5,3,4", 7],
    // Both ends pick the earliest of equal dice.
    ["3d6kh1kl1", "d6:3,3,3", 3],
    ["3d6ph1pl1", "d6:3,3,3", 6],
    ["4d6kh1k<3", "d6:1,2,4,5", 8],
    ["(1d6/2,1d6,4)k3k4", "d6:6,2", 7],
    ["3d8rol1", "d8:7,3,3,1", 11],
    ["3d4ra4ra1", "d4:4,4,1,4", 13],
    ["2d8eh1", "d8:2,8,8", 18],
    ["2d4ra4", "d4:1,2", 3],
    ["2d6rah1mi3e6rr3ph1", "d6:1,6,4,2,5", 11],
    ["(3d6roh1)pl1", "d6:6,2,3,1", 5],
  ]);
});

testMeans(avrae, [
  ["1d20 adv", 13.825],
  ["30d6k>4", 55],
  ["10d6k1k6", 70 / 6],
  ["1d4/2", 1],
  ["d%", 45],
  ["2d6>7", 15 / 36],
  ["2d4ra4", 5 + (7 / 16) * 2.5],
  ["10d6rr1e6", 10 * (4 + 4.2 / 5)],
]);

testRefusals(avrae, [
  ["4d6kh", "missingSelector", "kh"],
  ["1d6e", "missingSelector", "e"],
  ["4d6k>=3", "missingSelector", "k>="],
  ["2d6mi<3", "clampSelector", "mi<3"],
  ["(4d6)e6", "notForSets", "e6"],
  ["2d8rrl1", "rerollsByRank", "rrl1"],
  ["2d0", "sidesOutOfRange", "2d0"],
  ["4d6 kh3+1", "ignoredAsComment", "kh3"],
  ["1d6[a]kh1", "ignoredAsComment", "kh1"],
  ["1D6", "ignoredAsComment", "D6"],
  ["1d6!", "ignoredAsComment", "!"],
  ["4d6r1", "ignoredAsComment", "r1"],
  ["1d20; 1d6", "ignoredAsComment", ";"],
  ["2d6=7", "ignoredAsComment", "=7"],
]);

testErrors(avrae, [
  ["4d6 kh3 stats", "INVALID_NOTATION", "4d6kh3 stats"],
  ["2d6!-L", "INVALID_NOTATION", "2d6e6pl1"],
  ["2d6!>4", "INVALID_NOTATION"],
  ["1d20 + fire", "INVALID_NOTATION"],
  ["1d20 // luck", "INVALID_NOTATION"],
  ["1d20 * fire", "INVALID_NOTATION"],
  ["1d20, 1d6", "INVALID_NOTATION"],
  ["1d6//0", "NOT_FINITE"],
  ["1d6%0", "NOT_FINITE"],
  ["2d4rr<5", "ENDLESS_ROLL"],
  ["600d6+600d6", "LIMIT_EXCEEDED"],
]);
