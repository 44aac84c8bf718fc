import { execFileSync } from 'node:child_process';
import { scratchFolder, writeFiles } from './scratch.ts';

const GIT_ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

export function gitIn(directory, ...args) {
  return execFileSync('git', args, {
    cwd: directory,
    env: GIT_ENV,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  }).trimEnd();
}

/** A real repository on `main` whose first commit, `base`, holds the files. */
export function createRepository(files, directory = scratchFolder('repo')) {
  const git = (...args) => gitIn(directory, ...args);
  const write = (changes) => writeFiles(directory, changes);
  const commit = (changes, message = 'Change') => {
    write(changes);
    git('add', '--all');
    git('commit', '--quiet', '--allow-empty', '--message', message);
    return git('rev-parse', 'HEAD');
  };
  git('init', '--quiet', '--initial-branch=main');
  return { directory, git, write, commit, base: commit(files, 'Start') };
}
