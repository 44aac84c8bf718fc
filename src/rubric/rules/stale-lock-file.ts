import { listSome } from '../../support/text.ts';
import type { Change } from '../change/change.ts';
import { folderOf, foldersAbove, inFolder, nameOf } from '../change/paths.ts';
import type { Dependency } from '../ecosystems/ecosystem.ts';
import { lineOf, manifestEditsOf, type ManifestEdit } from '../ecosystems/manifests.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';

export const staleLockFile: Rule = {
  id: 'stale-lock-file',
  description: 'Dependencies changed in a manifest whose lock file was left as it was.',
  harm: 'A locked install fails, or installs something other than what the manifest says.',
  remedy: "Run the package manager's install and commit the lock file.",
  severity: 'warning',
  dimension: 'dependency-hygiene',
  points: 8,
  check: async (change) => inEach(await manifestEditsOf(change), (edit) => check(change, edit)),
};

async function check(
  { head, touched }: Change,
  { file, ecosystem, added, changed, removed }: ManifestEdit,
): Promise<Hit[]> {
  if (head === undefined || file.status === 'added' || added.length + changed.length + removed.length === 0) return [];
  const candidates = foldersAbove(file.path).flatMap((folder) =>
    ecosystem.locks(nameOf(file.path)).map((name) => inFolder(folder, name)),
  );
  if (candidates.some((path) => touched.has(path))) return [];
  const texts = await Promise.all(candidates.map((path) => head.read(path)));
  const found = texts.findIndex((text) => text !== undefined);
  const [lockPath, lock] = [candidates[found], texts[found]];
  if (lockPath === undefined || lock === undefined) return [];
  // A lock file further up covers this manifest only if it is of a workspace that names this folder.
  const folder = folderOf(file.path);
  if (folderOf(lockPath) !== folder && !lock.includes(nameOf(folder))) return [];

  const isLocked = ({ name, version }: Dependency): boolean => {
    const pin = ecosystem.lockRepeatsRanges === true ? version : (/\d[\w.-]*/.exec(version)?.[0] ?? '');
    return mentionsTogether(lock, name, pin, ecosystem.lockRepeatsRanges === true);
  };
  const stale = [...added, ...changed].filter((dependency) => !isLocked(dependency));
  const lingering = ecosystem.lockRepeatsRanges === true ? removed.filter(({ name }) => lock.includes(name)) : [];
  const [first] = [...stale, ...lingering];
  if (first === undefined) return [];
  const names = listSome([...stale, ...lingering].map(({ name }) => `\`${name}\``));
  return [{ file, index: lineOf(file, first), message: `${names} changed here, but ${lockPath} did not.` }];
}

/** Whether a version stands just after a name. Where the lock does not repeat ranges, a later version may do. */
function mentionsTogether(lock: string, name: string, version: string, isExact: boolean): boolean {
  const wanted = isExact || /^\d+\.\d+\.\d+/.test(version) ? version : (version.split('.')[0] ?? '');
  const entries = lock.toLowerCase().replaceAll('_', '-').split(name.toLowerCase().replaceAll('_', '-'));
  return entries.slice(1).some((entry) => entry.slice(0, 80).includes(wanted.toLowerCase()));
}
