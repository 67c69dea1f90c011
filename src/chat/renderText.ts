import { escaped, PLAIN_TEXT } from "../renderer/format";
import { element, escapeHtml, HTML, HtmlRollRenderer } from "../renderer/html";
import { PlainTextRollRenderer } from "../renderer/plainText";
import type { Roll } from "../roller/rollTypes";
import {
  guarded,
  hasBreakdown,
  lineParts,
  privacyMark,
  renderParts,
  titled,
  type ChatRenderOptions,
  type PartMarks,
} from "./rendering";
import type { Message } from "./types";

const BREAKDOWN_LENGTH = 300;

/** Gives each roll's working once, however often `$[[n]]` shows the roll. */
function breakdowns(options: ChatRenderOptions | undefined): (roll: Roll) => string {
  const renderer = new PlainTextRollRenderer({ style: "notation", maxLength: BREAKDOWN_LENGTH });
  const known = new Map<Roll, string>();
  return (roll) => {
    if (options?.breakdown === false || !hasBreakdown(roll)) return "";
    if (!known.has(roll)) known.set(roll, renderer.render(roll));
    return known.get(roll) as string;
  };
}

/** A message as plain text, with a template's fields one to a line. */
export function renderPlainText(message: Message, options?: ChatRenderOptions): string {
  return guarded(() => {
    const mark = escaped(privacyMark(message), PLAIN_TEXT);
    if (mark && !options?.showPrivate) return mark;
    const breakdown = breakdowns(options);
    const marks: PartMarks = {
      format: PLAIN_TEXT,
      lineBreak: "\n    ",
      roll: (result, roll) => (breakdown(roll) ? `${result} ‹${breakdown(roll)}›` : result),
    };
    const roll = message.roll && new PlainTextRollRenderer({ style: "notation" }).render(message.roll);
    const line = [mark, renderParts(lineParts(message), message, marks), roll].filter(Boolean).join(" ");
    if (!message.template) return line;
    const { title, rows } = titled(message.template);
    const fields = rows.map(
      ({ key, parts }) =>
        `  ${escaped(key, PLAIN_TEXT)}${parts.length ? ": " : ""}${renderParts(parts, message, marks)}`,
    );
    return [line, escaped(title, PLAIN_TEXT), ...fields].filter(Boolean).join("\n");
  });
}

/** A message as escaped HTML, with a template as a table and each inline roll's breakdown in its `title`. */
export function renderHtml(message: Message, options?: ChatRenderOptions): string {
  return guarded(() => {
    const wrap = (html: string): string =>
      `<div class="dice-message dice-message-${escapeHtml(message.type)}${message.private ? " dice-private" : ""}">${html}</div>`;
    const mark = message.private ? element("span", "privacy", escaped(privacyMark(message), HTML)) : "";
    if (mark && !options?.showPrivate) return wrap(mark);
    const breakdown = breakdowns(options);
    const marks: PartMarks = {
      format: HTML,
      lineBreak: "<br>",
      roll: (result, roll) =>
        `<b class="dice-inline"${breakdown(roll) && ` title="${escapeHtml(breakdown(roll))}"`}>${result}</b>`,
    };
    const roll = message.roll && new HtmlRollRenderer({ style: "notation" }).render(message.roll);
    const line = [mark, renderParts(lineParts(message), message, marks), roll].filter(Boolean).join(" ");
    if (!message.template) return wrap(line);
    const { title, rows } = titled(message.template);
    const cells = rows.map(
      ({ key, parts }) =>
        `<tr><th scope="row">${escaped(key, HTML)}</th><td>${renderParts(parts, message, marks)}</td></tr>`,
    );
    return wrap(line + element("table", "template", `<caption>${escaped(title, HTML)}</caption>${cells.join("")}`));
  });
}
