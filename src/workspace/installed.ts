// A checkout often has its dependencies installed already. Copying them is quicker than setup and needs no network.
import { existsSync, readdirSync } from 'node:fs';
import { readFile, readlink, realpath } from 'node:fs/promises';
import { dirname, isAbsolute, join, posix, relative, resolve } from 'node:path';
import { readFiles } from '../git/objects.ts';
import type { Repository } from '../git/run.ts';
import { isWithin } from '../process/paths.ts';
import type { Environment } from '../support/context.ts';
import { copyPath } from './system-tools.ts';
import { installsTheSame } from './dependencies.ts';
import { isDependencyFile } from './detect.ts';
import { listEntries } from './object-store.ts';
import { relink, relocate } from './relocate.ts';
import { walk } from './walk.ts';

export const VIRTUAL_ENVIRONMENTS = ['.venv', 'venv'];
const LAUNCHER =
  /(^|\/)\.bin\/[^/]+$|^bin\/[^/]+$|\.(pth|egg-link)$|(^|\/)(__editable__[^/]*\.py|pyvenv\.cfg|direct_url\.json)$/;

/** The checkout's node_modules and virtual environments, provided that they were installed for what `tree` asks for. */
export async function findInstalled(store: Repository, checkout: string, tree: string): Promise<string[]> {
  const paths = [...(await listEntries(store, tree)).keys()];
  const manifests = paths.filter(isDependencyFile);
  const folders = [
    ...manifests
      .filter((path) => posix.basename(path) === 'package.json')
      .map((path) => posix.join(posix.dirname(path), 'node_modules'))
      // Tools leave caches in a node_modules in which nothing was ever installed.
      .filter((folder) => holdsPackages(join(checkout, folder))),
    ...[...new Set(['.', ...manifests.map((path) => posix.dirname(path))])]
      .flatMap((folder) => VIRTUAL_ENVIRONMENTS.map((name) => posix.join(folder, name)))
      .filter((folder) => existsSync(join(checkout, folder, 'pyvenv.cfg'))),
  ].filter((folder) => !paths.some((path) => isWithin(path, folder)));
  if (folders.length === 0) return [];

  for (const [path, wanted] of await readFiles(store, tree, manifests)) {
    const onDisk = await readFile(join(checkout, path)).catch(() => undefined);
    if (!installsTheSame(path, onDisk, wanted)) return [];
  }
  return folders;
}

function holdsPackages(folder: string): boolean {
  return existsSync(folder) && readdirSync(folder).some((name) => name === '.bin' || !name.startsWith('.'));
}

export interface Copied {
  /** What the copies link to outside the checkout. */
  outside: string[];
  /** The files and links in them that may now name the tree, relative to it. */
  rewritten: string[];
}

/** Copies those folders into a tree and points them at it. */
export async function copyInstalled(
  checkout: string,
  folders: string[],
  directory: string,
  env: Environment,
): Promise<Copied> {
  const outside = new Set<string>();
  const rewritten: string[] = [];
  for (const folder of folders) {
    const [original, copy] = [await realpath(join(checkout, folder)), join(directory, folder)];
    const moves = [
      { from: original, to: copy },
      { from: checkout, to: directory },
    ];
    await copyPath(original, copy, env);
    for (const [path, entry] of walk(copy)) {
      if (entry.isFile() && LAUNCHER.test(path) && (await relocate(join(copy, path), checkout, directory))) {
        rewritten.push(`${folder}/${path}`);
      }
      if (!entry.isSymbolicLink()) continue;
      const link = await readlink(join(copy, path));
      const target = resolve(dirname(join(original, path)), link);
      const move = moves.find(({ from }) => isWithin(target, from));
      if (move === undefined) {
        outside.add(/^.*?\/node_modules/.exec(target)?.[0] ?? target);
        await relink(join(copy, path), target);
      } else if (isAbsolute(link)) {
        await relink(join(copy, path), join(move.to, relative(move.from, target)));
        rewritten.push(`${folder}/${path}`);
      }
    }
  }
  return { outside: [...outside], rewritten };
}
