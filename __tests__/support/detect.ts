import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { openRepository } from '../../src/git/repository.ts';
import { treeReader } from '../../src/git/tree-reader.ts';
import { detectProject } from '../../src/workspace/detect.ts';
import { createRepository } from './repository.ts';
import { cleanEnv, scratchFolder, writeFiles } from './scratch.ts';

/** A folder in which these programs are found, and fail if they are run. */
export function folderWith(...programs) {
  const folder = scratchFolder('bin');
  for (const name of programs) {
    writeFiles(folder, { [name]: '#!/bin/sh\nexit 1\n' });
    chmodSync(join(folder, name), 0o755);
  }
  return folder;
}

/** What is detected in a commit of `files`, and the checkout. */
export async function detectIn(files, variables = {}) {
  const { directory, base } = createRepository(files);
  const repository = await openRepository({ cwd: directory, env: cleanEnv() });
  return { ...(await detectProject(treeReader(repository, base), cleanEnv(variables))), directory };
}
