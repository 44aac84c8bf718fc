import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { runBenchmark, SOLVER, taskRepository } from '../support/benchmark.ts';
import { cleanEnv, scratchFolder, writeFiles } from '../support/scratch.ts';

/** A stand-in named like a built-in agent, since only those report a cost. Each run costs $0.45. */
function paidAgent() {
  const folder = scratchFolder();
  const result = JSON.stringify({
    type: 'result',
    is_error: false,
    result: 'Done.',
    total_cost_usd: 0.45,
    modelUsage: {},
  });
  writeFiles(folder, {
    claude: `#!/bin/sh\ntest "$1" = --version && exec echo 1.0.0\n${SOLVER}\necho "$*" >&2\necho '${result}'\n`,
  });
  chmodSync(join(folder, 'claude'), 0o755);
  return { PATH: `${folder}:${cleanEnv().PATH}`, ANTHROPIC_API_KEY: 'dummy-0123456789' };
}

test('a budget warns at 80%, starts nothing once spent, and names an agent whose cost is unknown', async () => {
  const args = ['--agents', 'free,claude', '--max-cost-usd', '1', '--parallel', '1'];
  const { record, stderr } = await runBenchmark(taskRepository(4), { free: SOLVER }, args, { env: paidAgent() });
  const paid = record.attempts.filter(({ agent }) => agent === 'claude');

  expect(paid.map(({ outcome }) => outcome)).toEqual(['solved', 'solved', 'solved', 'stopped']);
  expect(stderr.match(/80% of the budget.*/g)).toEqual(['80% of the budget is spent: $0.9 of $1.']);
  expect(record.budget).toEqual({ maxUsd: 1, spentUsd: 1.35, unknownCost: ['free'] });
  expect(record.notes.join(' ')).toMatch(/overshoot.*cost of free is unknown/);
  expect(readFileSync(paid[1].transcriptFile, 'utf8')).toContain('--max-budget-usd 0.55');
});
