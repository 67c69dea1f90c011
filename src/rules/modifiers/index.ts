// Every modifier, by its `type` in the tree.
import type { Modifier } from "../../syntax/tree";
import { chain, describeChain } from "./chain";
import { clamp, describeClamp } from "./clamp";
import { critical, describeCritical } from "./critical";
import { keep, describeKeep } from "./keep";
import { keepOfAll, describeKeepOfAll } from "./keepOfAll";
import { keepPicked, describeKeepPicked } from "./keepPicked";
import { keepWhere, describeKeepWhere } from "./keepWhere";
import type { Describe, ModifierKind } from "./kind";
import { match, describeMatch } from "./match";
import { replace, describeReplace } from "./replace";
import { rollPicked, describeRollPicked } from "./rollPicked";
import { score, describeScore } from "./score";
import { sort, describeSort } from "./sort";
import { success, describeSuccess } from "./success";
import { unique, describeUnique } from "./unique";

export const KINDS: Record<Modifier["type"], ModifierKind> = {
  explode: chain,
  compound: chain,
  penetrate: chain,
  reroll: chain,
  rerollOnce: chain,
  unique,
  replace,
  min: clamp,
  max: clamp,
  keep,
  drop: keep,
  keepWhere,
  dropWhere: keepWhere,
  keepOfAll,
  dropOfAll: keepOfAll,
  keepPicked,
  dropPicked: keepPicked,
  explodePicked: rollPicked,
  rerollPicked: rollPicked,
  score,
  success,
  failure: success,
  crit: critical,
  critfail: critical,
  match,
  sort,
};

export const DESCRIPTIONS: { [Type in Modifier["type"]]: Describe<Modifier & { type: Type }> } = {
  explode: describeChain,
  compound: describeChain,
  penetrate: describeChain,
  reroll: describeChain,
  rerollOnce: describeChain,
  unique: describeUnique,
  replace: describeReplace,
  min: describeClamp,
  max: describeClamp,
  keep: describeKeep,
  drop: describeKeep,
  keepWhere: describeKeepWhere,
  dropWhere: describeKeepWhere,
  keepOfAll: describeKeepOfAll,
  dropOfAll: describeKeepOfAll,
  keepPicked: describeKeepPicked,
  dropPicked: describeKeepPicked,
  explodePicked: describeRollPicked,
  rerollPicked: describeRollPicked,
  score: describeScore,
  success: describeSuccess,
  failure: describeSuccess,
  crit: describeCritical,
  critfail: describeCritical,
  match: describeMatch,
  sort: describeSort,
};
