import type { TreeReader } from '../git/diff-types.ts';
import type { Environment } from '../support/context.ts';
import { ECOSYSTEMS } from './detect/ecosystems.ts';
import { findPythonRoots } from './detect/python-roots.ts';
import type { Commands, Project } from './detect/types.ts';

export interface DetectedProject extends Partial<Commands> {
  /** Folders for PYTHONPATH, so that the tree under test is imported rather than an installed copy. */
  pythonRoots: string[];
}

/** Chooses the first ecosystem that has tests to run, or else the first that is there. Starts no project code. */
export async function detectProject(tree: TreeReader, env: Environment): Promise<DetectedProject> {
  const project: Project = {
    tree,
    env,
    top: new Set((await tree.list([''])).get('')?.map(({ path }) => path)),
    text: async (path) => (await tree.read([path])).get(path)?.toString(),
  };
  let chosen: Commands | undefined;
  for (const { detect } of ECOSYSTEMS) {
    const found = await detect(project);
    if (chosen === undefined || found?.test !== undefined) chosen = found;
    if (chosen?.test !== undefined) break;
  }
  return { ...chosen, pythonRoots: await findPythonRoots(tree) };
}

/** Whether a change to this path means that setup must run again. */
export function isDependencyFile(path: string): boolean {
  return ECOSYSTEMS.some(({ dependencyFiles }) => dependencyFiles.test(path));
}
