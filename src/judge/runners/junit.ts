import { children, parseXml, textOf, type Element } from '../../support/xml.ts';
import type { RawCase, ReportFormat } from './types.ts';

const THROWN = /(?:^|cause: )([\w.]{0,200}(?:Error|Exception)\b(?:: expect)?)/;
const ASSERTION = /assert|expect/i;

/** One `<testcase>`, before its parts are joined into titles. */
export interface JunitCase extends Omit<RawCase, 'titles'> {
  /** The suites around it, from the outermost. */
  suites: string[];
  className: string;
  name: string;
}

function outcome(testCase: Element): Pick<RawCase, 'status' | 'failure'> {
  // Surefire's `flakyFailure` and `flakyError` are earlier tries of a test that passed.
  const lastOf = (tag: string, rerun: string): Element | undefined =>
    children(testCase, rerun).findLast((again) => textOf(again, '@message')) ?? children(testCase, tag)[0];
  const error = lastOf('error', 'rerunError');
  const problem = error ?? lastOf('failure', 'rerunFailure');
  const notRun = /^(skipped|disabled|notrun|ignored)$/i.test(textOf(testCase, '@status'));
  // node:test marks a failing todo as both.
  const skips = children(testCase, 'skipped');
  if (skips.some((skip) => textOf(skip, '@type') === 'todo')) return { status: 'skipped' };
  if (!problem) return { status: notRun || skips.length > 0 ? 'skipped' : 'passed' };

  const type = textOf(problem, '@type');
  const text = textOf(problem, '@message') || textOf(problem);
  const message = (text.includes(type) ? text : `${type}: ${text}`) || 'Failed.';
  // Most writers use <failure> for any exception, so its type decides where there is one.
  const thrown = THROWN.exec(`${message}\n${textOf(problem)}`)?.[1];
  const kind = error || (thrown !== undefined && !ASSERTION.test(thrown)) ? 'error' : 'assertion';
  return { status: 'failed', failure: { kind, message } };
}

function casesIn(element: Element, suites: string[], file: string): JunitCase[] {
  const own = children(element, 'testcase').map((testCase) => ({
    file: textOf(testCase, '@file') || file || undefined,
    suites,
    className: textOf(testCase, '@classname'),
    name: textOf(testCase, '@name'),
    ...outcome(testCase),
  }));
  const nested = children(element, 'testsuite').flatMap((suite) =>
    casesIn(suite, [...suites, textOf(suite, '@name')], textOf(suite, '@file') || file),
  );
  return [...own, ...nested];
}

export function readJunit(text: string): { cases: JunitCase[]; complete: boolean } {
  const document = parseXml(text);
  if (!document) return { cases: [], complete: false };
  const cases = [document, ...children(document, 'testsuites')].flatMap((top) => casesIn(top, [], ''));
  // The parser forgives a file that was cut short, also just after a suite inside another of the same tag.
  const markup = text.replace(/<!\[CDATA\[[^]*?(]]>|$)|<!--[^]*?(-->|$)/g, '');
  const tags = [...markup.matchAll(/<(\/?)testsuites?(?=[\s/>])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>/g)];
  const open = tags.reduce((count, [tag, slash]) => count + (slash ? -1 : tag.endsWith('/>') ? 0 : 1), 0);
  return { cases, complete: tags.length > 0 && open === 0 };
}

export const junit: ReportFormat = {
  name: 'junit',
  recognises: (text) => /^\s*</.test(text) && text.includes('<testsuite'),
  parse(text) {
    const { cases, complete } = readJunit(text);
    const toCase = ({ suites, className, name, ...rest }: JunitCase): RawCase => ({
      ...rest,
      titles: [...suites, className, name].filter(Boolean).filter((title, index, all) => title !== all[index - 1]),
    });
    return { cases: cases.map(toCase), complete };
  },
};
