import * as z from 'zod';
import { children, parseXml, textOf, type Element } from '../../support/xml.ts';
import { readJunit } from './junit.ts';
import { splitNote } from './noted-xml.ts';
import type { RawCase, ToolReports } from './types.ts';

// Written by assets/probes/tools/nextest.cjs.
const noteSchema = z.object({
  /** The root source file of each test binary, by its id. */
  sources: z.record(z.string(), z.string()),
  loadFailures: z.array(z.object({ file: z.string().optional(), message: z.string() })),
  finished: z.boolean(),
});

function outcome(testCase: Element): Pick<RawCase, 'status' | 'failure'> {
  const problem = ['rerunFailure', 'rerunError', 'failure', 'error']
    .map((tag) => children(testCase, tag).at(-1))
    .find(Boolean);
  if (problem) {
    const message = (textOf(problem) || textOf(problem, '@type'))
      .replace(/^thread .*?panicked/, 'panicked')
      .replace(/\n(stack backtrace:|note: run with)[^]*/, '');
    const kind = /\bassertion\b|did not panic/.test(message) ? 'assertion' : 'error';
    return { status: 'failed', failure: { kind, message } };
  }
  if (children(testCase, 'skipped').length > 0) return { status: 'skipped' };
  // Each test has a process of its own, and nextest takes any exit with 0 for a pass.
  const output = children(testCase, 'system-out')
    .map((element) => textOf(element))
    .join();
  if (!/^running 1 test$/m.test(output) || /^test result: /m.test(output)) return { status: 'passed' };
  return { status: 'failed', failure: { kind: 'error', message: 'The process ended before the test did.' } };
}

/** Tests are named as under `cargo test`, so that a command may run both. */
export const nextestReports: ToolReports = {
  runner: 'nextest',
  parse(text) {
    const { xml, note: written } = splitNote(text);
    const note = noteSchema.safeParse(written).data;
    if (!note) return { cases: [], complete: false };
    const sources = new Map(Object.entries(note.sources));
    const suites = children(parseXml(xml), 'testsuites', 'testsuite');
    const tests = suites.flatMap((suite) => {
      const binary = textOf(suite, '@name');
      const file = sources.get(binary);
      const groups = file === undefined ? [binary] : [];
      return children(suite, 'testcase').map((test) => ({
        file,
        titles: [...groups, textOf(test, '@name')],
        ...outcome(test),
      }));
    });
    const unbuilt = note.loadFailures.map(({ file, message }): RawCase => ({
      file,
      titles: [],
      status: 'failed',
      failure: { kind: 'load', message },
    }));
    return {
      cases: [...tests, ...unbuilt],
      complete: unbuilt.length > 0 || (note.finished && readJunit(xml).complete),
    };
  },
};
