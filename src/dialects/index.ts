export { diceSets, randsum, shellbot, strict, tablebot } from "./dialects";
export { fromOptions } from "./fromOptions";
export type { RandsumComparison, RandsumModifiers, RandsumOptions } from "./randsumOptions";
export { toOptions } from "./toOptions";
