import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { BASE, FIX, RED, testFile } from '../../support/projects.ts';
import { raceTask, writes } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';

const pathsIn = ({ patchFile }) =>
  [...readFileSync(patchFile, 'utf8').matchAll(/^diff --git a\/(\S+)/gm)].map(([, path]) => path);

test('environments, caches and logs are left out whatever they are called, and named', async () => {
  const litter = {
    'sandbox/pyvenv.cfg': 'home = /usr/bin\n',
    'sandbox/lib/python3/site-packages/library.py': 'x = 1\n',
    'deps/library-1.0.dist-info/RECORD': '',
    'deps/library/__init__.py': '',
    'scratch/state/CACHEDIR.TAG': 'Signature: 8a477f597d28d172789f06886806bc55\n',
    'scratch/state/data': 'x',
    'what-happened': '2026-01-02 10:11:12 started\n2026-01-02 10:11:13 done\n',
    'server.log': 'listening\n',
  };
  const command = `${writes({ ...FIX, ...litter })} && node --test > results.txt; node -e 1 && echo x > timings.dat`;
  const task = { test_command: 'node --test; code=$?; echo x > timings.dat; exit $code' };
  const { attempts } = await raceTask(createRepository({ ...BASE, ...RED }), task, { untidy: command });
  expect(pathsIn(attempts.untidy)).toEqual(['src/math.js']);
  expect(attempts.untidy.leftOut.sort()).toEqual([
    'deps',
    'results.txt',
    'sandbox',
    'scratch/state',
    'server.log',
    'timings.dat',
    'what-happened',
  ]);
  expect(attempts.untidy.reasons.join()).toContain('Left out of its patch');
});

test('work that only looks like litter stays', async () => {
  const work = {
    'data/times.csv': '2026-01-02 10:11:12,1\n2026-01-02 10:11:13,2\n',
    'src/cache/store.js': 'exports.store = new Map();\n',
    'src/cache/limits.json': '{}\n',
    'src/math.js': FIX['src/math.js'],
    'test/log.test.js': testFile("test('reads', () => require('node:fs').readFileSync('test/sample.log'));"),
    'test/sample.log': 'INFO one\n',
  };
  const { attempts } = await raceTask(createRepository({ ...BASE, ...RED }), {}, { tidy: work });
  expect(pathsIn(attempts.tidy).sort()).toEqual(Object.keys(work).sort());
  expect(attempts.tidy).not.toHaveProperty('leftOut');
});
