import type { Change } from '../change/change.ts';
import type { ChangedFile } from '../change/changed-file.ts';
import { statementsOf, stretchesOf, type Stretch } from '../change/originals.ts';
import { folderOf, isAgentContext, isExample, isSample, nameOf, stemOf } from '../change/paths.ts';
import { shareIn, textsOf } from '../change/words.ts';
import type { Hit, Rule } from '../rule.ts';
import { declarationsOf } from '../syntax/outline.ts';
import type { Source } from '../syntax/source.ts';

/** Folders whose files are meant to resemble each other. */
const PARALLEL_FOLDER = /(^|\/)(migrations?|migrate|locales?|langs?|i18n|l10n|translations?|versioned_docs)\//i;
const VERSION_FOLDER = /(^|\/)v\d[\w.]*\/$/;
const NAMED_AS_COPY =
  /([ ._-](copy|old|new|bak|backup|orig|legacy|dup\w*|fixed|final|v?\d)|[a-z](Copy|Old|New|Backup|V?\d))\d*$/;

const LIKENESS = 0.75;
/** Tests and short files resemble each other by nature. */
const CLOSE_LIKENESS = 0.92;
const SHORT_FILE = 15;

export const copiedFile: Rule = {
  id: 'copied-file',
  description: 'A new file that repeats an existing one.',
  harm: 'Every fix must now be made twice, and one of the two will be forgotten.',
  remedy: 'Delete the copy and use or change the original; move a file with git mv.',
  severity: 'warning',
  dimension: 'minimal-diff',
  points: 8,
  check,
};

async function check(change: Change): Promise<Hit[]> {
  const deleted = new Set(
    change.all.filter((file) => file.status === 'deleted' || file.status === 'renamed').map((file) => file.oldPath),
  );
  const found = (await stretchesOf(change))
    .filter(({ file }) => file.status === 'added')
    .flatMap((stretch) => closestOriginal(stretch, change, deleted));
  const declared = change.files
    .filter((file) => file.status === 'copied' && file.language !== undefined && !isSample(file.path))
    .map((file) => ({
      file,
      original: file.before,
      likeness: 1 - file.fresh.length / Math.max(1, file.after.lines.length),
    }));
  const newSources = new Set(change.files.map(({ after }) => after));
  const copies = new Set([...found, ...declared].map(({ file }) => file));
  return [...found, ...declared]
    .filter(
      ({ file, likeness }) => likeness >= LIKENESS && !PARALLEL_FOLDER.test(file.path) && !isAgentContext(file.path),
    )
    .filter(({ file, original }) => file.language !== undefined || folderOf(file.path) === folderOf(original.path))
    .map(({ file, original, likeness }) => {
      // Two new files that are alike may be variants, as for two platforms.
      const gross =
        !newSources.has(original) &&
        !hasPurpose(
          change.files.filter((other) => !copies.has(other)),
          file,
          original,
          likeness,
        );
      const use = gross ? ', and nothing in the change refers to it' : '';
      return { file, gross, message: `${Math.floor(likeness * 100)}% of this file repeats ${original.path}${use}.` };
    });
}

function closestOriginal(
  { file, statements, candidates }: Stretch,
  change: Change,
  deleted: Set<string>,
): { file: ChangedFile; original: Source; likeness: number }[] {
  const own = new Set(statements);
  const least = file.isTest || own.size < SHORT_FILE || file.language === undefined ? CLOSE_LIKENESS : LIKENESS;
  // Of two new twins, the one with the longer name is taken for the copy.
  const isLaterTwin = (source: Source): boolean =>
    change.files.some(({ after }) => after === source) &&
    (source.path.length - file.path.length || Number(source.path > file.path)) > 0;
  return candidates
    .filter((source) => !deleted.has(source.path) && !isLaterTwin(source))
    .map((original) => {
      const theirs = new Set(statementsOf(original));
      return { file, original, likeness: shareIn(theirs, own) >= 0.5 ? shareIn(own, theirs) : 0 };
    })
    .filter(({ likeness }) => likeness >= least)
    .sort((left, right) => right.likeness - left.likeness)
    .slice(0, 1);
}

/** Whether the copy is a starting point that the change goes on to use. */
function hasPurpose(others: ChangedFile[], file: ChangedFile, original: Source, likeness: number): boolean {
  const stem = stemOf(file.path);
  const keepsName = stem === stemOf(original.path);

  const folder = nameOf(folderOf(file.path));
  const newNames = declarationsOf(file.after.sketch)
    .filter(({ kind, name }) => kind !== 'variable' && !original.text.includes(name))
    .map(({ name }) => name);
  const mentions = keepsName ? ['/', '.', '::', '\\'].map((separator) => folder + separator + stem) : [stem];
  const written = others.flatMap(({ fresh }) => textsOf(fresh)).join('\n');
  if ([...mentions, ...newNames.slice(0, 50)].some((mention) => written.includes(mention))) return true;
  if (!keepsName && NAMED_AS_COPY.test(stem) && stem.startsWith(stemOf(original.path))) return false;
  // A new package or example begins with some files of an old one, beside files of its own.
  const root = keepsName ? divergingFolder(file.path, original.path) : undefined;
  const isScaffold =
    root !== undefined && others.some(({ path, status }) => status === 'added' && path.startsWith(root));
  return isScaffold || VERSION_FOLDER.test(root ?? '') || (likeness < 1 && isExample(file.path));
}

/** The first folder of a path that the other path does not share. */
function divergingFolder(path: string, other: string): string | undefined {
  const [folders, otherFolders] = [folderOf(path).split('/'), folderOf(other).split('/')];
  const depth = folders.findIndex((folder, at) => folder !== otherFolders[at]);
  return depth === -1 ? undefined : `${folders.slice(0, depth + 1).join('/')}/`;
}
