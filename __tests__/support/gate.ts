import { runCli } from './bundle.ts';

/** Runs the bundled gate against `main`. `said` is all of its reasons and notes. */
export async function gateChange({ directory }, flags = [], options = {}) {
  const { exitCode, stdout, stderr } = await runCli(['gate', '--base', 'main', '--json', ...flags], {
    cwd: directory,
    ...options,
  });
  if (stdout === '') throw new Error(stderr);
  const { gate, notes } = JSON.parse(stdout);
  return { exitCode, ...gate, said: [...gate.reasons, ...notes].join('\n') };
}

export function gateTests(repository, command, flags = [], options = {}) {
  return gateChange(repository, ['--test-command', command, ...flags], options);
}
