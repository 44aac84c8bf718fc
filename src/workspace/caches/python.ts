// uv installs packages without compiling them, which each run would then do for all that it imports.
// The project's own bytecode is not carried: Python checks it only by a time in seconds and a size.
import { basename, join, relative } from 'node:path';
import { listFolder } from '../../process/paths.ts';
import { walk } from '../walk.ts';
import { plainStatus } from './plain-paths.ts';
import type { Cache, SeedingRun } from './types.ts';

export function findBytecode({ directory, virtualEnvironment, files, startedAt }: SeedingRun): Cache[] {
  if (virtualEnvironment === undefined) return [];
  const library = relative(directory, join(virtualEnvironment, 'lib'));
  if (!plainStatus(directory, library) || files.some((path) => path.startsWith(`${library}/`))) return [];
  const changedAt = (path: string): number => plainStatus(directory, path)?.ctimeMs ?? NaN;
  // The source must be setup's, not one that the test command installed.
  const isNewlyCompiled = (folder: string, name: string): boolean =>
    name.endsWith('.pyc') &&
    changedAt(join(folder, name)) >= startedAt &&
    changedAt(join(folder, '..', name.replace(/\..*/, '.py'))) < startedAt;
  const paths = [...walk(join(directory, library))]
    .filter(([path, entry]) => entry.isDirectory() && basename(path) === '__pycache__')
    .map(([path]) => join(library, path))
    .filter((folder) => listFolder(join(directory, folder)).every(({ name }) => isNewlyCompiled(folder, name)));
  return [{ root: 'directory', paths, holdsDespite: () => true }];
}
