// Installers write absolute paths into launchers, editable installs and links. Left alone in a copy,
// they would make its tests import the original's code.
import { chmod, lstat, readFile, readlink, rm, symlink, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import type { Environment } from '../support/context.ts';
import { escapeRegExp } from '../support/text.ts';
import { toolEnvironment } from './system-tools.ts';
import { walk } from './walk.ts';

/** The text files and links under `root` that name it, relative to it. */
export async function findSelfReferences(root: string, env: Environment): Promise<string[]> {
  const patterns = spellings(root).flatMap((spelling) => ['-e', spelling]);
  const { stdout } = await execa('grep', ['-rlIF', '--null', '-D', 'skip', ...patterns, '.'], {
    cwd: root,
    env: toolEnvironment(env),
    extendEnv: false,
    reject: false,
  });
  const paths = stdout
    .split('\0')
    .filter(Boolean)
    .map((path) => path.slice('./'.length));
  for (const [path, entry] of walk(root)) {
    if (entry.isSymbolicLink() && (await readlink(join(root, path))).startsWith(root)) paths.push(path);
  }
  return paths;
}

/** Makes a file or link that names the folder `from` name `to` instead. Says whether it did name it. */
export async function relocate(path: string, from: string, to: string): Promise<boolean> {
  const status = await lstat(path);
  if (status.isSymbolicLink()) {
    const target = await readlink(path);
    await relink(path, replaceFolder(target, from, to));
    return target.startsWith(from);
  }
  // Latin-1 keeps every byte as it is, whatever the file's encoding.
  const bytes = (text: string): string => Buffer.from(text).toString('latin1');
  const original = await readFile(path, 'latin1');
  const targets = spellings(to);
  const content = spellings(from).reduce(
    (text, spelling, index) => replaceFolder(text, bytes(spelling), bytes(targets[index] ?? to)),
    original,
  );
  if (content === original) return false;
  await rm(path);
  await writeFile(path, content, 'latin1');
  await chmod(path, status.mode);
  await utimes(path, status.atime, status.mtime);
  return true;
}

export async function relink(path: string, target: string): Promise<void> {
  await rm(path);
  await symlink(target, path);
}

function spellings(folder: string): string[] {
  return [pathToFileURL(folder).href, folder];
}

function replaceFolder(text: string, from: string, to: string): string {
  const escaped = escapeRegExp(from);
  return text.replace(new RegExp(`(?<![\\w.])${escaped}(?![\\w.-])`, 'g'), () => to);
}
