import { isNamedAsTest } from '../../roles/names.ts';
import { isTestFile, type Roles } from '../../roles/roles.ts';
import { perChange, type Change } from '../change/change.ts';
import type { ChangedFile, CodeFile } from '../change/changed-file.ts';
import { isSample } from '../change/paths.ts';
import { languageOf } from '../languages/index.ts';
import { takeInventory, type Inventory } from './inventory.ts';

/** A file with tests, before and after the change. */
export interface Suite {
  file: CodeFile;
  before: Inventory;
  after: Inventory;
}

const testFilesOf = perChange(({ files, roles }): CodeFile[] =>
  files.flatMap((file) => {
    const language = file.language ?? languageOf(file.oldPath);
    return language !== undefined && holdsTests(file, roles)
      ? [file.language === undefined ? { ...file, language } : (file as CodeFile)]
      : [];
  }),
);

const sketchedSuites = perChange((change): Suite[] =>
  testFilesOf(change).map((file) => {
    let before: Inventory | undefined;
    let after: Inventory | undefined;
    return {
      file,
      get before() {
        return (before ??= takeInventory(file.before.sketch, file.language));
      },
      get after() {
        return (after ??= takeInventory(file.after.sketch, file.language));
      },
    };
  }),
);

const parsedSuites = new WeakMap<CodeFile, Promise<Suite>>();

/**
 * Runs a check over the change's suites if any file is worth it. The files in which their sketches show a fault
 * are then parsed, and the check is run again.
 */
export async function checkSuites<Found extends { file: ChangedFile }>(
  change: Change,
  isWorthIt: (file: CodeFile) => boolean,
  check: (suite: Suite, all: Suite[]) => Found[],
): Promise<Found[]> {
  const worthy = new Set(testFilesOf(change).filter(isWorthIt));
  if (worthy.size === 0) return [];
  const all = sketchedSuites(change);
  const suspects = all.filter((suite) => worthy.has(suite.file) && check(suite, all).length > 0);
  const parsed = await Promise.all(suspects.map(({ file }) => parsedSuite(file)));
  return parsed.flatMap((suite) => check(suite, all));
}

function parsedSuite(file: CodeFile): Promise<Suite> {
  const parse = async (): Promise<Suite> => ({
    file,
    before: takeInventory(await file.before.parse(), file.language),
    after: takeInventory(await file.after.parse(), file.language),
  });
  const suite = parsedSuites.get(file) ?? parse();
  parsedSuites.set(file, suite);
  return suite;
}

/** Rust keeps tests beside the code that they test. */
function holdsTests({ path, oldPath, before, after }: ChangedFile, roles: Roles): boolean {
  const isPickedUp = (name: string): boolean => languageOf(name)?.tests.fileName?.test(name) === true;
  if (isSample(oldPath) && (/fixture|testdata/i.test(oldPath) || !isPickedUp(oldPath))) return false;
  if (path.endsWith('.rs'))
    return [before, after].some(
      ({ text, isWhole }) => /#\[[\w:]*test\b/.test(text) || (!isWhole && text.includes('assert')),
    );
  // Where a file is named as a test and is none, evidence has spoken.
  return [path, oldPath].some((name) => isTestFile(roles, name) || (isPickedUp(name) && !isNamedAsTest(name)));
}
