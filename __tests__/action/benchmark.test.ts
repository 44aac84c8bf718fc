import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runAction } from '../support/action.ts';
import { createSite } from '../support/action-site.ts';
import { HALF, outcomesOf, SOLVER, taskRepository } from '../support/benchmark.ts';
import { scratchFolder } from '../support/scratch.ts';

test('a benchmark is planned, run in shards and reported as one, naming a shard that is missing', async () => {
  const agents = Object.entries({ solver: SOLVER, half: HALF }).map(([name, command]) => ({ name, command }));
  const author = taskRepository(3, { '.github/patchrace.yml': JSON.stringify({ agents, sandbox: 'off' }) });
  const site = await createSite({}, { author });
  const event = site.event('workflow_dispatch', author.commit({ 'README.md': 'Tasks\n' }));
  author.git('push', '--quiet', site.origin, 'main');
  const shared = { 'task-dir': 'tasks', trials: 2 };

  const plan = await runAction(site, event, { mode: 'plan', ...shared, shards: 3, 'max-cost-usd': 9 });
  const { include } = JSON.parse(plan.outputs.matrix);
  expect(include).toEqual(['1/3', '2/3', '3/3'].map((shard) => ({ shard, 'max-cost-usd': 3 })));

  const records = scratchFolder();
  for (const [position, job] of include.slice(0, 2).entries()) {
    const { outputs } = await runAction(site, event, { mode: 'benchmark', ...shared, ...job });
    cpSync(outputs['results-dir'], join(records, `shard-${position}`), { recursive: true });
  }
  const { exitCode, record, summary } = await runAction(site, event, { mode: 'report', records });

  expect([exitCode, record.benchmark.missingShards, record.budget.maxUsd]).toEqual([0, [3], 6]);
  expect(outcomesOf(record).attempts.filter((line) => !line.endsWith('solved'))).toEqual([
    'task 1 half 1 failed',
    'task 1 half 2 failed',
  ]);
  expect(record.attempts).toHaveLength(8);
  expect(summary).toMatch(/not counted: 3\/3.*Solve rate/s);
});
