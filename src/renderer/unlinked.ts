// Telegram and Slack find mentions, commands and addresses in text by themselves, however it is escaped. A zero-width
// space leaves them readable but inert. Telegram also marks phone and card numbers, which are left alone because they
// cannot be told from a large total.

/** `@name`, `https://`, `/start` and `example.com`. */
const MENTION_OR_ADDRESS = /@|:(?=\/\/)|(?<!\w)\/(?=\w)|\.(?=\p{L}{2})/gu;

/** A channel or a hashtag. It starts a word and holds a letter, so `3#1d6` and `attack #2` are neither. */
const HASH = /(?<![\p{L}\p{Nd}])#(?=[\p{Nd}_·\u200c-]*\p{L})/gu;
/** A ticker such as `$USD`, which Telegram makes a link to a search. */
const CASHTAG = /(?<![\p{L}\p{Nd}])\$(?=1?[A-Z])/gu;
/** The middle dot of `192.0.2.1`. A decimal has only one dot. */
const IP_ADDRESS = /(?<=\d\.\d{1,3})\.(?=\d{1,3}\.\d)/g;
/** The dot before a domain such as `.भारत`, whose second character is a vowel sign and not a letter. */
const DOMAIN_WITH_MARK = /\.(?=\p{L}\p{M})/gu;

const brokenAfter = (text: string, pattern: RegExp): string => text.replace(pattern, "$&\u200b");

export function unlinked(text: string): string {
  return [MENTION_OR_ADDRESS, HASH, CASHTAG, IP_ADDRESS, DOMAIN_WITH_MARK].reduce(brokenAfter, text);
}
