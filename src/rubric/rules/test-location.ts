import type { TreeEntry } from '../../git/diff-types.ts';
import { isNamedAsTest } from '../../roles/names.ts';
import type { CodeFile } from '../change/changed-file.ts';
import { folderOf, foldersAbove, inFolder, isExample, nameOf } from '../change/paths.ts';
import type { Tree } from '../change/tree.ts';
import { languageOf } from '../languages/index.ts';
import { inEach, type Hit, type Rule } from '../rule.ts';

const TEST_FOLDER = /^(__tests__|tests?|specs?)$/;
const LEAST_TESTS = 3;

export const testLocation: Rule = {
  id: 'test-location',
  description: 'A new test file put where the repository keeps no tests.',
  harm: 'The test runner may never pick it up, and nobody will look for it there.',
  remedy: 'Move it to where the other tests live.',
  severity: 'warning',
  dimension: 'convention-adherence',
  points: 6,
  check: ({ code, base }) => (base === undefined ? [] : inEach(code.filter(isNewTest), (file) => check(file, base))),
};

/** Go gives its tests no choice of place. */
function isNewTest({ path, status, language, isTest }: CodeFile): boolean {
  return (
    (isTest || !isNamedAsTest(path)) &&
    status === 'added' &&
    language.name !== 'Go' &&
    language.tests.fileName?.test(path) === true &&
    !isExample(path)
  );
}

async function check(file: CodeFile, base: Tree): Promise<Hit[]> {
  const testsIn = (entries: TreeEntry[]): TreeEntry[] =>
    entries.filter(
      ({ path, type }) =>
        type === 'file' && languageOf(path) === file.language && file.language.tests.fileName?.test(path),
    );
  const listings = await Promise.all(foldersAbove(file.path).map((folder) => base.list(folder)));
  const [siblings = []] = listings;
  if (testsIn(siblings).length > 0) return [];
  const entries = listings.flat().filter(({ type }) => type === 'folder');

  const isAmongSources = !isNamedAsTest(inFolder(folderOf(file.path), 'file'));
  const isInNewFolder = !entries.some(({ path }) => isNamedAsTest(`${path}/file`) && file.path.startsWith(`${path}/`));
  if (isAmongSources ? siblings.length === 0 || testsIn(listings.flat()).length > 0 : !isInNewFolder) return [];
  // A test among sources is compared with the test folders, and a new test folder with the source folders too.
  const homes = entries.filter(
    ({ path }) => TEST_FOLDER.test(nameOf(path)) || (!isAmongSources && /^(src|lib)$/.test(path)),
  );
  const counts = await Promise.all(
    homes.map(async ({ path }) => ({ path, count: testsIn(await base.list(path)).length })),
  );
  const home = counts.find(({ count }) => count >= LEAST_TESTS);
  // A package of a monorepo may start a test folder of its own.
  if (home === undefined || (!isAmongSources && foldersAbove(file.path).length > 3)) return [];
  return [{ file, message: `No other test lives in this folder, while ${home.path}/ holds ${home.count}.` }];
}
