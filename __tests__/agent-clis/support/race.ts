import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { bundlePath } from '../../support/bundle.ts';
import { createRepository } from '../../support/repository.ts';
import { scratchFolder, writeFiles } from '../../support/scratch.ts';
import { CLIS, MODELS } from './real-clis.ts';

const NOBODY = 65534;

/** A project whose one test fails until hello.txt is written, as the scripted model does by default. */
export const PROJECT = { 'README.md': 'A project.\n' };
export const HELLO_TEST = {
  'hello.test.mjs': `import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import test from 'node:test';
test('greets', () => assert.equal(readFileSync('hello.txt', 'utf8'), 'hello\\n'));
`,
};

/** Agent entries named after their CLIs, each with these further fields. */
export function entries(fields = {}, clis = CLIS) {
  return clis.map((cli) => ({ name: cli, agent: cli, model: MODELS[cli], ...fields }));
}

/**
 * Races through the bundled `patchrace run`. With `mode` it is on the repository's last commit, else on a task file.
 * `attempts` has the record's attempts by agent, each with its `patch` and `transcript`.
 */
export async function race({ env }, options = {}) {
  const { repository = createRepository({ ...PROJECT, ...HELLO_TEST }), mode, user = 'root', ...settings } = options;
  const [folder, store] = [scratchFolder('settings'), scratchFolder('store')];
  writeFiles(folder, {
    'settings.yml': JSON.stringify({ agents: entries(), test_command: 'node --test', timeout: 200, ...settings }),
    'task.yml': JSON.stringify({ name: 'greet', description: 'Write hello.txt.' }),
  });
  const source = mode ? ['--base', 'HEAD~1', '--head', 'HEAD', '--mode', mode] : [join(folder, 'task.yml')];
  const args = [bundlePath('cli.js'), 'run', ...source, '--config', join(folder, 'settings.yml'), '--format', 'json'];
  const launcher = user === 'root' ? [] : asOrdinaryUser([folder, store, repository.directory, env.HOME, env.TMPDIR]);
  const [program, ...rest] = [...launcher, process.execPath, ...args];
  const result = await execa(program, rest, {
    cwd: repository.directory,
    env: { ...env, PATCHRACE_HOME: store },
    extendEnv: false,
    stdin: 'ignore',
    reject: false,
  });
  if (!result.stdout.startsWith('{')) throw new Error(`patchrace printed no record:\n${result.stderr}`);

  const record = JSON.parse(result.stdout);
  const read = (path) => (path ? readFileSync(resolve(store, 'runs', record.id, path), 'utf8') : '');
  const withFiles = (attempt) => ({
    ...attempt,
    patch: read(attempt.patchFile),
    transcript: read(attempt.transcriptFile),
  });
  const attempts = Object.fromEntries(record.attempts.map((attempt) => [attempt.agent, withFiles(attempt)]));
  return { exitCode: result.exitCode, record, attempts };
}

/** The paths that a patch touches. */
export function pathsIn(patch) {
  return [...patch.matchAll(/^diff --git a\/(\S+)/gm)].map(([, path]) => path);
}

/** Real root becomes nobody. Where the suite is root only in its namespace, it becomes an ordinary user in a new one. */
function asOrdinaryUser(folders) {
  const nobody = ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'];
  if (spawnSync(nobody[0], [...nobody.slice(1), process.execPath, '--version']).status !== 0) {
    return ['unshare', '--map-user=1000', '--map-group=1000'];
  }
  execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, ...folders]);
  return nobody;
}
