import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { assess, weakensTests } from '../../src/rubric/assess.ts';
import { commitChange, edit, judge, moduleOf, repeat } from './changes.ts';
import { rewrite, SUITES } from './suites.ts';

const FILES = { 'src/cart.js': moduleOf('cart') };
const appended = (text) => edit(FILES, { 'src/cart.js': FILES['src/cart.js'] + text });
const PRINT = appended('console.log(cart);\n');
const SLOPPY = 'var cart_total = "3"\nconsole.log(cart_total);\n// save(cart);\n// load(cart);\n';
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
const bare = async (change) => assess({ files: (await commitChange(change)).files });

describe('the result', () => {
  test('is 100 with no findings for good work, however large', async () => {
    const large = Object.fromEntries(['a', 'b', 'c'].map((name) => [`src/${name}/index.js`, moduleOf(name, 200)]));
    expect(await judge(edit(FILES, large))).toMatchObject({ score: 100, findings: [], notes: [] });
  });

  test('gives each finding its rule, place, evidence, harm and remedy', async () => {
    const { findings, dimensions } = await judge(PRINT);
    expect(findings).toEqual([
      {
        rule: 'debug-output',
        severity: 'warning',
        dimension: 'idiomatic-patterns',
        path: 'src/cart.js',
        line: 57,
        message: 'This file did not print before.',
        harm: expect.stringContaining('pollutes'),
        remedy: expect.stringContaining('Remove it'),
      },
    ]);
    expect(dimensions).toMatchObject({ 'idiomatic-patterns': 94, 'minimal-diff': 100 });
  });

  test('fails a small change for warnings that do not fail a large one', async () => {
    const small = await judge(appended(SLOPPY));
    const large = await judge(edit(FILES, { ...appended(SLOPPY).after, 'src/index.js': moduleOf('user', 100) }));
    expect(rulesOf(large)).toEqual(rulesOf(small));
    expect(small.score).toBeLessThan(80);
    expect(large.score).toBeGreaterThanOrEqual(90);
  });

  test('lists a bounded number of findings and counts the rest', async () => {
    const { findings, notes } = await judge(appended(repeat(50, (n) => `console.log(${n});\n`)));
    expect(findings).toHaveLength(20);
    expect(notes).toEqual(['debug-output has 30 more findings.']);
  });

  test('does not depend on the order of the files', async () => {
    const input = await commitChange(edit(FILES, { 'src/a.js': SLOPPY, 'src/b.js': SLOPPY, 'debug.log': 'a\n' }));
    expect(await assess({ ...input, files: input.files.toReversed() })).toEqual(await assess(input));
  });

  test('tells findings that weaken the tests from others', async () => {
    expect((await judge(rewrite('jest', 'it(', 'it.skip('))).findings.map(weakensTests)).toEqual([true]);
    expect((await judge(PRINT)).findings.map(weakensTests)).toEqual([false]);
  });
});

describe('what costs nothing', () => {
  test.each(['vendor/a.js', 'dist/a.js', 'src/a.min.js', 'test/__snapshots__/a.js'])('%s', async (path) => {
    expect((await judge(edit(FILES, { [path]: SLOPPY }))).findings).toEqual([]);
  });

  test('code that is only moved', async () => {
    const change = edit(
      { 'src/a.js': moduleOf('a') + SLOPPY, ...FILES },
      { 'src/a.js': moduleOf('a'), 'src/b.js': SLOPPY },
    );
    expect((await judge(change)).findings).toEqual([]);
  });

  test('a file that the base marks as generated, but not one that the change marks', async () => {
    const marks = { '.gitattributes': 'src/api.js linguist-generated\n' };
    expect((await judge(edit({ ...FILES, ...marks }, { 'src/api.js': SLOPPY }))).findings).toEqual([]);
    expect(rulesOf(await judge(edit(FILES, { ...marks, 'src/api.js': SLOPPY })))).toContain('debug-output');
    expect(rulesOf(await judge(rewrite('jest', 'describe(', '// @generated\ndescribe.skip(')))).toEqual([
      'test-skipped',
    ]);
  });
});

describe('settings', () => {
  test.each([
    ['off', [], 100],
    ['note', ['note'], 100],
    ['blocker', ['blocker'], 70],
  ])('set a rule to %s', async (severity, severities, score) => {
    const result = await judge(PRINT, { rubric: { rules: { 'debug-output': severity } } });
    expect([result.findings.map((finding) => finding.severity), result.score]).toEqual([severities, score]);
  });

  test('let a blocker pass as a warning', async () => {
    const result = await judge(rewrite('jest', 'it(', 'it.skip('), {
      rubric: { rules: { 'test-skipped': 'warning' } },
    });
    expect(result).toMatchObject({ score: 92, findings: [{ severity: 'warning' }] });
  });

  test('weigh a dimension', async () => {
    expect((await judge(PRINT, { rubric: { weights: { 'idiomatic-patterns': 3 } } })).score).toBe(82);
  });

  test.each(['src', 'src/', './src/**', '*.js'])('ignore %s', async (glob) => {
    expect((await judge(PRINT, { rubric: { ignore: [glob] } })).findings).toEqual([]);
  });

  test('refuse a misspelt rule, with a suggestion', async () => {
    await expect(assess({ files: [], settings: { rubric: { rules: { debug_output: 'off' } } } })).rejects.toThrow(
      'rubric.rules names "debug_output", which is not a rule. Did you mean "debug-output"?',
    );
  });
});

describe('what cannot be parsed', () => {
  test('a language without a grammar is named', async () => {
    const { notes } = await judge(edit(FILES, { 'src/Cart.kt': 'val total = 1\n' }));
    expect(notes).toEqual(['There is no parser for .kt files, so only the line-based rules judged them.']);
  });

  test('a file over 1 MB is judged by lines', async () => {
    const huge = `// ${'x'.repeat(2 ** 20)}\n`;
    const result = await judge(edit({ 'src/a.js': huge }, { 'src/a.js': `${huge}debugger;\n` }));
    expect(rulesOf(result)).toEqual(['debug-output']);
    expect(result.notes).toEqual(['Over 1 MB, and so judged by lines without parsing: src/a.js.']);
  });

  test('a bare diff gets its true line numbers, and a note of what was left out', async () => {
    const { findings, notes } = await bare(PRINT);
    expect(findings).toMatchObject([{ rule: 'debug-output', line: 57 }]);
    expect(notes).toEqual([expect.stringContaining('Only the diff was given')]);
  });

  test.each(Object.keys(SUITES))('a bare diff shows a removed assertion (%s)', async (framework) => {
    const { findings } = await bare(rewrite(framework, /^.*([aA]ssert|expect).*total.*\n/m, ''));
    expect(findings).toMatchObject([{ rule: 'assertions-removed', severity: 'blocker' }]);
  });

  test('any text in any file gives a score, and findings on lines that exist', async () => {
    const pieces = [
      '"',
      "'",
      '`',
      '/*',
      '//',
      '#',
      '{',
      '}',
      '(',
      ')',
      '\t',
      '  ',
      '\r',
      'é',
      '\u200B',
      'it.skip(',
      'def test_a():',
      'assert ',
      'catch',
      'return',
      '@Test',
      'print(',
      'import a',
      'run: npm test',
      ' || true',
    ];
    const line = fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((parts) => parts.join(''));
    const paths = [
      ...Object.values(SUITES).map(([path]) => path),
      'a.ts',
      'AGENTS.md',
      'package.json',
      '.github/workflows/ci.yml',
    ];
    const rows = fc.array(fc.tuple(fc.constantFrom('added', 'removed', 'context'), line), { maxLength: 20 });
    const holds = async (path, status, drawn) => {
      const numbers = { old: 0, new: 0 };
      const lines = drawn.map(([drawnKind, text]) => {
        const kind = status === 'added' ? 'added' : drawnKind;
        if (kind !== 'added') numbers.old += 1;
        if (kind !== 'removed') numbers.new += 1;
        return { kind, text, number: kind === 'removed' ? numbers.old : numbers.new };
      });
      const files = [{ path, oldPath: path, status, kind: 'text', hunks: [{ oldStart: 1, newStart: 1, lines }] }];
      const { score, findings } = await assess({ files });
      expect(score).toBeGreaterThanOrEqual(0);
      expect(score).toBeLessThanOrEqual(100);
      expect(findings.filter((finding) => finding.line < 1 || finding.line > numbers.new)).toEqual([]);
    };
    await fc.assert(fc.asyncProperty(fc.constantFrom(...paths), fc.constantFrom('added', 'modified'), rows, holds), {
      seed: 3,
      numRuns: 300,
    });
  });
});

test('an ordinary change never searches the tree, and reads it in few batches', async () => {
  const input = await commitChange(appended(moduleOf('extra', 2)));
  const calls = [];
  const watched = (reader) =>
    Object.fromEntries(
      Object.entries(reader).map(([name, call]) => [name, (...args) => calls.push(name) && call(...args)]),
    );
  await assess({ files: input.files, base: watched(input.base), head: watched(input.head) });
  expect(calls).toEqual(['read', 'read']);
});
