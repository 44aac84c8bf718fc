import { perChange } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { isSample, nameOf } from '../change/paths.ts';
import type { Dependency, Ecosystem, Manifest } from './ecosystem.ts';
import { ECOSYSTEMS } from './index.ts';

/** What a change does to the dependencies in one manifest. */
export interface ManifestEdit {
  file: ChangedFile;
  ecosystem: Ecosystem;
  added: Dependency[];
  /** With their new versions. */
  changed: Dependency[];
  removed: Dependency[];
}

/** Undefined for a manifest that does not parse, which is for its own tools to report. */
export async function readManifest(ecosystem: Ecosystem, path: string, text: string): Promise<Manifest | undefined> {
  try {
    return await ecosystem.read(text, nameOf(path));
  } catch {
    return undefined;
  }
}

export const manifestEditsOf = perChange(async ({ files }): Promise<ManifestEdit[]> => {
  const edits = files.map(async (file) => {
    const ecosystem = ECOSYSTEMS.find(({ manifest }) => manifest.test(nameOf(file.path)));
    if (ecosystem === undefined || !file.after.isWhole || file.status === 'deleted' || isSample(file.path)) return [];
    const before =
      file.status === 'added' ? { dependencies: [] } : await readManifest(ecosystem, file.path, file.before.text);
    const after = await readManifest(ecosystem, file.path, file.after.text);
    return before && after ? [{ file, ecosystem, ...compare(before.dependencies, after.dependencies) }] : [];
  });
  return (await Promise.all(edits)).flat();
});

/** The added line that declares a dependency. */
export function lineOf({ added }: ChangedFile, { name }: Dependency): number | undefined {
  return added.find(({ text }) => text.includes(name.replace(/.*:/, '')))?.index;
}

function compare(before: Dependency[], after: Dependency[]): Pick<ManifestEdit, 'added' | 'changed' | 'removed'> {
  const [had, has] = [new Set(before.map(({ name }) => name)), new Set(after.map(({ name }) => name))];
  const pinned = new Set(before.map(({ name, version }) => `${name} ${version}`));
  return {
    added: after.filter(({ name }) => !had.has(name)),
    changed: after.filter(({ name, version }) => had.has(name) && !pinned.has(`${name} ${version}`)),
    removed: before.filter(({ name }) => !has.has(name)),
  };
}
