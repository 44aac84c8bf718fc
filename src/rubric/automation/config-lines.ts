// Configuration is read by its lines and their indentation, which serves YAML, JSON, TOML, XML and scripts alike,
// and works on the hunks of a bare diff.
import type { ChangedFile, Line } from '../change/changed-file.ts';
import { indentOf } from '../syntax/blocks.ts';

const LONGEST_BLOCK = 400;
const MOST_GAINED = 40;

/** A line without its comment; empty if it is all comment. */
export function uncommented(text: string): string {
  return text.replace(/(^|\s)(#|\/\/\s|<!--).*/s, '').trimEnd();
}

export function liveLines<Each extends Line>(lines: readonly Each[]): Each[] {
  return lines.map((line) => ({ ...line, text: uncommented(line.text) })).filter(({ text }) => text.trim() !== '');
}

/** The lines that enclose a line, nearest first, ending with its `[section]` if it has one. */
export function enclosing(lines: readonly string[], index: number): number[] {
  const found = [];
  let margin = marginOf(lines[index] ?? '');
  for (let at = index - 1; at >= Math.max(0, index - LONGEST_BLOCK); at -= 1) {
    const line = uncommented(lines[at] ?? '');
    if (/^\[[\w.:"-]+\]$/.test(line)) return [...found, at];
    if (line.trim() === '' || marginOf(line) >= margin) continue;
    found.push(at);
    margin = marginOf(line);
  }
  return found;
}

/** A line and those indented under it. */
export function blockAt(lines: readonly string[], start: number): Line[] {
  const margin = marginOf(lines[start] ?? '');
  const block = [{ index: start, text: lines[start] ?? '' }];
  for (let index = start + 1; index < Math.min(lines.length, start + LONGEST_BLOCK); index += 1) {
    const text = uncommented(lines[index] ?? '');
    if (text.trim() === '') continue;
    if (marginOf(text) <= margin) break;
    block.push({ index, text });
  }
  return block;
}

/** The new lines that match, unless as many matching lines were removed, which makes it a rewording. */
export function gainedLines({ fresh, added, removed }: ChangedFile, pattern: RegExp): Line[] {
  const matching = (lines: readonly Line[]): Line[] => liveLines(lines).filter(({ text }) => pattern.test(text));
  const everywhere = new RegExp(pattern, `${pattern.flags}g`);
  const count = (lines: readonly Line[]): number =>
    matching(lines).flatMap(({ text }) => text.match(everywhere) ?? []).length;
  return count(added) > count(removed) ? matching(fresh).slice(0, MOST_GAINED) : [];
}

/** YAML lets a list stand level with its key, so a dash counts as half a step in. */
function marginOf(line: string): number {
  return indentOf(line) + (/^\s*- /.test(line) ? 0.5 : 0);
}
