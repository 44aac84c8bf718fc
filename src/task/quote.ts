import { fenced, truncate, visibleText } from '../support/text.ts';

const MOST_CHARACTERS = 20_000;

// What GitHub does not show to the maintainer who reads the text and applies the label.
const UNSEEN = [
  /<!--[^]*?(?:-->|$)/g,
  /<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>/g,
  /^ {0,3}\[[^\]\n]*\]: *(?:#|<>)(?: .*)?$/gm,
  /(?<=!\[)[^\]\n]+(?=\]\()/g,
  /(?<=\]\([^\s)]{1,2000}) +"[^"\n]*"(?=\))/g,
  / (?:alt|title|aria-label|data-[\w-]+)=(?:"[^"\n]*"|'[^'\n]*')(?=[^<>\n]*>)/g,
];

/** The text of a pull request or an issue as a person sees it on the page. */
export function asSeen(text: string): string {
  let seen = truncate(text, 4 * MOST_CHARACTERS);
  // Removing one thing can join its neighbours into another.
  for (let earlier = ''; earlier !== seen;) {
    earlier = seen;
    seen = UNSEEN.reduce(
      (rest, pattern) => rest.replace(pattern, ''),
      visibleText(seen.replace(/&#(x[\da-f]+|\d+);/gi, dropIfInvisible)),
    );
  }
  return truncate(seen.trim(), MOST_CHARACTERS);
}

function dropIfInvisible(entity: string, number: string): string {
  const codePoint = Number(number.replace(/^x/i, '0x'));
  return codePoint <= 0x10ffff && visibleText(String.fromCodePoint(codePoint)) === '' ? '' : entity;
}

/** A title and text in a block that they cannot close. */
export function quoteText({ title, body }: { title: string; body: string }): string {
  return fenced(`Title: ${asSeen(title)}\n\n${asSeen(body)}`.trimEnd(), 'text');
}
