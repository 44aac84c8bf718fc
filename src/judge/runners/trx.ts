// The report of `dotnet test` and Visual Studio.
import { children, parseXml, textOf, type Element } from '../../support/xml.ts';
import type { RawCase, ReportFormat } from './types.ts';

const PASSED = /^(Passed|PassedButRunAborted|Completed|Warning)$/;
const SKIPPED = /^(NotExecuted|Inconclusive|Pending)$/;
const STOPPED = /^(Aborted|PassedButRunAborted|Error|Timeout|Disconnected|InProgress)$/;
// An assertion's message stands alone, while any other exception is given with its type.
const THROWN = /^(?:[^\n]{0,400} threw exception:\s*)?([\w.]{0,200}Exception) ?:/;

export interface TrxCase extends RawCase {
  /** With its namespace, and with `+` before a nested class. */
  className: string;
}

function outcome(result: Element): Pick<RawCase, 'status' | 'failure'> {
  const word = textOf(result, '@outcome');
  if (PASSED.test(word)) return { status: 'passed' };
  if (SKIPPED.test(word)) return { status: 'skipped' };
  const message = textOf(children(result, 'Output', 'ErrorInfo', 'Message')[0]) || `${word || 'Failed'}.`;
  const thrown = THROWN.exec(message)?.[1];
  const isAssertion = word === 'Failed' && (thrown === undefined || /assert|^Xunit\./i.test(thrown));
  return { status: 'failed', failure: { kind: isAssertion ? 'assertion' : 'error', message } };
}

function casesOf(result: Element, methods: ReadonlyMap<string, Element | undefined>, outer?: Element): TrxCase[] {
  const method = methods.get(textOf(result, '@testId')) ?? outer;
  const rows = children(result, 'InnerResults', 'UnitTestResult').flatMap((row) => casesOf(row, methods, method));
  const [className = ''] = textOf(method, '@className').split(', ');
  const name = textOf(result, '@testName');
  // xUnit names a test with its class, and MSTest and NUnit without.
  const title = name.startsWith(`${className}.`) ? name.slice(className.length + 1) : name;
  const own = { className, titles: [className, title].filter(Boolean), ...outcome(result) };
  const isExplained = own.status === 'failed' ? rows.some(({ status }) => status === 'failed') : rows.length > 0;
  return isExplained ? rows : [...rows, own];
}

export function readTrx(text: string): { cases: TrxCase[]; complete: boolean } {
  const [run] = children(parseXml(text), 'TestRun');
  const methods = new Map(
    children(run, 'TestDefinitions', 'UnitTest').map((test) => [textOf(test, '@id'), children(test, 'TestMethod')[0]]),
  );
  const cases = children(run, 'Results', 'UnitTestResult').flatMap((result) => casesOf(result, methods));
  const [summary] = children(run, 'ResultSummary');
  const ending = textOf(summary, '@outcome');
  // After a test host has crashed the run is `Failed`, though none of its tests may be.
  const hasStopped =
    STOPPED.test(ending) ||
    (ending === 'Failed' && !cases.some(({ status }) => status === 'failed')) ||
    children(summary, 'RunInfos', 'RunInfo', 'Text').some((info) => /test run was aborted/i.test(textOf(info)));
  return { cases, complete: summary !== undefined && /<\/TestRun>\s*$/.test(text) && !hasStopped };
}

export const trx: ReportFormat = {
  name: 'trx',
  recognises: (text) => /^\s*(<\?[^>]*>\s*)?<TestRun\b/.test(text),
  parse: readTrx,
};
