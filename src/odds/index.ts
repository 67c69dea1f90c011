export type { ChartMode } from "./bins";
export type { Distribution, DistributionJson, Outcome } from "./distribution";
export { histogram, type HistogramOptions } from "./histogram";
export { odds, type OddsOptions } from "./odds";
export { simulate, type SimulateOptions } from "./simulate";
export { svgChart, type ChartOptions, type ChartSeries } from "./svgChart";
