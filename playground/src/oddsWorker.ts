// Works out odds away from the page, so that typing never waits for them.
import { DiceError, type Variables } from "dicewright";
import { odds, svgChart, type ChartMode, type ChartSeries, type Distribution } from "dicewright/odds";

export interface OddsRequest {
  /** In native notation. */
  rolls: string[];
  variables: Variables;
  mode: ChartMode;
  width: number;
}

export interface OddsReply {
  svg: string;
  /** For each roll, the cells of its row or why it has no odds. */
  rows: (string[] | string)[];
}

let remembered = new Map<string, Distribution | string>();

function oddsOf(notation: string, variables: Variables): Distribution | string {
  try {
    return odds(notation, { variables });
  } catch (error) {
    if (!(error instanceof DiceError)) throw error;
    return error.message.replaceAll("`", "");
  }
}

function cellsOf({ mean, standardDeviation, min, max, method }: Distribution): string[] {
  const bound = (value: number): string => `${+value.toFixed(2)}`.replace("Infinity", "∞");
  return [mean.toFixed(2), standardDeviation.toFixed(2), `${bound(min)} to ${bound(max)}`, method];
}

addEventListener("message", ({ data: { rolls, variables, mode, width } }: MessageEvent<OddsRequest>) => {
  const keys = rolls.map((notation) => JSON.stringify([notation, variables]));
  const results = rolls.map((notation, index) => remembered.get(keys[index]) ?? oddsOf(notation, variables));
  remembered = new Map(keys.map((key, index) => [key, results[index]]));
  const series = results.flatMap((distribution, index): ChartSeries[] =>
    typeof distribution === "string" ? [] : [{ label: rolls[index], distribution }],
  );
  const reply: OddsReply = {
    svg: series.length ? svgChart(series, { mode, width, height: 310 }) : "",
    rows: results.map((result) => (typeof result === "string" ? result : cellsOf(result))),
  };
  postMessage(reply);
});
