// Finds the existing text that a stretch of new lines repeats.
import { neighboursOf } from '../conventions/neighbours.ts';
import { Source } from '../syntax/source.ts';
import { perChange, type Change } from './change.ts';
import type { ChangedFile, Line } from './changed-file.ts';
import { hasMachineMadeName } from './machine-made.ts';
import { extensionOf, isDocument, isSample, nameOf } from './paths.ts';
import { essence, isSubstantial } from './words.ts';

/** Only a longer stretch than this is sought through the whole repository, which takes time in a large one. */
const LONGEST_LOCAL = 24;
const LEAST_STATEMENTS = 5;
const MOST_STRETCHES = 24;
const PROBES_PER_STRETCH = 3;
const MOST_CANDIDATES = 120;
const PREAMBLE = /^\s*(import|from \S+ import|use|using|package|namespace|require\w*|#include)\b/;

/** A new file, or a run of lines added to an old one. */
export interface Stretch {
  file: ChangedFile;
  lines: Line[];
  statements: string[];
  /** Files that may hold the original. */
  candidates: Source[];
}

/** What a file says, line by line, without comments, imports and lone brackets. */
export function statementsOf(source: Source, lines?: readonly Line[]): string[] {
  const { plain } = source.sketch;
  return (lines?.map(({ index }) => plain[index] ?? '') ?? plain).filter(isStatement).map(essence);
}

/** The longest stretches of new lines, each with the files that it may have been copied from. */
export const stretchesOf = perChange(async (change): Promise<Stretch[]> => {
  const stretches = change.files
    .filter(
      (file) =>
        !isSample(file.path) && (file.language !== undefined || (isDocument(file.path) && file.status === 'added')),
    )
    .flatMap((file) => runsOf(file).map((lines) => ({ file, lines, statements: statementsOf(file.after, lines) })))
    .filter(({ statements }) => statements.length >= LEAST_STATEMENTS)
    .sort(
      (left, right) =>
        Number(right.file.status === 'added') - Number(left.file.status === 'added') ||
        right.statements.length - left.statements.length,
    )
    .slice(0, MOST_STRETCHES);
  const found = await search(
    change,
    stretches.filter(({ lines }) => lines.length > LONGEST_LOCAL),
  );
  const added = stretches.filter(({ file }) => file.status === 'added').map(({ file }) => file.after);
  return Promise.all(
    stretches.map(async (stretch) => {
      const { file } = stretch;
      const nearby = file.status === 'added' ? await neighboursOf(change, file) : [file.before];
      const others = [...found, ...added].filter(({ path }) => path !== file.path);
      return {
        ...stretch,
        candidates: [...nearby, ...others].filter(({ path }) => extensionOf(path) === extensionOf(file.path)),
      };
    }),
  );
});

function isStatement(line: string): boolean {
  return isSubstantial(line) && !PREAMBLE.test(line);
}

function runsOf(file: ChangedFile): Line[][] {
  if (file.fresh.length < LEAST_STATEMENTS) return [];
  const fresh = new Set(file.fresh);
  if (file.status === 'added')
    return file.fresh.length >= file.added.filter(({ text }) => text.trim() !== '').length / 2 ? [file.added] : [];
  if (file.isTest) return [];
  const runs: Line[][] = [];
  for (const line of file.added) {
    if (runs.at(-1)?.at(-1)?.index === line.index - 1) runs.at(-1)?.push(line);
    else runs.push([line]);
  }
  return runs.map((run) => run.filter((line) => fresh.has(line))).filter((run) => run.length >= 2 * LEAST_STATEMENTS);
}

async function search({ base }: Change, stretches: Pick<Stretch, 'file' | 'lines'>[]): Promise<Source[]> {
  const probes = [...new Set(stretches.flatMap(probesOf))];
  if (base === undefined || probes.length === 0) return [];
  const pathspecs = [...new Set(stretches.map(({ file }) => `*.${extensionOf(file.path)}`))];
  const names = new Set(stretches.map(({ file }) => nameOf(file.path)));
  const paths = (await base.search(probes, pathspecs))
    .filter((path) => !hasMachineMadeName(path))
    .sort((left, right) => Number(names.has(nameOf(right))) - Number(names.has(nameOf(left))))
    .slice(0, MOST_CANDIDATES);
  const sources = await Promise.all(
    paths.map(async (path) => new Source(path, (await base.read(path))?.split('\n') ?? [])),
  );
  return sources.filter((source) => !source.isTooLarge);
}

/** The longest line from each part of a stretch, so that a few edits cannot hide a copy. */
function probesOf({ file, lines }: Pick<Stretch, 'file' | 'lines'>): string[] {
  const usable = lines
    .filter(({ index }) => isStatement(file.after.sketch.plain[index] ?? ''))
    .map(({ text }) => text.trim())
    .filter((text) => /^[ -~]{12,}$/.test(text));
  const part = Math.ceil(usable.length / PROBES_PER_STRETCH);
  return Array.from({ length: PROBES_PER_STRETCH }, (_unused, at) =>
    usable
      .slice(at * part, (at + 1) * part)
      .reduce((longest, text) => (text.length > longest.length ? text : longest), ''),
  ).filter(Boolean);
}
