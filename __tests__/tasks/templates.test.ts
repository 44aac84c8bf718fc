import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parseTaskFile } from '../../src/settings/parse.ts';
import { createRepository } from '../support/repository.ts';
import { PROJECT_ROOT, scratchFolder, writeFiles } from '../support/scratch.ts';
import { raceOverlays } from './race-overlays.ts';

const TEMPLATES = join(PROJECT_ROOT, 'examples/tasks');

test.each(readdirSync(TEMPLATES))('%s is a valid task file that draws no warning', (name) => {
  const warnings = [];

  const task = parseTaskFile(readFileSync(join(TEMPLATES, name)), name, (warning) => warnings.push(warning));

  expect(task).toHaveProperty('test_command');
  expect(warnings).toEqual([]);
});

test('the template for adding tests tells thorough tests from partial ones', async () => {
  const testOf = (...checks) =>
    [
      "import assert from 'node:assert';",
      "import { test } from 'node:test';",
      "import { clamp } from '../src/clamp.js';",
      ...checks.map(
        ([value, clamped]) => `test('clamps ${value}', () => assert.equal(clamp(${value}, 1, 3), ${clamped}));`,
      ),
    ].join('\n');
  const { directory } = createRepository({
    'package.json': '{ "type": "module" }',
    'src/clamp.js': 'export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);\n',
    'test/smoke.test.js': testOf([2, 2]),
  });
  const overlays = scratchFolder('overlays');
  writeFiles(overlays, {
    'thorough/test/clamp.test.js': testOf([0, 1], [9, 3]),
    'partial/test/clamp.test.js': testOf([0, 1]),
  });

  const { byAgent } = await raceOverlays([join(TEMPLATES, 'add-tests.yaml')], {
    overlays,
    agents: ['thorough', 'partial'],
    cwd: directory,
  });

  expect(byAgent).toMatchObject({ thorough: { outcome: 'solved' }, partial: { outcome: 'failed' } });
});
