import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compareText, oneLine, truncate } from '../../support/text.ts';
import type { RawCase, Report, TestCase } from './types.ts';

export const TITLE_LIMIT = 1000;
const MESSAGE_LIMIT = 400;
const DETAIL_LIMIT = 2000;
const SEVERITY = { passed: 0, skipped: 1, failed: 2 };

/** pytest writes what is not ASCII in a parameter as Python's escapes. */
function asPytestId(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    if (hex.length <= 2) return `\\x${hex.padStart(2, '0')}`;
    return hex.length <= 4 ? `\\u${hex.padStart(4, '0')}` : `\\U${hex.padStart(8, '0')}`;
  });
}

/** Makes paths inside the tree relative, wherever in a text they stand. */
function relativiser(roots: readonly string[]): (text: string) => string {
  const spellings = roots
    .flatMap((root) => [pathToFileURL(root).href, root, asPytestId(root)])
    .sort((left, right) => right.length - left.length);
  return (text) => spellings.reduce((rest, root) => rest.replaceAll(`${root}/`, '').replaceAll(root, '.'), text);
}

function withoutDots(path: string): string {
  return /(^|\/)\.\.?\//.test(path) ? posix.normalize(path) : path;
}

function toCase(raw: RawCase, runner: string, relative: (text: string) => string): TestCase {
  const file = raw.file === undefined ? undefined : withoutDots(relative(raw.file));
  const titles = raw.titles.map((title) => oneLine(relative(title)));
  // A group without a name adds nothing to those of its tests.
  const path = truncate(titles.filter((title, index) => title || index === titles.length - 1).join(' > '), TITLE_LIMIT);
  const title = raw.titles.length > 0 ? path : (file ?? runner);
  const name = file === undefined || raw.titles.length === 0 ? title : `${file} > ${title}`;
  const test: TestCase = { name, title, ...(file !== undefined && { file }), status: raw.status };
  if (raw.status !== 'failed') return test;
  const { kind, message } = raw.failure ?? { kind: 'error', message: 'Failed.' };
  if (raw.group) test.group = true;
  const text = oneLine(relative(message));
  const detail = text.length > MESSAGE_LIMIT ? { detail: truncate(text, DETAIL_LIMIT) } : {};
  return { ...test, failure: { kind, message: truncate(text, MESSAGE_LIMIT), ...detail } };
}

/** Numbers the tests that share a name, in the order in which they ran. A file fails to load only once. */
function distinguish(tests: readonly TestCase[]): TestCase[] {
  const taken = new Map<string, number>();
  return tests.flatMap((test) => {
    let count = taken.get(test.name);
    if (count === undefined) {
      taken.set(test.name, 1);
      return [test];
    }
    if (test.failure?.kind === 'load') return [];
    do count++;
    while (taken.has(`${test.name} #${count}`));
    taken.set(test.name, count).set(`${test.name} #${count}`, 1);
    return [{ ...test, name: `${test.name} #${count}`, title: `${test.title} #${count}` }];
  });
}

/**
 * One list from all reports. Where two reports name the same test the worse result stands, so a report that the code
 * under test adds cannot outvote the runner's.
 */
export function mergeCases(reports: readonly Report[], roots: readonly string[]): TestCase[] {
  const relative = relativiser(roots);
  const byName = new Map<string, TestCase>();
  for (const { cases, runner, followsFailure } of reports) {
    for (const test of distinguish(cases.map((raw) => toCase(raw, runner, relative)))) {
      const known = byName.get(test.name);
      if (!known || SEVERITY[test.status] > SEVERITY[known.status])
        byName.set(test.name, followsFailure ? { ...test, followsFailure } : test);
    }
  }
  return [...byName.values()].sort((left, right) => compareText(left.file ?? '', right.file ?? ''));
}

/** The files in which these reports have tests, as `mergeCases` names them. */
export function filesOf(reports: readonly Report[], roots: readonly string[]): string[] {
  const relative = relativiser(roots);
  const files = new Set(reports.flatMap(({ cases }) => cases.flatMap(({ file }) => file ?? [])));
  return [...files].map((file) => withoutDots(relative(file)));
}
