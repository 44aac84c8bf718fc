import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { VIRTUAL_ENVIRONMENTS } from './installed.ts';
import { TOOL_FOLDER } from './learn/tools.ts';
import type { Template } from './template.ts';

/** What a command needs in order to use a worktree's tools and code. */
export interface Toolchain {
  env: Record<string, string>;
  pathPrefix: string[];
  readable: string[];
  home?: string;
}

/** Makes a tree's own tools and code come first. */
export function treeToolchain(directory: string, { pythonRoots, folders, home, readable }: Template): Toolchain {
  const env: Record<string, string> = {};
  const pathPrefix = inEachProject(directory, folders, ['node_modules/.bin']);
  const virtual = inEachProject(directory, folders, VIRTUAL_ENVIRONMENTS).find((path) =>
    existsSync(join(path, 'pyvenv.cfg')),
  );
  if (virtual !== undefined) {
    env.VIRTUAL_ENV = virtual;
    pathPrefix.push(join(virtual, 'bin'));
  }
  if (home !== undefined && existsSync(toolsIn(home))) pathPrefix.push(toolsIn(home));
  // A copy of the project that is installed on the machine would otherwise be the one that tests import.
  if (pythonRoots.length > 0) env.PYTHONPATH = pythonRoots.map((root) => join(directory, root)).join(delimiter);
  return { env, pathPrefix, home, readable };
}

/** Where setup is about to put programs. */
export function setupPathPrefix(directory: string, folders: readonly string[], home: string): string[] {
  return [...inEachProject(directory, folders, ['node_modules/.bin', '.venv/bin']), toolsIn(home)];
}

function inEachProject(directory: string, folders: readonly string[], names: readonly string[]): string[] {
  return [...new Set([...folders, ''])].flatMap((folder) => names.map((name) => join(directory, folder, name)));
}

function toolsIn(home: string): string {
  return join(home, TOOL_FOLDER, 'bin');
}
