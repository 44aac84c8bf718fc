import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { bundlePath } from '../support/bundle.ts';
import { PROJECT_ROOT } from '../support/scratch.ts';
import { readSurface } from '../support/surface.ts';

test('every released export, input, output, setting, record field and flag is still there', async () => {
  const released = JSON.parse(readFileSync(join(PROJECT_ROOT, '__tests__/fixtures/released.json'), 'utf8'));
  const present = new Set(await readSurface(PROJECT_ROOT, dirname(bundlePath('cli.js'))));
  expect(released).toContain('flag gate --base');
  expect(released.filter((name) => !present.has(name))).toEqual([]);
});
