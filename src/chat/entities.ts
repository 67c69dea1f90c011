const NAMED = new Map(
  Object.entries({
    amp: "&",
    vert: "|",
    verbar: "|",
    comma: ",",
    lbrace: "{",
    rbrace: "}",
    lbrack: "[",
    rbrack: "]",
    lpar: "(",
    rpar: ")",
    quest: "?",
    commat: "@",
    quot: '"',
    lt: "<",
    gt: ">",
    nbsp: "\xa0",
  }),
);

/** Decodes one level of HTML entities, which is how macros hide `|`, `,` and `}` from an outer query. */
export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,6})|#x([\da-f]{1,5})|([a-z]{2,6}));/gi, (entity, decimal, hex, name) =>
    name ? (NAMED.get(name) ?? entity) : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16)),
  );
}
