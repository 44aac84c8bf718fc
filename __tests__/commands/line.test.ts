import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toLine } from '../../src/workspace/learn/line.ts';
import { expandMatrix } from '../../src/workspace/learn/matrix.ts';
import { readScript } from '../../src/workspace/learn/shell.ts';
import { shellWord } from '../../src/support/shell.ts';
import { createRepository } from '../support/repository.ts';

const text = fc.string({ unit: fc.constantFrom(...'ab -\'"$`\\;&|*(#é'), maxLength: 8 });

test('each step runs in its own folder with its own variables, whatever they hold', () => {
  const { directory } = createRepository({ a: '' });
  const folder = fc
    .array(
      text.map((name) => `${name}x`),
      { maxLength: 2 },
    )
    .map((names) => names.join('/'));
  const step = fc.record({ folder, value: fc.option(text, { nil: undefined }), wanders: fc.boolean() });
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
      for (const each of steps) mkdirSync(join(directory, each.folder), { recursive: true });
      const line = toLine(
        steps.map(({ folder, value, wanders }) => ({
          folder,
          env: value === undefined ? {} : { VALUE: value },
          line: `printf '%s\\n' "$PWD" "\${VALUE-unset}"${wanders ? ` && cd ${shellWord(directory)}` : ''}`,
        })),
      );
      expect(execFileSync('/bin/sh', ['-c', line], { cwd: directory, encoding: 'utf8' })).toBe(
        steps.map(({ folder, value }) => `${join(directory, folder)}\n${value ?? 'unset'}\n`).join(''),
      );
    }),
    { seed: 12, numRuns: 60 },
  );
});

test('a command is seen however deeply it is nested', async () => {
  const nest = fc.constantFrom(
    (inner) => `if true; then ${inner}; fi`,
    (inner) => `for a in 1; do ${inner}; done`,
    (inner) => `( ${inner} )`,
    (inner) => `echo "$( ${inner} )"`,
    (inner) => `false || ${inner}`,
    (inner) => `true && ${inner}`,
    (inner) => `yes | ${inner}`,
  );
  await fc.assert(
    fc.asyncProperty(fc.array(nest, { maxLength: 5 }), async (layers) => {
      const parts = await readScript(layers.reduce((script, wrap) => wrap(script), `"su"do 'rm' x`));
      expect(parts.flatMap(({ commands }) => commands)).toContainEqual(['sudo', 'rm', 'x']);
    }),
    { seed: 12, numRuns: 100 },
  );
});

test('a matrix is expanded as GitHub documents it', () => {
  const matrix = {
    os: ['a', 'b'],
    node: [1, 2],
    exclude: [{ os: 'b', node: 1 }],
    include: [{ flag: 'all' }, { node: 2, flag: 'new' }, { os: 'c' }],
  };
  expect(expandMatrix(matrix)).toEqual([
    { os: 'a', node: 1, flag: 'all' },
    { os: 'a', node: 2, flag: 'new' },
    { os: 'b', node: 2, flag: 'new' },
    { os: 'c' },
  ]);
  expect(expandMatrix('${{ fromJSON(needs.a.outputs.b) }}')).toEqual([{}]);
});
