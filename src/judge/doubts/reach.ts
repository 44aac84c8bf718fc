// The files that a test could have used, found by following what each imports and names.
import { posix } from 'node:path';
import { readFiles } from '../../git/objects.ts';
import type { Repository } from '../../git/run.ts';
import { isAuxiliaryPath, isCodePath, parentsOf } from '../../roles/names.ts';
import { namesFile, namesOf, referencesIn, stemOf, type Reference } from '../../roles/references.ts';
import { isToolSettings } from '../../roles/tool-settings.ts';
import { groupBy } from '../../support/groups.ts';
import { parseJsonObject } from '../../support/json.ts';
import { listEntries } from '../../workspace/object-store.ts';

/** Elsewhere code is used by the name of a class or crate, and all of it is taken to be in reach. */
const FOLLOWED = /\.([cm]?[jt]sx?|py|go|sh)$/;
const MOST_FILES = 5000;

export interface ReachedFile {
  text: string;
  references: Reference[];
}

export interface Reach {
  tracked: ReadonlySet<string>;
  /** From a test's file, or in Go its folder. Without one, it is all the code there is. '' is only what is loaded first. */
  from(file: string | undefined): Promise<Map<string, ReachedFile>>;
}

/** `loadedFirst` are the files that every test has behind it. */
export async function openReach(store: Repository, tree: string, loadedFirst: ReadonlySet<string>): Promise<Reach> {
  const tracked = new Set((await listEntries(store, tree)).keys());
  const code = [...tracked].filter((path) => isCodePath(path) && !/(^|\/)(node_modules|vendor)\//.test(path));
  const byLastName = groupBy(
    code.flatMap((path) => namesOf(path).map((name) => ({ name, path }))),
    ({ name }) => stemOf(name),
  );
  const manifests = await readFiles(
    store,
    tree,
    [...tracked].filter((path) => posix.basename(path) === 'package.json'),
  );
  const packages = [...manifests].map(([path, bytes]) => ({
    folder: posix.dirname(path),
    name: parseJsonObject(bytes.toString())?.name,
  }));
  const under = (folder: string): string[] =>
    code.filter((path) => parentsOf(path).includes(folder) && !isAuxiliaryPath(posix.relative(folder, path)));

  const resolve = (reference: Reference, from: string): string[] => {
    const named = (byLastName.get(stemOf(reference.target)) ?? [])
      .map(({ path }) => path)
      .filter((path) => namesFile(reference, path));
    const isPackage = ({ folder, name }: (typeof packages)[number]): boolean =>
      reference.isImport &&
      (reference.anchored ? reference.target === folder : `${reference.target}/`.startsWith(`${String(name)}/`));
    const parents = from.endsWith('.py')
      ? named.flatMap(parentsOf).map((folder) => posix.join(folder, '__init__.py'))
      : [];
    return [...named, ...parents, ...packages.filter(isPackage).flatMap(({ folder }) => under(folder))];
  };

  const files = new Map<string, ReachedFile>();
  const walk = async (file: string | undefined): Promise<Map<string, ReachedFile>> => {
    const inFolder = code.filter((path) => path === file || (path.endsWith('.go') && posix.dirname(path) === file));
    const isFollowed = (inFolder.length > 0 || file === '') && inFolder.every((path) => FOLLOWED.test(path));
    const around = parentsOf(inFolder[0] ?? '.');
    const settings = [...tracked].filter(
      (path) =>
        around.includes(posix.dirname(path)) && (isToolSettings(path) || posix.basename(path) === 'package.json'),
    );
    const reached = new Map<string, ReachedFile>();
    let next = [...(isFollowed ? inFolder : [...inFolder, ...under('.')]), ...settings, ...loadedFirst];
    while (next.length > 0 && reached.size < MOST_FILES) {
      const fresh = [...new Set(next)].filter((path) => tracked.has(path) && !reached.has(path)).slice(0, MOST_FILES);
      for (const [path, bytes] of await readFiles(
        store,
        tree,
        fresh.filter((name) => !files.has(name)),
      )) {
        const text = bytes.toString();
        // Settings name folders in order to leave them out.
        files.set(path, {
          text,
          references: isCodePath(path) && !/\.config\.\w+$/.test(path) ? referencesIn(path, text) : [],
        });
      }
      for (const path of fresh) reached.set(path, files.get(path) ?? { text: '', references: [] });
      next = fresh.flatMap(
        (path) => reached.get(path)?.references.flatMap((reference) => resolve(reference, path)) ?? [],
      );
    }
    return reached;
  };

  const walks = new Map<string | undefined, Promise<Map<string, ReachedFile>>>();
  return {
    tracked,
    from(file) {
      const reached = walks.get(file) ?? walk(file);
      walks.set(file, reached);
      return reached;
    },
  };
}
