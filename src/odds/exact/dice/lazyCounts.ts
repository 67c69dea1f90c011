// `10d6>~(1d6)` tests each die against a roll of its own, so it is ten of `1d6>~(1d6)`, which is quick to list.
import { diceCount } from "../../../rules/die";
import { operandsOf } from "../../../rules/rule";
import type { FullRoll } from "../../../syntax/tree";
import type { Context } from "../context";
import { inPlaceOf } from "../copies";
import { listedOdds } from "../listing";
import { repeatedSum } from "../pmf/combine";
import { Pmf } from "../pmf/Pmf";
import { givenInputs } from "./term";

/** Whether a term only counts plain dice against lazy compare points, and computes nothing that its dice share. */
export function isLazyCount({ die, mods, stages, targets, match, signed }: FullRoll): boolean {
  if (!targets?.length || mods?.length || stages?.length || match || signed) return false;
  const points = targets.map((target) => operandsOf(target)[0]?.type);
  return (
    (die.type === "number" || die.type === "fate") &&
    points.includes("lazy") &&
    points.every((type) => type === "lazy" || type === "number")
  );
}

export function lazyCountOdds(node: FullRoll, context: Context): Pmf {
  const oneDie = inPlaceOf(node, { ...node, count: { type: "number", value: 1 } });
  return givenInputs([node.count], context, (known) => {
    const count = diceCount(known(node.count), node, context.engine.limits);
    return count ? repeatedSum(listedOdds(oneDie, context), count) : Pmf.point(context.work, 0);
  });
}
