// What Discord's documentation demands of each payload. Each function gives the rules that its payload breaks.

const between = (name: string, size: number, least: number, most: number) =>
  size >= least && size <= most ? [] : [`${name} must be from ${least} to ${most} long, and is ${size}`];
const length = (name: string, value: { length: number } | undefined, least: number, most: number) =>
  between(name, value?.length ?? 0, least, most);
const unique = (name: string, values: string[]) => (new Set(values).size < values.length ? [`${name} repeats`] : []);

export const BUTTON = 2;

function controlFaults({ type, custom_id: id, label, placeholder, options }) {
  if (type === BUTTON) return [...length("custom_id", id, 1, 100), ...length("label", label?.trim(), 1, 80)];
  return [
    ...length("custom_id", id, 1, 100),
    ...length("placeholder", placeholder, 0, 150),
    ...length("options", options, 1, 25),
    ...options.flatMap(({ label, value }) => [...length("label", label, 1, 100), ...length("value", value, 1, 100)]),
  ];
}

function embedFaults({ title = "", description = "", fields = [], footer = { text: "" } }) {
  const all = [title, description, footer.text, ...fields.flatMap(({ name, value }) => [name, value])].join("");
  return [
    ...length("embed", all, 1, 6000),
    ...length("title", title, 0, 256),
    ...length("description", description, 0, 4096),
    ...length("fields", fields, 0, 25),
    ...fields.flatMap(({ name, value }) => [...length("name", name, 1, 256), ...length("value", value, 1, 1024)]),
  ];
}

export function messageFaults({ content = "", embeds = [], components = [], allowed_mentions: mentions }) {
  const controls = components.flatMap((row) => row.components);
  return [
    ...length("content", content, embeds.length || controls.length ? 0 : 1, 2000),
    ...length("embeds", embeds, 0, 10),
    ...embeds.flatMap(embedFaults),
    ...length("components", components, 0, 5),
    ...components.flatMap(({ components: row }) => length("row", row, 1, row[0]?.type === BUTTON ? 5 : 1)),
    ...controls.flatMap(controlFaults),
    ...unique(
      "custom_id",
      controls.map((control) => control.custom_id),
    ),
    // This is our own rule, and not Discord's.
    ...(JSON.stringify(mentions) === '{"parse":[]}' ? [] : ["a message must ping nobody"]),
  ];
}

export function choicesFaults({ choices }) {
  return [
    ...length("choices", choices, 0, 25),
    ...choices.flatMap(({ name, value }) => [
      ...length("name", name.trim(), 1, 100),
      ...length("value", value, 1, 100),
    ]),
  ];
}

export function modalFaults({ custom_id: id, title, components }) {
  return [
    ...length("custom_id", id, 1, 100),
    ...length("title", title, 1, 45),
    ...length("components", components, 1, 5),
    ...components.flatMap(({ label, component }) => [
      ...length("label", label, 1, 45),
      ...length("value", component.value, 0, component.max_length ?? 4000),
    ]),
  ];
}

export function commandFaults({ name, description, options = [] }) {
  const required = options.map((option) => Boolean(option.required));
  return [
    ...(/^[-_a-z\d]{1,32}$/.test(name) ? [] : [`${name} is not a valid name`]),
    ...length("description", description, 1, 100),
    ...length("options", options, 0, 25),
    ...(required.join().includes("false,true") ? ["required options must come first"] : []),
    ...options.flatMap(commandFaults),
  ];
}
