import { posix } from 'node:path';
import { readFiles } from '../git/objects.ts';
import type { Repository } from '../git/run.ts';
import { parseJsonObject } from '../support/json.ts';
import { isDependencyFile } from './detect.ts';
import { changedEntries, type EntryChange } from './object-store.ts';

const PACKAGE_FIELDS = [
  'name',
  'bin',
  'workspaces',
  'packageManager',
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
  'overrides',
  'resolutions',
  'pnpm',
];

const LOCAL_PACKAGE = /(?:file:|link:|portal:|path = "|^(?:-e )?(?=\.\/))([\w@./-]+)/gm;

/** The changes between two trees that would install something else: manifests, lock files and new local packages. */
export async function dependencyChanges(store: Repository, from: string, to: string): Promise<EntryChange[]> {
  const all = await changedEntries(store, from, to);
  const paths = all.map(({ path }) => path).filter(isDependencyFile);
  const [before, after] = await Promise.all([readFiles(store, from, paths), readFiles(store, to, paths)]);
  const manifests = paths.filter((path) => !installsTheSame(path, before.get(path), after.get(path)));
  const localPackages = manifests.flatMap((manifest) =>
    [...(after.get(manifest)?.toString() ?? '').matchAll(LOCAL_PACKAGE)].map(([, target = '']) =>
      posix.join(posix.dirname(manifest), target, '/'),
    ),
  );
  const isNewLocalFile = ({ path, before: old }: EntryChange): boolean =>
    old === undefined && localPackages.some((folder) => `${path}/`.startsWith(folder));
  return all.filter((change) => manifests.includes(change.path) || isNewLocalFile(change));
}

/** Whether two versions of a manifest or lock file install the same things. `undefined` is a missing file. */
export function installsTheSame(path: string, left: Buffer | undefined, right: Buffer | undefined): boolean {
  return whatItInstalls(path, left) === whatItInstalls(path, right);
}

function whatItInstalls(path: string, content: Buffer | undefined): string | undefined {
  const text = content?.toString();
  const manifest = posix.basename(path) === 'package.json' ? parseJsonObject(text) : undefined;
  return manifest === undefined ? text : JSON.stringify(PACKAGE_FIELDS.map((field) => manifest[field]));
}
