// The usual rolls, beside the peers, through the public API of the built package.
import legacy from "dice-roller-parser";
import { DiceRoller, DiscordRollRenderer } from "dicewright";
import { duration, geometricMean, printTable, race, times } from "./measure.mjs";
import { PEER_NAMES, peersFor, readsCorrectly } from "./peers.mjs";

const USUAL = ["1d20+5", "8d6", "4d6kh3", "2d20kh1+7", "10d10>6f1", "3d6!", "{4d6+2d8,3d20+3,5d10+1}kh2"];
const PLAIN = ["1d20+5", "8d6", "100d6"];
const LEGACY = "dice-roller-parser";

const libraries = [
  ["Dicewright", new DiceRoller(), new DiscordRollRenderer()],
  [LEGACY, new legacy.DiceRoller(), new legacy.DiscordRollRenderer()],
];

const totals = new Map();
for (const text of new Set([...USUAL, ...PLAIN])) {
  const [[, roller]] = libraries;
  if (!readsCorrectly(text, () => roller.rollValue(text))) throw new Error(`Dicewright misreads ${text}`);
  totals.set(text, race({ Dicewright: () => roller.rollValue(text), ...peersFor(text) }));
}
const names = ["Dicewright", ...PEER_NAMES];
printTable(
  "A total, for repeated notation (– is a notation that the peer does not read correctly):",
  ["Notation", ...names],
  [...totals].map(([text, result]) => [`\`${text}\``, ...names.map((name) => duration(result[name]))]),
);

const against = (peer, texts) =>
  geometricMean(texts.map((text) => totals.get(text)[peer] / totals.get(text).Dicewright));

let unseen = 0;
const WORK = {
  "`roll`, repeated notation": (text, roller) => () => roller.roll(text),
  "`roll`, a new string each call": (text, roller) => () => roller.roll(`${text}+${unseen++}`),
  "`roll`, then Discord `render`": (text, roller, renderer) => () => renderer.render(roller.roll(text)),
};
const others = Object.entries(WORK).map(([work, taskFor]) => {
  const results = USUAL.map((text) =>
    race(Object.fromEntries(libraries.map(([name, ...library]) => [name, taskFor(text, ...library)]))),
  );
  const [ours, theirs] = libraries.map(([name]) => geometricMean(results.map((result) => result[name])));
  return [work, duration(ours), `${times(theirs / ours)} ${LEGACY}`];
});
const ourTime = (texts) => duration(geometricMean(texts.map((text) => totals.get(text).Dicewright)));
printTable(
  "Geometric means:",
  ["Work", "Time", "Speed"],
  [
    ["`rollValue`, repeated notation", ourTime(USUAL), `${times(against(LEGACY, USUAL))} ${LEGACY}`],
    ["`rollValue` against the floor", ourTime(USUAL), `${times(1 / against("floor", USUAL))} slower`],
    ["`rollValue` of the three plain sums", ourTime(PLAIN), `${times(against("droll", PLAIN))} droll`],
    ...others,
  ],
);
