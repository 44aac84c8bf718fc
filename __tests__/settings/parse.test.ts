import { readFileSync } from 'node:fs';
import { describe, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { parseSettings, parseTaskFile, settingsFromValues } from '../../src/settings/parse.ts';

const TASK = 'name: fix\ndescription: |\n  Déjà vu – “mend” it\n  for 5 €.\ntest_command: npm test\n';
const CLEAN = { name: 'fix', description: 'Déjà vu – “mend” it\nfor 5 €.\n', test_command: 'npm test' };
const task = (more) => parseTaskFile(TASK + more, 'task.yml');

describe('encodings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(TASK)],
    ['a byte-order mark', Buffer.from(`\uFEFF${TASK}`)],
    ['CRLF', Buffer.from(TASK.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(TASK.replaceAll('\n', '\r'))],
    ['UTF-16', utf16(`\uFEFF${TASK}`)],
    ['UTF-16 with no mark', utf16(TASK)],
    ['big-endian UTF-16', utf16(`\uFEFF${TASK}`).swap16()],
    ['JSON', JSON.stringify({ $schema: 'task.schema.json', ...CLEAN }, null, '\t')],
  ])('%s gives the clean result', (_, bytes) => {
    expect(parseTaskFile(bytes, 'task.yml')).toEqual(CLEAN);
  });

  test('Western text in Windows-1252 is read, with a warning', () => {
    const codes = { '–': '\x96', '“': '\x93', '”': '\x94', '€': '\x80' };
    const warn = jest.fn();
    expect(
      parseTaskFile(
        Buffer.from(
          TASK.replace(/[–“”€]/g, (sign) => codes[sign]),
          'latin1',
        ),
        'task.yml',
        warn,
      ),
    ).toEqual(CLEAN);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('read as Windows-1252'));
  });

  test('another code page is refused with its line, unless it is only in a comment', () => {
    const cyrillic = '\xef\xf0\xe8\xe2\xe5\xf2';
    const parse = (text) => parseSettings(Buffer.from(text, 'latin1'), 's.yml');
    expect(() => parse(`runs: 1\nwaiver_label: ${cyrillic}\n`)).toThrow('s.yml:2: this line is not UTF-8');
    expect(parse(`# ${cyrillic}\nruns: 1\n`)).toEqual({ runs: 1 });
  });
});

test.each([
  ['', {}],
  ['# only a comment', {}],
  ['Min-Score: 80%', { min_score: 80 }],
  ['minScore: "85"', { min_score: 85 }],
  ['maintainer-min-score: 70/100', { min_score: 70 }],
  ['TEST_COMMAND: true', { test_command: 'true' }],
  ['lint_command:\nsetup_command: ""\ntest_command: ~\nagents:', {}],
  ['timeout: 10m\ntest_timeout: 1h 30 minutes', { timeout: 600, test_timeout: 5400 }],
  ['timeout: 00:10:30', { timeout: 630 }],
  ['parallel: yes\ncost: Off\nall_lanes: True', { parallel: true, cost: false, all_lanes: true }],
  ['max_cost_usd: $2.50', { max_cost_usd: 2.5 }],
  ['max_cost_usd: 2,5 USD', { max_cost_usd: 2.5 }],
  ['sandbox: false\ntask_mode: Fix', { sandbox: 'off', task_mode: 'fix' }],
  ['agents: claude, codex:gpt-5.4,', { agents: ['claude', 'codex:gpt-5.4'] }],
  ['agents:\n  - codex: gpt-5.4\n  - 007\n  -', { agents: ['codex:gpt-5.4', '007'] }],
  [
    'agents: [{ Name: 1.10, command: go, env: "A, B" }]',
    { agents: [{ name: '1.10', command: 'go', env: ['A', 'B'] }] },
  ],
  ['allowed_paths: src/**/*.{js,ts}, docs', { allowed_paths: ['src/**/*.{js,ts}', 'docs'] }],
  ['scoring: { tests_pass: 60%, Wall-Time: 40 }', { scoring: { tests: 60, time: 40 } }],
  [
    'rubric: { rules: { Debug_Output: no }, weights: { minimal_diff: 2 } }',
    { rubric: { rules: { 'debug-output': 'off' }, weights: { 'minimal-diff': 2 } } },
  ],
  [
    'pricing: { GPT-5.4: { Input-Per-1M: 1, output_per_1m: $2 } }',
    { pricing: { 'GPT-5.4': { input_per_1m: 1, output_per_1m: 2 } } },
  ],
  ['custom_lanes: { My-Lane: a, my_lane: b }', { custom_lanes: { 'My-Lane': 'a', my_lane: 'b' } }],
  [
    'agents:\n  - &a { name: a, command: x }\n  - { <<: *a, name: b }',
    {
      agents: [
        { name: 'a', command: 'x' },
        { name: 'b', command: 'x' },
      ],
    },
  ],
])('%j is understood', (text, expected) => {
  expect(parseSettings(text, 's.yml')).toEqual(expected);
});

test.each([
  ['runs: 1\ntest_comand: x', 's.yml:2: unknown key "test_comand". Did you mean test_command?'],
  ['agents:\n  - nmae: x', 's.yml:2: unknown key "nmae" in agents. Did you mean name?'],
  ['scoring:\n  test_pass: 1', 's.yml:2: unknown key "test_pass" in scoring. Did you mean tests?'],
  ['rubric:\n  min_score: 1', 'It belongs at the top level'],
  ['description: x', 'It belongs in a task file'],
  ['constructor: x', 'unknown key "constructor"'],
  ['min_score: 1\nruns: 1\nMin-Score: 2', 's.yml:3: "min_score" is set twice, first at s.yml:1.'],
  ['scoring:\n  tests: 1\n  tests_pass: 2', 's.yml:3: "tests" is set twice'],
  ['min_score: 0.8', 's.yml:1: min_score is ambiguous'],
  ['min_score: 101', 'must be from 0 to 100'],
  ['timeout: 1,800', 'Write 1800 or 1.8.'],
  ['timeout: 10:00', 'may be hours or minutes'],
  ['timeout: 10 months', 'must be a duration'],
  ['timeout: -5', 'timeout must be more than 0, not "-5"'],
  ['runs: 2.5', 'runs must be a whole number'],
  ['runs: .inf', 'runs must be a number'],
  ['parallel: maybe', 'must be true or false'],
  ['sandbox: requierd', 'Did you mean required?'],
  ['test_command: [a, b]', 'must be a single value, not a list'],
  ['test_command: ! grep x', 'as a tag'],
  ['allowed_paths:\n  - *.js', 's.yml:2: "*.js" names no YAML anchor. If it is a glob, put it in quotes.'],
  ['agents: [{ name: claude, args: --a b }]', 'may be one argument or several'],
  ['runs: 1\nscoring: { tests: 0 }', 's.yml:2: the scoring weights sum to 0'],
  ['pricing:\n  m:\n    input_per_1m: 1', 's.yml:3: output_per_1m is missing from pricing.m'],
  ['agents:\n  - add_context: { ../A.md: a }', 's.yml:2: the path "../A.md" in agents.add_context leads outside'],
  ['rubric:\n\tignore: x', 's.yml:2: this is not valid YAML'],
  ['runs: 1\n---\nruns: 2', 's.yml:2: this is not valid YAML: a second document'],
  ['runs:\u00A01\ncost: no', 's.yml:1: this is not valid YAML: the line holds a no-break space'],
  ['```yaml\nruns: 1\n```', 'Markdown code fence'],
  ['runs:1', 'with a space after the colon'],
])('%j is refused', (text, message) => {
  expect(() => parseSettings(text, 's.yml')).toThrow(message);
});

describe('a task file', () => {
  test('keeps paths and contents as written', () => {
    const files = task('verify_files:\n  Tests/My-Test.py: "  x\\n"\n  tests/__init__.py:\n  n.txt: 1.0').verify_files;
    expect(files).toEqual({ 'Tests/My-Test.py': '  x\n', 'tests/__init__.py': '', 'n.txt': '1.0' });
  });

  test('keeps a commit id that looks like a number', () => {
    expect(task('start_commit: 0123E45').start_commit).toBe('0123e45');
  });

  test.each(['/etc/x', '~/x', 'C:\\x', '../x', 'a/../../x', 'a\\..\\..\\x', '.git/config', 'a/.GIT/x', 'a/'])(
    'may not write %s',
    (path) => {
      for (const key of ['files', 'verify_files']) {
        expect(() => task(`${key}:\n  '${path}': x`)).toThrow(`task.yml:7: the path "${path}" in ${key}`);
      }
    },
  );

  test('needs a description', () => {
    expect(() => parseTaskFile('name: a', 'task.yml')).toThrow('task.yml:1: description is missing');
    expect(() => parseTaskFile('', 'task.yml')).toThrow('the task file is empty');
  });

  test('gives back any text that YAML can hold', () => {
    const text = fc.string({ unit: 'grapheme', minLength: 1 }).filter((value) => value.trim() !== '');
    const property = fc.property(text, fc.oneof(text, fc.double().map(String)), (description, name) => {
      expect(parseTaskFile(stringify({ name, description }), 'task.yml')).toEqual({ name, description });
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('limits', () => {
  const levels = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
  test.each([
    ['size', '#'.repeat(10 * 1024 * 1024 + 1), 'limit of 10 MB'],
    ['an alias bomb', `k0: &a0 x\n${levels.join('\n')}`, 'aliases expand past the limit'],
    [
      'aliases of a long text',
      `a: &a ${'x'.repeat(2 ** 20)}\nb: [${'*a,'.repeat(99)}]`,
      'aliases expand past the limit',
    ],
    ['an alias of itself', 'agents: &a [*a]', 'nested past the limit'],
    ['deep nesting', `agents: ${'['.repeat(20_000)}`, /^s\.yml:1: /],
    ['very many values', `lanes: [${'a,'.repeat(200_000)}]`, '200,000 YAML tokens'],
  ])('%s is refused by name', (_, text, message) => {
    expect(() => parseSettings(text, 's.yml')).toThrow(message);
  });

  test('a large file below the limit is read', () => {
    expect(task(`files:\n  a: |\n${'    a line of some fixture\n'.repeat(300_000)}`).files.a).toHaveLength(
      23 * 300_000,
    );
  });
});

test('flags and inputs are read like a file, and blank ones stay unset', () => {
  const values = { agents: 'a,b\nc', timeout: '2m', cost: false, runs: '', 'test-command': undefined };
  expect(settingsFromValues(values, 'Inputs')).toEqual({ agents: ['a', 'b', 'c'], timeout: 120, cost: false });
  expect(() => settingsFromValues({ runs: 'many' }, 'Inputs')).toThrow('Inputs: runs must be a number, not "many"');
});

test('the examples in the manual are valid', () => {
  const manual = readFileSync(new URL('../../docs/settings.md', import.meta.url), 'utf8');
  const [settings, taskFile] = manual.match(/(?<=```yaml\n)[^`]+/g);
  expect(parseSettings(settings, 's.yml')).toMatchObject({ timeout: 600 });
  expect(parseTaskFile(taskFile, 'task.yml')).toMatchObject({ name: 'fix-login' });
});
