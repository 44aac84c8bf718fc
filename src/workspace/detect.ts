import type { TreeReader } from '../git/diff-types.ts';
import type { Environment } from '../support/context.ts';
import { ECOSYSTEMS } from './detect/ecosystems.ts';
import { findPythonRoots } from './detect/python-roots.ts';
import type { Commands } from './detect/types.ts';
import { shallowFiles } from './detect/walk.ts';
import { toLine } from './learn/line.ts';
import { Projects } from './learn/projects.ts';

export interface DetectedProject extends Partial<Commands> {
  /** Folders for PYTHONPATH, so that the tree under test is imported rather than an installed copy. */
  pythonRoots: string[];
}

/** What the manifests say of a repository's main project. Starts no project code. */
export async function detectProject(tree: TreeReader, env: Environment): Promise<DetectedProject> {
  const [main] = (await new Projects(tree, await shallowFiles(tree, 6), env).choose([], '')).chosen;
  const pythonRoots = await findPythonRoots(tree);
  if (main === undefined) return { pythonRoots };
  const { folder, commands } = main;
  const there = (line?: string): string | undefined => line && toLine([{ line, folder }]);
  return { ...commands, setup: there(commands.setup), test: there(commands.test), pythonRoots };
}

/** Whether a change to this path means that setup must run again. */
export function isDependencyFile(path: string): boolean {
  return ECOSYSTEMS.some(({ dependencyFiles }) => dependencyFiles.test(path));
}
