import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { parsePs } from '../../src/process/process-table.ts';
import { PROJECT_ROOT } from '../support/scratch.ts';
import { testRunning } from './running-cases.ts';
import { openCase, uniqueSleep } from './support.ts';

describe('without the sandbox', () => testRunning('off'));

test('a working folder that is missing is an error with a remedy', async () => {
  const { run, cwd } = await openCase();
  await expect(run('true', { cwd: join(cwd, 'gone') })).rejects.toThrow(/could not be started in .*gone.*Check that/s);
});

test('an argument too long for the system is an error with a remedy', async () => {
  const { run } = await openCase();
  await expect(run(['echo', 'x'.repeat(3_000_000)])).rejects.toThrow(/E2BIG.*128 KiB/s);
});

test('a command does not outlive a caller that exits in mid-run', async () => {
  const sleep = uniqueSleep();
  const script = `const { run } = await (await import('./__tests__/process/support.ts')).openCase();
    await run('${sleep.command} & sleep 0.2; echo ready; wait', { onLine: () => process.exit(5) })`;
  const caller = await execa(process.execPath, ['--input-type=module', '-e', script], {
    cwd: PROJECT_ROOT,
    reject: false,
  });
  expect([caller.exitCode, sleep.count()]).toEqual([5, 0]);
});

test('reads the process table of ps, without zombies', () => {
  const entries = parsePs(
    [
      '    1     0     1 Ss   Mon Dec  7 09:00:00 2026     /sbin/launchd',
      '  410     1   409 S    Fri Dec 18 20:00:01 2026     sleep 5 HOME=/h MARK=1',
      '  411   410   409 Z+   Fri Dec 18 20:00:02 2026     <defunct>',
    ].join('\n'),
  );
  expect(entries.map((entry) => [entry.pid, entry.parent, entry.leader, entry.carries('MARK')])).toEqual([
    [1, 0, 1, false],
    [410, 1, 409, true],
  ]);
  expect(entries[0].started).toBeLessThan(entries[1].started);
});
