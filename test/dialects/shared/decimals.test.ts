import { parse } from "../../../src";
import { placesOf } from "../../../src/dialects/shared/decimals";

test.each([
  ["2d6*3-1d4%2", 0],
  ["floor(1d6/3)+max(1,2)", 0],
  ["1d6min2.5", 1],
  ["1d6min2.5>3", 0],
  ["1d6/4", 2],
  ["1d6*0.5*0.25", 3],
  ["2**1d4", 0],
  ["var p = 2d6; {@p,1}kh1", 0],
  ["1d6/3", Infinity],
  ["2**(1d4-2)", Infinity],
  ["sqrt(4)", Infinity],
  ["@x", Infinity],
])("%s has at most %d decimal places", (text, places) => expect(placesOf(parse(text))).toBe(places));
