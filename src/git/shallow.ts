import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { git, type Repository } from './run.ts';
import { errorCode } from '../support/errors.ts';

/** The commits at which a shallow clone's history is cut off. A full clone has none. */
export async function readBoundaries(repository: Repository): Promise<Set<string>> {
  const path = resolve(repository.directory, await git(repository, ['rev-parse', '--git-path', 'shallow']));
  try {
    return new Set((await readFile(path, 'utf8')).split('\n').filter(Boolean));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return new Set();
    throw error;
  }
}

/** A commit's parents as it names them, also where the history is cut off and `commit^` does not resolve. */
export async function readParents(repository: Repository, commit: string): Promise<string[]> {
  const [header = ''] = (await git(repository, ['cat-file', 'commit', commit])).split('\n\n');
  return header.split('\n').flatMap((line) => /^parent ([\da-f]+)$/.exec(line)?.[1] ?? []);
}
