import { git } from '../../src/git/run.ts';
import { isAuxiliaryPath } from '../../src/roles/names.ts';
import { roleByName } from '../../src/roles/roles.ts';

export interface Commit {
  base: string;
  head: string;
  sources: string[];
}

/** The latest first-parent commits that edit source. None is left out for what its tests do. */
export async function listCommits(clone: string, from: string, count: number): Promise<Commit[]> {
  const flags = [
    '--first-parent',
    '--diff-merges=first-parent',
    '--name-only',
    '--diff-filter=M',
    '--format=%x00%H %P',
  ];
  const log = await git({ directory: clone, env: process.env }, ['log', ...flags, '-1000', from, '--']);
  const commits = log.split('\0').flatMap((entry) => {
    const [ids = '', ...paths] = entry.split('\n');
    const [head = '', base = ''] = ids.split(' ');
    const sources = paths.filter(
      (path) => roleByName(path) === 'source' && !isAuxiliaryPath(path) && !/\.(d\.\w+|h)$/.test(path),
    );
    return base === '' || sources.length === 0 ? [] : [{ base, head, sources }];
  });
  return commits.slice(0, count);
}
