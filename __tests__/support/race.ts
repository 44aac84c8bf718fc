import { join } from 'node:path';
import { runCli } from './bundle.ts';
import { createRepository } from './repository.ts';
import { scratchFolder, writeFiles } from './scratch.ts';

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** The shell line of a scripted agent that writes these files. `null` deletes one. */
export function writes(files) {
  return Object.entries(files)
    .map(([path, content]) =>
      content === null
        ? `rm -r ${quoted(path)}`
        : `mkdir -p "$(dirname ${quoted(path)})" && printf %s ${quoted(content)} > ${quoted(path)}`,
    )
    .join(' && ');
}

/** A settings file outside any repository. `agents` maps a name to a shell line, or to the files that it writes. */
export function settingsFile(agents, settings = {}) {
  const folder = scratchFolder('settings');
  const entries = Object.entries(agents).map(([name, script]) => ({
    name,
    command: typeof script === 'string' ? script : writes(script),
  }));
  writeFiles(folder, { 'patchrace.yml': JSON.stringify({ agents: entries, ...settings }) });
  return join(folder, 'patchrace.yml');
}

/** A repository with one commit on `main` and a second on `change`, which is checked out. */
export function pullRequest(baseFiles, changedFiles, message = 'Make a change', directory = undefined) {
  const repository = createRepository(baseFiles, directory);
  repository.git('checkout', '--quiet', '-b', 'change');
  return { ...repository, head: repository.commit(changedFiles, message) };
}

/** Runs the bundled CLI with scripted agents, and gives the record with each agent's best attempt by name. */
export async function runRace(args, { cwd, agents, settings, ...options }) {
  const result = await runCli([...args, '--config', settingsFile(agents, settings), '--format', 'json'], {
    cwd,
    ...options,
  });
  const record = result.stdout === '' ? undefined : JSON.parse(result.stdout);
  const attempts = Object.fromEntries((record?.attempts ?? []).toReversed().map((attempt) => [attempt.agent, attempt]));
  const outcomes = Object.fromEntries(Object.entries(attempts).map(([name, { outcome }]) => [name, outcome]));
  return { exitCode: result.exitCode, stderr: result.stderr, record, attempts, outcomes };
}

export function raceChange(repository, agents, { mode = 'fix', args = [], ...options } = {}) {
  return runRace(['run', '--base', 'main', '--mode', mode, ...args], { cwd: repository.directory, agents, ...options });
}

export function raceTask(repository, task, agents, { args = [], ...options } = {}) {
  const input = JSON.stringify({ name: 'task', description: 'Do the task.', ...task });
  return runRace(['run', '/dev/stdin', ...args], { cwd: repository.directory, agents, input, ...options });
}
