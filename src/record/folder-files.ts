import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode } from '../support/errors.ts';
import { compareText } from '../support/text.ts';
import { DRAFT_SUFFIX } from './store-layout.ts';

export interface FolderEntry {
  path: string;
  /** False for a link, a pipe or a device, none of which is ever opened. */
  regular: boolean;
}

/** Makes a folder and its parents. Node's own `recursive` reports a read-only or full disk as ENOENT. */
export async function makeFolder(path: string): Promise<void> {
  if (!existsSync(dirname(path)) && dirname(path) !== path) await makeFolder(dirname(path));
  try {
    await mkdir(path);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST' || !(await stat(path)).isDirectory()) throw error;
  }
}

/** Whatever stops this, the target is either as it was or whole. */
export async function writeAtomically(target: string, content: string | Uint8Array): Promise<void> {
  await makeFolder(dirname(target));
  const draft = join(dirname(target), `.${randomUUID()}${DRAFT_SUFFIX}`);
  try {
    const file = await open(draft, 'wx');
    try {
      await file.writeFile(content);
      // Without this, a power cut could keep the new name and lose the bytes.
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/** Everything under a folder except folders, in order of path. Links are not followed. */
export async function listFolder(directory: string, prefix = ''): Promise<FolderEntry[]> {
  const found: FolderEntry[] = [];
  for (const entry of await readdir(join(directory, prefix), { withFileTypes: true })) {
    const path = prefix + entry.name;
    if (entry.isDirectory()) found.push(...(await listFolder(directory, `${path}/`)));
    else found.push({ path, regular: entry.isFile() });
  }
  return found.sort((left, right) => compareText(left.path, right.path));
}

export async function digestOfFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest('hex');
}
