import type { Variables } from "dicewright";
import { byId, make } from "./dom";
import type { OddsReply, OddsRequest } from "./oddsWorker";
import { MOST_COMPARED, saveState, state } from "./state";

const MODES = ["exactly", "atLeast"] as const;
const PAUSE_MS = 80;

const panel = byId("odds");
const chart = byId("chart");
const compare = byId<HTMLButtonElement>("compare");

let current: string | undefined;
let variables: Variables = {};
let worker: Worker | undefined;
let isWorking = false;
let timer = 0;

function rowOf(notation: string, cells: string[] | string): HTMLElement {
  const remove = make("button", { ariaLabel: `Stop comparing ${notation}` }, "×");
  remove.onclick = () => {
    state.compared = state.compared.filter((each) => each !== notation);
    byId("mode-exactly").focus();
    refresh();
  };
  const figures =
    typeof cells === "string" ? [make("td", { colSpan: 4 }, cells)] : cells.map((cell) => make("td", {}, cell));
  const last = make("td", {}, ...(state.compared.includes(notation) ? [remove] : []));
  return make(
    "tr",
    {},
    make("th", { scope: "row" }, notation.length > 80 ? `${notation.slice(0, 79)}…` : notation),
    ...figures,
    last,
  );
}

function show(rolls: string[], { svg, rows }: OddsReply): void {
  isWorking = false;
  panel.ariaBusy = "false";
  chart.innerHTML = svg;
  panel.querySelector("tbody")?.replaceChildren(...rows.map((cells, index) => rowOf(rolls[index], cells)));
}

function request(): void {
  const rolls = [...new Set([...state.compared, ...(current === undefined ? [] : [current])])];
  const message: OddsRequest = {
    rolls,
    variables,
    mode: state.mode === "atLeast" ? "atLeast" : "exactly",
    width: Math.max(chart.clientWidth, 280),
  };
  worker ??= new Worker("dist/oddsWorker.js");
  worker.onmessage = ({ data }: MessageEvent<OddsReply>) => show(rolls, data);
  worker.onerror = () => show(rolls, { svg: "", rows: rolls.map(() => "The odds could not be worked out.") });
  isWorking = true;
  worker.postMessage(message);
}

function refresh(): void {
  // Odds for text that has since changed are of no use, and may be a second from done.
  if (isWorking) {
    worker?.terminate();
    worker = undefined;
    isWorking = false;
  }
  for (const mode of MODES) byId(`mode-${mode}`).ariaPressed = `${(mode === "atLeast") === (state.mode === "atLeast")}`;
  compare.disabled =
    current === undefined || state.compared.includes(current) || state.compared.length >= MOST_COMPARED;
  panel.ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(request, PAUSE_MS);
  saveState();
}

/** Shows the odds of a roll in native notation, if there is one, beside those kept for comparison. */
export function showOdds(notation: string | undefined, values: Variables): void {
  [current, variables] = [notation, values];
  refresh();
}

export function setUpOdds(): void {
  for (const mode of MODES) {
    byId(`mode-${mode}`).onclick = () => {
      state.mode = mode;
      refresh();
    };
  }
  compare.onclick = () => {
    if (current !== undefined) state.compared.push(current);
    refresh();
    const notation = byId<HTMLTextAreaElement>("notation");
    notation.focus();
    notation.select();
  };
  let width = chart.clientWidth;
  new ResizeObserver(() => {
    if (chart.clientWidth && chart.clientWidth !== width) refresh();
    width = chart.clientWidth || width;
  }).observe(chart);
}
