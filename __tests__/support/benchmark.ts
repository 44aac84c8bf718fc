import { runCli } from './bundle.ts';
import { settingsFile } from './race.ts';
import { createRepository } from './repository.ts';

/** A repository with task files in tasks/. Task `n` is solved by creating the file `done-n`, which is cheap to check. */
export function taskRepository(count, extra = {}) {
  const tasks = Array.from({ length: count }, (_, n) => [
    `tasks/${n}.yaml`,
    JSON.stringify({ name: `task ${n}`, description: `Create done-${n}.`, test_command: `test -e done-${n}` }),
  ]);
  return createRepository({ ...Object.fromEntries(tasks), ...extra });
}

/** Scripted agents for those tasks. */
export const SOLVER = 'touch "$(grep -o "done-[0-9]*" | head -n 1)"';
export const HALF = 'touch other $(grep -o "done-[02468]" | head -n 1)';

export function startBenchmark(repository, agents, args = [], { settings, command = 'benchmark', ...options } = {}) {
  const config = settingsFile(agents, { sandbox: 'off', ...settings });
  return runCli([command, '--task-dir', 'tasks', '--config', config, '--format', 'json', ...args], {
    cwd: repository.directory,
    ...options,
  });
}

export async function runBenchmark(...args) {
  const { exitCode, stdout, stderr } = await startBenchmark(...args);
  return { exitCode, stderr, record: stdout === '' ? undefined : JSON.parse(stdout) };
}

/** What must not depend on how a benchmark was run. Time is measured, so its part of the score is left out. */
export function outcomesOf({ attempts, winner }) {
  return {
    winner,
    attempts: attempts.map(({ task, agent, trial, outcome }) => `${task} ${agent} ${trial} ${outcome}`).sort(),
  };
}
