// A run may leave links anywhere in its folders, and must not get to choose what is read, moved or written for it.
import { lstatSync, readFileSync, type Stats } from 'node:fs';
import { join } from 'node:path';

/** The status of each step of a path below `root`, as far as real folders lead. */
function stepsOf(root: string, path: string): Stats[] {
  const steps: Stats[] = [];
  let reached = root;
  for (const name of path.split('/')) {
    reached = join(reached, name);
    const status = lstatSync(reached, { throwIfNoEntry: false });
    if (status !== undefined) steps.push(status);
    if (!status?.isDirectory()) break;
  }
  return steps;
}

/** Undefined unless the path is a file or folder that is reached through no link. */
export function plainStatus(root: string, path: string): Stats | undefined {
  const status = stepsOf(root, path)[path.split('/').length - 1];
  return status?.isFile() || status?.isDirectory() ? status : undefined;
}

/** Whether the path is a real folder or could be made one. */
export function hasRoomFor(root: string, path: string): boolean {
  return stepsOf(root, path).every((status) => status.isDirectory());
}

/** Empty for anything but a plain file. */
export function readPlain(root: string, path: string): string {
  return plainStatus(root, path)?.isFile() ? readFileSync(join(root, path), 'utf8') : '';
}
