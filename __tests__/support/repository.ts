import { execFileSync } from 'node:child_process';
import { scratchFolder, writeFiles } from './scratch.ts';

const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  // A scratch repository needs neither tidying after each commit nor to outlive a power cut.
  GIT_CONFIG_COUNT: '2',
  GIT_CONFIG_KEY_0: 'maintenance.auto',
  GIT_CONFIG_VALUE_0: 'false',
  GIT_CONFIG_KEY_1: 'core.fsync',
  GIT_CONFIG_VALUE_1: 'none',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

// One shell for three commands, since a worker as large as jest's is slow to start a process.
const COMMIT = 'git add --all && git commit --quiet --allow-empty --message "$1" && git rev-parse HEAD';

function runIn(directory, program, args) {
  const options = { cwd: directory, env: GIT_ENV, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 };
  return execFileSync(program, args, options).trimEnd();
}

export function gitIn(directory, ...args) {
  return runIn(directory, 'git', args);
}

/** A real repository on `main` whose first commit, `base`, holds the files. */
export function createRepository(files, directory = scratchFolder('repo')) {
  const git = (...args) => gitIn(directory, ...args);
  const write = (changes) => writeFiles(directory, changes);
  const commit = (changes, message = 'Change') => {
    write(changes);
    return runIn(directory, 'sh', ['-c', COMMIT, 'sh', message]);
  };
  git('init', '--quiet', '--initial-branch=main');
  return { directory, git, write, commit, base: commit(files, 'Start') };
}
