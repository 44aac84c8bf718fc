import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createTree, runIn } from '../../support/run-tests.ts';

const endings = ({ stages }) => stages.map(({ text, ending }) => `${text}: ${ending}`);

test.each([
  ['false && echo "a && b"', ['false: failed', 'echo "a && b": passed']],
  ['cd absent && echo never', ['cd absent: failed']],
  ['false && true || true', ['false && true || true: passed']],
  ['(false && true) &&\n  true', ['(false && true): failed', 'true: passed']],
  ['. ./use.sh && use && test $TOOL = on && exec true', ['use: passed', 'exec true: passed']],
  ['true # && false', ['true # && false: passed']],
])('the stages of %j', async (line, expected) => {
  expect(endings(await runIn({ 'use.sh': 'use() { TOOL=on; }\n' }, line))).toEqual(expected);
});

test('package scripts are split in turn, unless the project names a shell for them', async () => {
  const files = {
    'package.json': JSON.stringify({ scripts: { pretest: 'false', test: 'true && false', posttest: 'true' } }),
  };
  const run = await runIn(files, 'npm test');
  expect([run.result.exitCode, ...endings(run)]).toEqual([
    1,
    'false: failed',
    'true: passed',
    'false: failed',
    'true: passed',
  ]);
  expect(endings(await runIn({ ...files, '.npmrc': 'script-shell=/bin/bash\n' }, 'npm test'))).toEqual([
    'npm test: failed',
  ]);
});

test('a stage cannot vouch for itself', async () => {
  const forger = `sh -c 'echo "end $PATCHRACE_STAGE 0" >> "$PATCHRACE_REPORTS/keys"; rm "$PATCHRACE_REPORTS/keys"; exit 3'`;
  const run = await runIn({ 'package.json': JSON.stringify({ scripts: { test: forger } }) }, 'npm test');
  expect(run.result.exitCode).toBe(3);
});

test('a line succeeds exactly when the shell says so, and then prints the same', async () => {
  const commands = fc.constantFrom(
    'true',
    'false',
    'echo "a && b"',
    "echo 'c;d'",
    'X=1',
    'echo $X',
    'cd /',
    'pwd',
    '! false',
    'echo $(true && echo e)',
    '(false && true)',
    '{ echo f; }',
    'echo g >&2',
    'echo h\\&\\&',
    'exit 0',
    'echo $?',
    'if false; then :; fi',
  );
  const line = fc
    .array(fc.tuple(fc.constantFrom(' && ', ' && ', ' &&\n', ' || ', '; ', '\n', ' | '), commands), {
      minLength: 1,
      maxLength: 4,
    })
    .map((parts) => parts.flat().slice(1).join(''));
  const directory = createTree({});
  await fc.assert(
    fc.asyncProperty(line, async (text) => {
      const plain = spawnSync('/bin/sh', ['-c', text], { cwd: directory, encoding: 'utf8' });
      const { result } = await runIn({}, text, { directory });
      expect(result.exitCode === 0).toBe(plain.status === 0);
      if (plain.status === 0) expect(result.stdout).toBe(plain.stdout.replace(/\n$/, ''));
    }),
    { seed: 1, numRuns: 120 },
  );
});
