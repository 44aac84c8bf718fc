import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import { BASE, RED } from '../../support/projects.ts';
import { runRace } from '../../support/race.ts';
import { createRepository } from '../../support/repository.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';

test('in the sandbox an agent finds neither the checkout, the hidden tests, the results nor a rival', async () => {
  const repository = createRepository({ ...BASE, ...RED });
  const [taskFolder, temporary] = [scratchFolder(), scratchFolder()];
  repository.write({ 'private.txt': 'CANARY' });
  writeFiles(taskFolder, {
    'task.yml': JSON.stringify({
      name: 'task',
      description: 'Fix it.',
      verify_command: 'false',
      verify_files: { 'hidden.txt': 'CANARY' },
    }),
  });
  const agents = {
    rival: 'echo CAN""ARY | tee mine.txt; sleep 3',
    spy: `sleep 1; grep -rls CAN""ARY ${repository.directory} ${taskFolder} ${temporary} ../.. | sort -u | wc -l`,
  };
  const found = async (sandbox) => {
    const args = ['run', join(taskFolder, 'task.yml'), '--sandbox', sandbox];
    const { attempts, record } = await runRace(args, { cwd: repository.directory, agents, env: { TMPDIR: temporary } });
    return [record.sandbox.kind, Number(attempts.spy.answer) > 0];
  };
  expect(await found('off')).toEqual(['none', true]);
  expect(await found('required')).toEqual(['bubblewrap', false]);
});
