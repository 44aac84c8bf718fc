import { stripVTControlCharacters } from 'node:util';

/** Not a literal: its Unicode classes take a millisecond to look up, and plain text has no need of them. */
const INVISIBLE = String.raw`[^\P{Cc}\n\t]|[\p{Cf}\p{Default_Ignorable_Code_Point}]`;
const NOT_PLAIN = /[^ -~\n\t]/;
let invisible: RegExp | undefined;

function invisiblePattern(): RegExp {
  return (invisible ??= new RegExp(INVISIBLE, 'gu'));
}

/** Removes terminal escapes, control characters and whatever else a reader would not see. Keeps newlines and tabs. */
export function visibleText(text: string): string {
  return NOT_PLAIN.test(text) ? stripVTControlCharacters(text).replace(invisiblePattern(), '') : text;
}

/** Spells out what a reader would not see. For patches, where it is part of what gets applied. */
export function spellInvisible(text: string): string {
  return text.replace(invisiblePattern(), (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    return `<U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

/** Visible text on a single line, for table cells and headings. */
export function oneLine(text: string): string {
  return visibleText(text).replace(/\s+/g, ' ').trim();
}

/** At most `limit` characters, ending in an ellipsis when cut. */
export function truncate(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** The start and the end of a long text, with a note of how much lay between. */
export function headAndTail(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const head = Math.floor(limit / 4);
  return `${text.slice(0, head)}\n[… ${text.length - limit} characters left out …]\n${text.slice(head - limit)}`;
}

/** "1 test", "2 tests". */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** "a, b, c and 4 more". */
export function listSome(items: readonly string[], most = 3): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

/** A Markdown code block whose fence is longer than any in the text. */
export function fenced(text: string, language = ''): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text.replace(/\n$/, '')}\n${fence}`;
}

/** Orders strings by code unit, so that no locale changes a result. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

/** A runner obeys `::name` at the start of a line and `##[name]` anywhere, so logged text has both broken up. */
export function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}

/** Text as a regular expression that matches just it. */
export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
