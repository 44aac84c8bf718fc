// Puts several patches' tests into one tree, so that one run tries them all.
import { diffArrays } from 'diff';
import { readFiles } from '../../git/objects.ts';
import type { Repository } from '../../git/run.ts';
import { changedEntries, storeFile, withChanges, type EntryChange } from '../../workspace/object-store.ts';

const MOST_EDITS = 5000;

/** Replaces the lines from `start` up to `end`. */
interface Edit {
  start: number;
  end: number;
  lines: string[];
}

/** `base` with the changes of all the trees, or undefined if they do not go together. */
export async function poolTests(store: Repository, base: string, trees: string[]): Promise<string | undefined> {
  const byPath = new Map<string, Map<string | undefined, { change: EntryChange; tree: string }>>();
  for (const tree of trees) {
    for (const change of await changedEntries(store, base, tree)) {
      const versions = byPath.get(change.path) ?? new Map<string | undefined, { change: EntryChange; tree: string }>();
      byPath.set(change.path, versions.set(change.after?.id, { change, tree }));
    }
  }
  const changes: EntryChange[] = [];
  for (const [path, byId] of byPath) {
    const versions = [...byId.values()];
    const [first] = versions;
    if (first === undefined || versions.length === 1) {
      changes.push(...versions.map(({ change }) => change));
      continue;
    }
    const read = async (tree: string): Promise<string | undefined> =>
      (await readFiles(store, tree, [path])).get(path)?.toString();
    const [original, ...texts] = await Promise.all([base, ...versions.map(({ tree }) => tree)].map(read));
    const merged =
      original !== undefined && texts.every((text) => text !== undefined) ? mergeLines(original, texts) : undefined;
    if (merged === undefined) return undefined;
    changes.push({ ...first.change, after: await storeFile(store, merged, first.change.before?.mode) });
  }
  return withChanges(store, base, changes);
}

/** Unlike git's merge, it keeps both of two insertions at one place, each whole. */
export function mergeLines(original: string, versions: string[]): string | undefined {
  const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');
  const lines = linesOf(original);
  const found = versions.map((version) => editsOf(lines, linesOf(version)));
  if (!found.every((edits) => edits !== undefined)) return undefined;
  const distinct = new Map(found.flat().map((edit) => [JSON.stringify(edit), edit]));
  const merged: string[][] = [];
  let position = 0;
  for (const { start, end, lines: added } of [...distinct.values()].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    if (start < position) return undefined;
    merged.push(lines.slice(position, start), added);
    position = end;
  }
  return `${[...merged, lines.slice(position)].flat().join('\n')}\n`;
}

function editsOf(before: string[], after: string[]): Edit[] | undefined {
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (parts === undefined) return undefined;
  const edits: Edit[] = [];
  let position = 0;
  for (const { added, removed, value } of parts) {
    const last = edits.at(-1);
    if ((added || removed) && last?.end !== position) edits.push({ start: position, end: position, lines: [] });
    const edit = edits.at(-1);
    if (!added) position += value.length;
    if (edit && added) edit.lines = edit.lines.concat(value);
    if (edit && removed) edit.end = position;
  }
  return edits;
}
