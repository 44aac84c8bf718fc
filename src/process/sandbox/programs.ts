// What a program needs around it in order to run: its package, its libraries, its interpreter.
import { basename, dirname, join } from 'node:path';
import { listFolder, realPath, statIfThere } from '../paths.ts';

const PROGRAM_FOLDERS = ['bin', 'sbin', 'shims'];
const INSTALLATION_SIGNS = ['lib', 'libexec', 'pyvenv.cfg', 'package.json', 'pkg/tool'];

/** A folder of programs, its installation, and those of the programs that it links to where `isCovered`. */
export function pathsForFolder(folder: string, isCovered: (path: string) => boolean): string[] {
  const paths = new Set<string>();
  const folders = new Set([folder]);
  for (const current of folders) {
    for (const path of [current, ...installationOf(current), ...installationOf(realPath(current))]) paths.add(path);
    for (const link of listFolder(current).filter((entry) => entry.isSymbolicLink())) {
      const program = join(current, link.name);
      const target = realPath(program);
      if (!isCovered(target) || !statIfThere(target)?.isFile()) continue;
      for (const path of pathsForFile(program)) paths.add(path);
      // A virtual environment links on to its interpreter.
      if (PROGRAM_FOLDERS.includes(basename(dirname(target)))) folders.add(dirname(target));
    }
  }
  return [...paths];
}

/** A file, its folder and its installation, both where it is named and where it really is. */
export function pathsForFile(file: string): string[] {
  const folders = [...new Set([dirname(file), dirname(realPath(file))])];
  return [file, ...folders.flatMap((folder) => [folder, ...installationOf(folder), ...packagesAbove(folder)])];
}

function installationOf(folder: string): string[] {
  const packages = /^.*?\/node_modules(?=\/|$)/.exec(folder)?.[0];
  if (packages !== undefined) return [packages];
  const prefix = dirname(folder);
  if (!PROGRAM_FOLDERS.includes(basename(folder))) return [];
  // `lib` is named too for a prefix such as ~/.local, which cannot be shown whole.
  return INSTALLATION_SIGNS.some((name) => statIfThere(join(prefix, name))) ? [prefix, join(prefix, 'lib')] : [];
}

/** Where Node looks for a script's imports. */
function packagesAbove(folder: string): string[] {
  return folder === '/' ? [] : [join(folder, 'node_modules'), ...packagesAbove(dirname(folder))];
}
