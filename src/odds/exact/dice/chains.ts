// What explosions and rerolls make of one starting die, as a Markov chain.
//
// A state holds all that the rules remember between draws. An edge leads to the next state and yields one die. The
// chain of `d6!` has two edges out of each state: a 1 to 5 leads to `END`, and a 6 leads to a state that draws again.
// Rerolled faces yield nothing, and a compounding die's draws are summed into one edge.
import { add } from "../../../rules/decimals";
import type { Die } from "../../../rules/die";
import { nextRule, penaltyOf } from "../../../rules/modifiers/chain";
import { isReroll, type Rule } from "../../../rules/rule";
import { memoized } from "../../../memoized";
import { Pmf } from "../pmf/Pmf";
import { NoMethod, SLOW_STEP, type Work } from "../work";
import { diceShowing, ruleVariants } from "./lazy";

export const START = "start";
export const END = "end";

/** A step from one state of a chain to the next, with the chance of taking it and of each value that it yields. */
interface Edge {
  to: string;
  values: Pmf;
}

/** The edges out of each state, from `START` until `END`. */
export type Chain = (state: string) => Edge[];

/** What one draw of a die shows. */
export function pmfOfDie(die: Die, work: Work): Pmf {
  if (!die.faces) {
    const sides = die.sides || 1;
    work.allocate(sides);
    return Pmf.consecutive(work, die.bottom, new Float64Array(sides).fill(1 / sides));
  }
  const faces = new Pmf(work);
  const total = die.faces.reduce((sum, { weight }) => sum + weight, 0);
  for (const { value, weight } of die.faces) faces.add(value, weight / total);
  return faces;
}

function toEdges(byState: Map<string, Pmf>): Edge[] {
  return [...byState].map(([to, values]) => ({ to, values }));
}

function pmfAt(byState: Map<string, Pmf>, state: string, work: Work): Pmf {
  return byState.get(state) ?? (byState.set(state, new Pmf(work)).get(state) as Pmf);
}

/** The sum of the values along a chain from `start`, by the first state reached for which `stops` holds. */
export function sumAlong(chain: Chain, start: string, stops: (state: string) => boolean, work: Work): Edge[] {
  const stopped = new Map<string, Pmf>();
  const seen = new Set<string>();
  let moving = new Map([[start, Pmf.point(work, 0)]]);
  const { tolerance, horizon } = work.cut;
  for (let length = 1; moving.size; length++) {
    const next = new Map<string, Pmf>();
    let probability = 0;
    for (const [state, sum] of moving) {
      seen.add(state);
      for (const { to, values } of chain(state)) pmfAt(stops(to) ? stopped : next, to, work).addSum(sum, values);
    }
    let reach = length;
    for (const sum of next.values()) {
      probability += sum.total();
      reach = Math.max(reach, sum.high, -sum.low);
    }
    moving = next;
    // Only a chain that has come back to where it was is endless. A limited one is followed to its true end.
    if (probability < tolerance && reach > horizon && [...next.keys()].every((state) => seen.has(state))) break;
  }
  const looping = [...moving.keys()].flatMap((state) => chain(state).filter(({ to }) => !stops(to)));
  work.hasCut ||= looping.length > 0;
  for (const sum of stopped.values()) {
    sum.isOpenHigh ||= looping.some(({ values }) => values.high > 0);
    sum.isOpenLow ||= looping.some(({ values }) => values.low < 0);
  }
  return toEdges(stopped);
}

/** What the rules remember between draws. A state is this, as JSON. */
interface Memory {
  /** Whether the next draw is added to the same die. */
  compounds: boolean;
  /** What the next draw loses to a penetrating explosion. */
  penalty: number;
  /** Counted only as far as the largest limit on them. */
  explosions: number;
  /** Noted only if `ro` needs to know. */
  wasRerolled: boolean;
}

function memoryAt(state: string): Memory {
  if (state === START || state === END) return { compounds: false, penalty: 0, explosions: 0, wasRerolled: false };
  return JSON.parse(state) as Memory;
}

/** The chain in which each edge is one draw that is not rerolled. */
function drawChain(first: Pmf, rules: Rule[], die: Die): Chain {
  const { work } = first;
  const faces = pmfOfDie(die, work);
  const mostCounted = Math.max(0, ...rules.map(({ amount }) => (amount < Infinity ? amount : 0)));
  const remembersReroll = rules.some(({ type }) => type === "rerollOnce");
  const variants = ruleVariants(rules, work);

  /** Visits each face of a draw with the rule that it sets off, if any. */
  function eachFaceAndRule(
    drawn: Pmf,
    explosions: number,
    wasRerolled: boolean,
    visit: (face: number, probability: number, rule: Rule | undefined) => void,
  ): void {
    work.spend(drawn.size * variants.length * (rules.length * 10 + SLOW_STEP));
    drawn.each((face, probability) => {
      for (const [own, share] of diceShowing(die, face, work)) {
        for (const [variant, chance] of variants) {
          visit(face, probability * share * chance, nextRule(variant, face, own, explosions, wasRerolled));
        }
      }
    });
  }

  return memoized((state) => {
    const { penalty, explosions, wasRerolled } = memoryAt(state);
    const byState = new Map<string, Pmf>();

    /** Adds an edge for each face that stands, and returns the chance that the draw is rerolled instead. */
    function addEdges(drawn: Pmf, scale: number, hasRerolled: boolean): number {
      const stateAfter = memoized((explosion: Rule) => {
        const memory: Memory = {
          compounds: explosion.type === "compound",
          penalty: penaltyOf(explosion),
          explosions: Math.min(explosions + 1, mostCounted),
          wasRerolled: hasRerolled && remembersReroll,
        };
        return JSON.stringify(memory);
      });
      let rerolled = 0;
      eachFaceAndRule(drawn, explosions, hasRerolled, (face, probability, rule) => {
        if (rule && isReroll(rule)) rerolled += probability;
        else pmfAt(byState, rule ? stateAfter(rule) : END, work).add(add(face, -penalty), probability * scale);
      });
      return rerolled;
    }

    const rerolled = addEdges(state === START ? first : faces, 1, wasRerolled);
    if (rerolled) {
      // Rerolling until a face stands is the same as drawing from those that do.
      let standing = 0;
      eachFaceAndRule(faces, explosions, true, (_, probability, rule) => {
        if (!rule || !isReroll(rule)) standing += probability;
      });
      // Only lazy rules get this far with no way to end, and the roller reports them.
      if (!standing) throw new NoMethod();
      addEdges(faces, rerolled / standing, true);
    }
    return toEdges(byState);
  });
}

/** The dice that one starting die, showing `first`, turns into: each edge yields one. */
export function chainOf(first: Pmf, rules: Rule[], die: Die): Chain {
  const draws = drawChain(first, rules, die);
  if (!rules.some(({ type }) => type === "compound")) return draws;
  const endsDie = memoized((state: string) => !memoryAt(state).compounds);
  return memoized((state) => sumAlong(draws, state, endsDie, first.work));
}
