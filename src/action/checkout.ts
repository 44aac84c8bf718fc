import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { PatchraceError } from '../support/errors.ts';

export interface Checkout {
  directory: string;
  /** What remains of the `working-directory` input below the checkout. */
  workingDirectory?: string;
}

const isCheckout = (folder: string): boolean => existsSync(join(folder, '.git'));

/** The checkout that the input leads into. Without the input it is the workspace, or the only one in a folder of it. */
export function findCheckout(workspace: string, input: string | undefined): Checkout {
  if (input === undefined) {
    const folders = isCheckout(workspace) || !existsSync(workspace) ? [] : readdirSync(workspace);
    const [only = workspace, another] = folders.map((name) => join(workspace, name)).filter(isCheckout);
    return { directory: another === undefined ? only : workspace };
  }
  const folder = resolve(workspace, input.replaceAll('\\', '/'));
  if (relative(workspace, folder).split(sep)[0] === '..') {
    throw new PatchraceError(
      `The input working-directory, "${input}", lies outside the workspace.`,
      'Give it as the `path` of actions/checkout, followed by any folder within the repository.',
    );
  }
  let directory = folder;
  while (directory !== workspace && !isCheckout(directory)) directory = dirname(directory);
  if (!isCheckout(directory) && !existsSync(folder)) {
    throw new PatchraceError(
      `The input working-directory, "${input}", is not a folder of the workspace.`,
      'Check its spelling, and that actions/checkout runs before this step.',
    );
  }
  return { directory, workingDirectory: relative(directory, folder).split(sep).join('/') || undefined };
}
