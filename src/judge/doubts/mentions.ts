// Whether a text speaks of a variable or a file.
import { posix } from 'node:path';
import { escapeRegExp } from '../../support/text.ts';

const SKIPPING = /skip|pending|runIf|assume|EnabledIf|\b(describe|it|test) *:|\? *(describe|it|test)\b/i;

export function mentions(text: string, name: string): boolean {
  // Settings libraries turn DATABASE_URL into database_url.
  return new RegExp(String.raw`\b${name}\b`, name.includes('_') ? 'i' : '').test(text);
}

/** Settings libraries read APP_RATE when they are given the prefix `APP_`. */
export function holdsPrefixOf(text: string, name: string): boolean {
  const prefix = name.slice(0, name.indexOf('_'));
  const spelt = new RegExp(String.raw`['"\x60]${prefix}_(['"{%]|\$\{)|prefix\W{1,4}['"]${prefix}['"]`, 'i');
  return /env/i.test(text) && spelt.test(text);
}

export function mentionsPath(text: string, path: string): boolean {
  const name = escapeRegExp(posix.basename(path));
  return new RegExp(name.includes('.') ? String.raw`(^|[\s'"/])${name}(?![\w.])` : `/${name}\\b|\\b${name}/`).test(
    text,
  );
}

/** The thing is named beside a skip, or is put in a constant that is. */
export function skipsOn(text: string, isNamed: (line: string) => boolean): boolean {
  const lines = text.split('\n');
  const holders = lines.filter(isNamed).flatMap((line) => /(\w+)\s*:?=[^=]/.exec(line)?.[1] ?? []);
  const decides = (line: string): boolean => isNamed(line) || holders.some((holder) => mentions(line, holder));
  return lines.some(
    (line, index) => SKIPPING.test(line) && lines.slice(Math.max(0, index - 1), index + 2).some(decides),
  );
}
