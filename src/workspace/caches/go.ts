// Go keys what it compiles by content, so the whole build cache can be carried.
import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runGit } from '../../git/run.ts';
import { walk } from '../walk.ts';
import { plainStatus } from './plain-paths.ts';
import type { Cache, SeedingRun } from './types.ts';

const FOLDERS = ['.cache/go-build', 'Library/Caches/go-build'];
const ENTRY = /^([\da-f]{2}(\/[\da-f]{64}-[ad](\/[^/]+)?)?|trim\.txt)$/;
const NEVER_INCLUDED = /\.(go|md)$|(^|\/)(go\.(mod|sum)$|testdata\/)/;
const DAY_MS = 86_400_000;

export async function findGoCaches(run: SeedingRun): Promise<Cache[]> {
  const paths = FOLDERS.filter((folder) => plainStatus(run.home, folder));
  if (paths.length === 0) return [];
  const mayInclude = await includesFiles(run);
  return [
    {
      root: 'home',
      paths,
      keeps: (path) => ENTRY.test(path),
      holdsDespite: ({ changes, isSameSetup }) =>
        !mayInclude || (isSameSetup && changes.every(({ path }) => NEVER_INCLUDED.test(path))),
      finish,
    },
  ];
}

/** Go does not see a change to what C or assembly includes from beyond the package's own folder. */
async function includesFiles({ store, tree, files }: SeedingRun): Promise<boolean> {
  if (files.some((path) => /\.swig(cxx)?$/.test(path))) return true;
  const pattern =
    '^[[:space:]]*((import[[:space:]]*[(]?[[:space:]]*)?"C"[[:space:]]*([)/]|$)|#include[[:space:]]*".*/)';
  const { exitCode } = await runGit(store, ['grep', '-qE', pattern, tree, '--', '*.go', '*.s'], { allowExit: [1] });
  return exitCode === 0;
}

function finish(copy: string): void {
  // Go touches each entry that it uses once that is an hour old, and all would then be copied again for every run.
  const tomorrow = new Date(Date.now() + DAY_MS);
  for (const [path] of walk(copy)) utimesSync(join(copy, path), tomorrow, tomorrow);
  // As `go clean -testcache` does, so that no test's result is answered from the cache.
  writeFileSync(join(copy, 'testexpire.txt'), `${Date.now() + 1}000000\n`);
}
