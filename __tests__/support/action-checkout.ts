import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY, TOKENS } from './github/accounts.ts';
import { gitIn } from './repository.ts';
import { scratchFolder } from './scratch.ts';

/**
 * The workspace that actions/checkout leaves for an event. A `depth` of 0 is the whole history.
 * `credentials` is where the token stays: 'header' in the config (v4, v5), 'include' in a file apart (v6 on), or 'none'.
 */
export function checkOut(site, event, { depth = 1, credentials = 'none' } = {}) {
  const workspace = scratchFolder('workspace');
  const git = (...args) => gitIn(workspace, ...args);
  const branch = /^refs\/heads\/(.+)/.exec(event.ref)?.[1];
  const tracking = `refs/remotes/${branch === undefined ? event.ref.slice('refs/'.length) : `origin/${branch}`}`;
  git('init', '--quiet', `--object-format=${site.format}`);
  git('remote', 'add', 'origin', `${site.github.url}/${REPOSITORY}.git`);
  git('config', 'gc.auto', '0');
  // Fetched from the folder: the fake runs in this process, and could not answer while we wait for git.
  const fetch = (...args) => git('fetch', '--quiet', '--no-tags', `file://${site.origin}`, ...args);
  if (depth === 0) fetch('+refs/heads/*:refs/remotes/origin/*');
  fetch(...(depth === 0 ? [] : [`--depth=${depth}`]), `+${event.sha}:${tracking}`);
  git('checkout', '--quiet', ...(branch === undefined ? ['--detach'] : ['-B', branch]), tracking);

  const key = `http.${site.github.url}/.extraheader`;
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${TOKENS.checkout}`).toString('base64')}`;
  if (credentials === 'header') git('config', key, header);
  if (credentials === 'include') {
    const file = join(scratchFolder('credentials'), 'git-credentials.config');
    git('config', '--file', file, key, header);
    git('config', `includeIf.gitdir:${workspace}/.git.path`, file);
    git('config', `includeIf.gitdir:${workspace}/.git/worktrees/*.path`, file);
  }
  return workspace;
}

/** All that a step must leave as it found it. */
export function checkoutState(workspace) {
  const digest = (name) => {
    const path = join(workspace, '.git', name);
    return existsSync(path) ? createHash('sha256').update(readFileSync(path)).digest('hex') : null;
  };
  return {
    ...Object.fromEntries(['HEAD', 'FETCH_HEAD', 'index', 'config'].map((name) => [name, digest(name)])),
    refs: gitIn(workspace, 'for-each-ref'),
    worktrees: gitIn(workspace, 'worktree', 'list'),
    files: gitIn(workspace, '--no-optional-locks', 'status', '--porcelain', '--ignored'),
  };
}
