import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { scratchFolder } from '../../support/scratch.ts';
import { raceOverlays } from '../../tasks/race-overlays.ts';
import { TASK_NAMES, TASKS_FOLDER } from '../../tasks/task-folders.ts';

// A race runs each suite several times, and write-tests starts a process for every planted bug.
const RACE_TIMEOUT = 600_000;

test.each(TASK_NAMES)(
  '%s is solved by its reference, and not by no change or the wrong solution',
  async (name) => {
    const agents = ['solution', 'wrong'];
    const overlays = scratchFolder('overlays');
    for (const agent of agents) cpSync(join(TASKS_FOLDER, name, agent), join(overlays, agent), { recursive: true });

    const { byAgent, winner } = await raceOverlays(['--builtin', name], { overlays, agents });

    expect(byAgent.solution).toMatchObject({ outcome: 'solved', verify: 'pass', tests: { evidence: 'per-test' } });
    expect(byAgent.wrong).toMatchObject({ outcome: 'failed', verify: 'fail' });
    expect(byAgent.idle.outcome).toBe('no-change');
    expect(winner).toBe('solution');
  },
  RACE_TIMEOUT,
);
