// Text from a pull request, an agent or a test goes through one of these before it joins any Markdown.
import { fenced, oneLine, spellInvisible, truncate, visibleText } from '../../support/text.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const LONGEST_LINE = 600;

// GitHub finds mentions, references and addresses in the rendered text, where a backslash no longer protects them.
const LINK_TRIGGER = /@(?=[\w\\-])|(?<!&)#(?=\d)|\bGH-(?=\d)|:(?=\/\/)|www(?=\.)/gi;
const ZERO_WIDTH_SPACE = '&#8203;';

// An underscore inside a word is no emphasis, and names are full of them.
const INLINE_SYNTAX = /[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi;

/** One line of plain text for use inside an HTML element, such as `<summary>`. It links nothing and pings nobody. */
export function htmlText(text: string, limit = LONGEST_LINE): string {
  return truncate(oneLine(text), limit)
    .replace(/[&<>]/g, (character) => ENTITIES[character] ?? character)
    .replace(LINK_TRIGGER, `$&${ZERO_WIDTH_SPACE}`);
}

/** One line of plain text for a paragraph, heading, list item or table cell. It links nothing and pings nobody. */
export function inline(text: string, limit = LONGEST_LINE): string {
  return htmlText(text, limit)
    .replace(INLINE_SYNTAX, '\\$&')
    .replace(/^[#+=-]|#$/g, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/** A code span. In a table cell use `inline`, since a pipe would end the cell. */
export function code(text: string, limit = LONGEST_LINE): string {
  const content = truncate(oneLine(text), limit) || ' ';
  const longestRun = Math.max(0, ...(content.match(/`+/g) ?? []).map((run) => run.length));
  const ticks = '`'.repeat(longestRun + 1);
  return longestRun === 0 ? `${ticks}${content}${ticks}` : `${ticks} ${content} ${ticks}`;
}

export function codeBlock(text: string, language = 'text'): string {
  return fenced(visibleText(text), language);
}

export function diffBlock(patch: string): string {
  return fenced(spellInvisible(patch.replaceAll('\r\n', '\n')), 'diff');
}
