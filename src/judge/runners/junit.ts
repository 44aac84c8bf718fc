import { XMLParser } from 'fast-xml-parser';
import type { RawCase, ReportFormat } from './types.ts';

/** An element as the parser gives it: attributes under `@name`, text under `#text`, children in lists by tag. */
type Element = Record<string, unknown>;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const THROWN = /(?:^|cause: )([\w.]{0,200}(?:Error|Exception)\b(?:: expect)?)/;
const ASSERTION = /assert|expect/i;

// Entities are decoded below, so that none which a document declares can expand.
const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  alwaysCreateTextNode: true,
  parseTagValue: false,
  processEntities: false,
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  stopNodes: ['*.system-out', '*.system-err'],
});

function textOf(element: Element, key: string): string {
  const value = element[key];
  if (typeof value !== 'string') return '';
  return value.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, (entity, code?: string, name?: string) => {
    if (name !== undefined) return ENTITIES[name] ?? entity;
    const point = Number(`0${code ?? ''}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

function children(element: Element, tag: string): Element[] {
  return Array.isArray(element[tag]) ? (element[tag] as Element[]) : [];
}

function outcome(testCase: Element): Pick<RawCase, 'status' | 'failure'> {
  const [error] = children(testCase, 'error');
  const problem = error ?? children(testCase, 'failure')[0];
  const notRun = /^(skipped|disabled|notrun|ignored)$/i.test(textOf(testCase, '@status'));
  // node:test marks a failing todo as both.
  const skips = children(testCase, 'skipped');
  if (skips.some((skip) => textOf(skip, '@type') === 'todo')) return { status: 'skipped' };
  if (!problem) return { status: notRun || skips.length > 0 ? 'skipped' : 'passed' };

  const type = textOf(problem, '@type');
  const text = textOf(problem, '@message') || textOf(problem, '#text');
  const message = (text.includes(type) ? text : `${type}: ${text}`) || 'Failed.';
  // Most writers use <failure> for any exception, so its type decides where there is one.
  const thrown = THROWN.exec(`${message}\n${textOf(problem, '#text')}`)?.[1];
  const kind = error || (thrown !== undefined && !ASSERTION.test(thrown)) ? 'error' : 'assertion';
  return { status: 'failed', failure: { kind, message } };
}

function casesIn(element: Element, groups: string[], file: string): RawCase[] {
  const own = children(element, 'testcase').map((testCase): RawCase => {
    const titles = [...groups, textOf(testCase, '@classname'), textOf(testCase, '@name')];
    return {
      file: textOf(testCase, '@file') || file || undefined,
      titles: titles.filter((title, index) => title !== '' && title !== titles[index - 1]),
      ...outcome(testCase),
    };
  });
  const nested = children(element, 'testsuite').flatMap((suite) =>
    casesIn(suite, [...groups, textOf(suite, '@name')], textOf(suite, '@file') || file),
  );
  return own.concat(nested);
}

export const junit: ReportFormat = {
  name: 'junit',
  recognises: (text) => /^\s*</.test(text) && text.includes('<testsuite'),
  parse(text) {
    try {
      const document = parser.parse(text) as Element;
      const cases = [document, ...children(document, 'testsuites')].flatMap((top) => casesIn(top, [], ''));
      // The parser forgives a file that was cut short.
      const root = /<(testsuites?)\b/.exec(text)?.[1] ?? '';
      return { cases, complete: text.includes(`</${root}>`) || (cases.length === 0 && /\/>\s*$/.test(text)) };
    } catch {
      return { cases: [], complete: false };
    }
  },
};
