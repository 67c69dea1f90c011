import { DiceError, DiceRoller, HtmlRollRenderer, secureRandom } from "dicewright";
import { renderHtml, runChat, type Character, type Message, type Query } from "dicewright/chat";
import { byId, make, problem } from "./dom";
import { pairsOf, saveState, state } from "./state";

const MOST_SHOWN = 50;

const macro = byId<HTMLTextAreaElement>("macro");
const attributes = byId<HTMLTextAreaElement>("attributes");
const renderer = new HtmlRollRenderer({ style: "notation", maxLength: 1000 });

/** The control for each query, kept from run to run so that it keeps its answer and the focus. */
let controls = new Map<string, HTMLLabelElement>();

function character(): Character {
  if (!state.attributes.trimStart().startsWith("{"))
    return { name: "Hero", attributes: pairsOf(state.attributes, /\n/) };
  try {
    const json = JSON.parse(state.attributes);
    return json.attributes ? { name: "Hero", ...json } : { name: "Hero", attributes: json };
  } catch (error) {
    throw new DiceError("INVALID_ARGUMENT", `The attributes are not JSON: ${(error as Error).message}`);
  }
}

function controlFor({ prompt, default: preset, options }: Query): HTMLLabelElement {
  const choices = options.map(({ label, value }) => new Option(label, value));
  const control = options.length ? make("select", {}, ...choices) : make("input", { value: preset ?? "", size: 8 });
  control.onchange = run;
  return make("label", {}, prompt, control);
}

function messageView(message: Message): HTMLElement {
  const breakdowns = message.inlineRolls.filter(({ type }) => type !== "number").slice(0, MOST_SHOWN);
  const view = make("div", { innerHTML: renderHtml(message, { showPrivate: true }) });
  view.append(
    make(
      "ul",
      { className: "breakdowns" },
      ...breakdowns.map((roll) => make("li", { innerHTML: renderer.render(roll) })),
    ),
  );
  return view;
}

async function run(): Promise<void> {
  const asked = new Map<string, HTMLLabelElement>();
  function ask(query: Query): string | undefined {
    const key = JSON.stringify(query);
    const label = controls.get(key) ?? controlFor(query);
    asked.set(key, label);
    const { value } = label.lastElementChild as HTMLInputElement;
    return value || query.options.length ? value : undefined;
  }
  try {
    const speaker = character();
    const roller = new DiceRoller(secureRandom());
    const { messages, warnings } = await runChat(state.macro, {
      roller,
      speaker,
      selected: speaker,
      target: () => speaker,
      ask,
    });
    byId("macro-problems").replaceChildren(
      ...warnings.slice(0, MOST_SHOWN).map(({ message }) => problem("warning", message)),
    );
    byId("messages").replaceChildren(...messages.slice(0, MOST_SHOWN).map(messageView));
    if (messages.length > MOST_SHOWN) byId("messages").append(`… and ${messages.length - MOST_SHOWN} more messages`);
  } catch (error) {
    if (!(error instanceof DiceError)) throw error;
    byId("macro-problems").replaceChildren(problem("error", error.message));
    byId("messages").replaceChildren();
  }
  const focused = document.activeElement as HTMLElement | null;
  if (`${[...asked.keys()]}` !== `${[...controls.keys()]}`) byId("queries").replaceChildren(...asked.values());
  focused?.focus();
  controls = asked;
}

export function showMacroTab(): void {
  macro.value = state.macro;
  attributes.value = state.attributes;
  void run();
}

export function setUpMacroTab(): void {
  macro.oninput = attributes.oninput = () => {
    Object.assign(state, { macro: macro.value, attributes: attributes.value });
    saveState();
    void run();
  };
  byId("run").onclick = run;
}
