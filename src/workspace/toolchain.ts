import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { VIRTUAL_ENVIRONMENTS } from './installed.ts';
import type { Template } from './template.ts';

/** What a command needs in order to use a worktree's tools and code. */
export interface Toolchain {
  env: Record<string, string>;
  pathPrefix: string[];
  readable: string[];
  home?: string;
}

/** Makes a tree's own tools and code come first. */
export function treeToolchain(directory: string, { pythonRoots, home, readable }: Template): Toolchain {
  const env: Record<string, string> = {};
  const pathPrefix = [join(directory, 'node_modules/.bin')];
  const virtual = VIRTUAL_ENVIRONMENTS.map((name) => join(directory, name)).find((path) =>
    existsSync(join(path, 'pyvenv.cfg')),
  );
  if (virtual !== undefined) {
    env.VIRTUAL_ENV = virtual;
    pathPrefix.push(join(virtual, 'bin'));
  }
  // A copy of the project that is installed on the machine would otherwise be the one that tests import.
  if (pythonRoots.length > 0) env.PYTHONPATH = pythonRoots.map((root) => join(directory, root)).join(delimiter);
  return { env, pathPrefix, home, readable };
}
