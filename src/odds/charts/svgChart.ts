// Puts an SVG chart together: a title, a legend, and under it one of two plots. Rolls that give numbers, such as `2d6`,
// get `totalsPlot`. If any gives text or is a check, such as `1d20+5>=15`, all get `rowsPlot`.
import { invalidArgument } from "../../errors";
import { oddsProblem } from "../../messages/odds";
import { clip } from "../../text";
import type { Distribution } from "../distribution";
import type { ChartMode } from "./bins";
import { checkChart, checkSize } from "./checks";
import { samplingNote } from "./format";
import { hasTotals, textResultsOf } from "./namedResults";
import { rowsOf } from "./rows";
import { heightOfRows, rowsPlot } from "./rowsPlot";
import { CHARACTER_WIDTH, legendOf, MARGIN, tag, xmlText } from "./svgElements";
import { totalsPlot } from "./totalsPlot";

export interface ChartSeries {
  label: string;
  distribution: Distribution;
}

export interface ChartOptions {
  mode?: ChartMode;
  /** In pixels. The defaults are 720 and 400. */
  width?: number;
  height?: number;
}

const MOST_ROWS = 30;
const LEAST_PLOT_HEIGHT = 60;

/** A roll's label, cut to fit the chart's width. If it was sampled, half the room goes to a note that says so. */
function legendName({ label, distribution }: ChartSeries, width: number): string {
  const note = samplingNote(distribution);
  const room = (width - 100) / CHARACTER_WIDTH;
  return note ? `${clip(label, Math.floor(room / 2))} (${note})` : clip(label, Math.floor(room));
}

/** An SVG chart of one or more distributions: by total, or in labelled rows if they are checks or any has text. */
export function svgChart(series: ChartSeries[], options?: ChartOptions): string {
  const { mode = "exactly", width = 720, height: wantedHeight = 400 } = options ?? {};
  if (!Array.isArray(series) || !series.every((each) => typeof each?.label === "string")) {
    throw invalidArgument(oddsProblem("notASeries"));
  }
  checkSize(width, "width", 200);
  checkSize(wantedHeight, "height", 150);
  const distributions = series.map(({ distribution }) => distribution);
  checkChart(distributions, mode);
  const names = series.map((each) => legendName(each, width));
  const legend = legendOf(names, width);
  const hasNamedResults = distributions.some((each) => textResultsOf(each).length) || !distributions.some(hasTotals);
  const rows = hasNamedResults ? rowsOf(distributions, mode, MOST_ROWS) : undefined;
  // The chart grows if the legend and the plot do not fit the height asked for.
  const height = Math.max(
    wantedHeight,
    legend.bottom + (rows ? heightOfRows(rows) : MARGIN.bottom + LEAST_PLOT_HEIGHT),
  );
  const area = { width, height, top: legend.bottom };
  const plot = rows ? rowsPlot(rows, area) : totalsPlot(distributions, mode, area);

  const frame = { xmlns: "http://www.w3.org/2000/svg", viewBox: `0 0 ${width} ${height}`, width, height, role: "img" };
  const totals = mode === "atLeast" ? "at least each total" : "each total";
  const title = tag("title", {}, xmlText(`Chance of ${rows ? "each result" : totals} for ${names.join(", ")}`));
  const background = tag("rect", { class: "dice-chart-background", width, height, fill: "#fff" });
  const content = [title, background, ...plot, ...legend.elements].join("");
  return tag("svg", { ...frame, "font-family": "system-ui, sans-serif", "font-size": 12 }, content);
}
