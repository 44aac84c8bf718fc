import { delimiter } from 'node:path';
import * as z from 'zod';
import { assetPath } from '../../support/assets.ts';
import { children, parseXml, textOf, type Element } from '../../support/xml.ts';
import { readJunit } from './junit.ts';
import { splitNote } from './noted-xml.ts';
import type { Parsed, Probe, RawCase } from './types.ts';

// Written by assets/probes/php/prepend.php.
const noteSchema = z.object({
  stopsOn: z.array(z.string()),
  loadFailure: z.object({ file: z.string(), message: z.string() }).nullable(),
});

/** Up to version 9 a risky test is written as an error, although it passes. */
const RISKY =
  /^PHPUnit\\Framework\\(RiskyTestError|OutputError|UnintentionallyCoveredCodeError|(MissingCoversAnnotation|CoveredCodeNotExecuted)Exception)$/;
const CLASS_HOOK = /^(setUpBeforeClass|tearDownAfterClass)$/;

function outcome(testCase: Element): Pick<RawCase, 'status' | 'failure'> {
  const error = children(testCase, 'error').find((each) => !RISKY.test(textOf(each, '@type')));
  const problem = error ?? children(testCase, 'failure')[0];
  if (problem) {
    // The first line repeats the test's name.
    const message = textOf(problem).replace(/^[\w\\]+::.*\n/, '') || textOf(problem, '@type');
    return { status: 'failed', failure: { kind: error ? 'error' : 'assertion', message } };
  }
  const wasCutShort = children(testCase, 'warning').length > 0 && textOf(testCase, '@assertions') === '0';
  return { status: wasCutShort || children(testCase, 'skipped').length > 0 ? 'skipped' : 'passed' };
}

function casesIn(suite: Element, outerFile: string): RawCase[] {
  // Pest adds the test's name to its file.
  const fileOf = (element: Element): string => textOf(element, '@file').replace(/::.*/s, '');
  const suiteFile = fileOf(suite) || outerFile;
  const own = children(suite, 'testcase').map((testCase): RawCase => {
    const [className, name] = [textOf(testCase, '@class'), textOf(testCase, '@name')];
    // A data provider that fails is reported as a test of PHPUnit's own, in the suite of its method.
    const isStandIn = /^(Error|Warning)$/.test(name);
    const titles = isStandIn ? textOf(suite, '@name').split('::') : [className, name].filter(Boolean);
    // From version 10 an inherited test has the file of its parent class.
    const file = suiteFile || fileOf(testCase) || undefined;
    return { file, titles, ...outcome(testCase), group: isStandIn || CLASS_HOOK.test(name) };
  });
  return [...own, ...children(suite, 'testsuite').flatMap((inner) => casesIn(inner, suiteFile))];
}

/** The XML of a run that was told to stop looks whole. */
function mayHaveStopped(stopsOn: string[], cases: RawCase[], xml: string): boolean {
  const has = (status: RawCase['status']): boolean => cases.some((each) => each.status === status);
  return stopsOn.some((kind) => {
    if (kind === 'skipped' || kind === 'incomplete') return has('skipped');
    if (kind === 'error') return cases.some(({ failure }) => failure?.kind === 'error');
    return kind === 'failure' ? has('failed') : has('failed') || /<(error|warning) /.test(xml);
  });
}

function parse(text: string): Parsed {
  const { xml, note: written } = splitNote(text);
  const note = noteSchema.safeParse(written).data;
  if (note?.loadFailure) {
    const { file, message } = note.loadFailure;
    return { cases: [{ file, titles: [], status: 'failed', failure: { kind: 'load', message } }], complete: false };
  }
  const cases = children(parseXml(xml), 'testsuites').flatMap((top) => casesIn(top, ''));
  return {
    cases,
    complete: note !== undefined && readJunit(xml).complete && !mayHaveStopped(note.stopsOn, cases, xml),
  };
}

/** PHPUnit, and the runners built on it. A setting of PHP's own gets there however the interpreter is started. */
export const phpunitProbe: Probe = {
  env: (env) => ({
    // An empty entry stands for the folder that PHP would have scanned.
    PHP_INI_SCAN_DIR: `${env.PHP_INI_SCAN_DIR ?? ''}${delimiter}${assetPath('probes/php')}`,
    PATCHRACE_PHP_PROBE: assetPath('probes/php/prepend.php'),
  }),
  selects: ['phpunit'],
  shims: {},
  reports: { runner: 'phpunit', parse },
};
