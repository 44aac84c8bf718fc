import type { Change } from '../change/change.ts';
import { hasMachineMadeName } from '../change/machine-made.ts';
import { folderOf, inFolder, isDocument, isExample, nameOf } from '../change/paths.ts';
import { lineOf, manifestEditsOf, type ManifestEdit } from '../ecosystems/manifests.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';

const MOST_SEARCHED = 10;

export const unusedDependency: Rule = {
  id: 'unused-dependency',
  description: 'A runtime dependency added to a manifest that no code refers to.',
  harm: 'Every user installs it, and every advisory against it becomes yours, for nothing.',
  remedy: 'Remove it, or declare it as a development dependency.',
  severity: 'warning',
  dimension: 'dependency-hygiene',
  points: 8,
  pile: 3,
  check: async (change) => inEach(await manifestEditsOf(change), (edit) => check(change, edit)),
};

function check({ head, files }: Change, { file, ecosystem, added }: ManifestEdit): Promise<Hit[]> | Hit[] {
  if (head === undefined || file.status === 'added' || isExample(file.path)) return [];
  const canUse = (path: string): boolean =>
    !ecosystem.manifest.test(nameOf(path)) && !hasMachineMadeName(path) && !isDocument(path);
  const written = files
    .filter(({ path }) => canUse(path))
    .flatMap((each) => each.added.map(({ text }) => text))
    .join('\n');
  const unseen = added.filter(
    ({ name, isImported }) => isImported && !ecosystem.tracesOf(name).some((trace) => written.includes(trace)),
  );
  return inEach(unseen.slice(0, MOST_SEARCHED), async (dependency) => {
    const traces = ecosystem.tracesOf(dependency.name);
    // A script or a feature in the manifest itself may be what uses it.
    const isUsedInManifest = file.after.lines.filter((line) => line.includes(dependency.name)).length > 1;
    if (isUsedInManifest || traces.length === 0) return [];
    const users = await head.search(traces, [inFolder(folderOf(file.path), '*')]);
    return users.some(canUse)
      ? []
      : [
          {
            file,
            index: lineOf(file, dependency),
            message: `\`${dependency.name}\` is added, and no file refers to it.`,
          },
        ];
  });
}
