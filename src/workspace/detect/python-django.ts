import { posix } from 'node:path';
import { isNamedAsTest } from '../../roles/names.ts';
import { shellWord } from '../../support/shell.ts';
import type { Project } from './types.ts';

const SCRIPT = /^(tests?\/)?run_?tests\.py$/;
const MANAGE = /(^|\/)manage\.py$/;
const TEST_SETTINGS = /(^|\/)(test_?settings|settings_test(s|ing)?|settings\/test(s|ing)?)\.py$/;
const SETTINGS = /(^|\/)settings(\/__init__)?\.py$/;

/** The name by which a file is imported from a folder. */
function moduleName(path: string, folder: string): string {
  return posix
    .relative(folder, path)
    .replace(/^src\/|(\/__init__)?\.py$/g, '')
    .replaceAll('/', '.');
}

/** The ways to run a Django project's tests with its own runner, the likeliest first. `files` come shallowest first. */
export async function djangoCommands({ tree }: Project, files: readonly string[]): Promise<string[]> {
  const candidates = files.filter((path) => [SCRIPT, MANAGE, TEST_SETTINGS, SETTINGS].some((name) => name.test(path)));
  const contents = await tree.read(candidates);
  const find = (name: RegExp, content: RegExp, among = candidates): string | undefined =>
    among.find((path) => name.test(path) && content.test(contents.get(path)?.toString() ?? ''));
  const script = find(SCRIPT, /django/i);
  // A manage.py further down belongs to a project of its own, unless it is there for the tests.
  const own = candidates.filter((path) => path.split('/').length <= 2 || isNamedAsTest(path));
  const manage = find(MANAGE, /django/i, own);
  const forTests = find(TEST_SETTINGS, /\b(INSTALLED_APPS|DATABASES)\b|import \*/);
  const settings = forTests ?? find(SETTINGS, /^INSTALLED_APPS\b/m, candidates.filter(isNamedAsTest));

  const commands = script === undefined ? [] : [`python3 ${script}`];
  if (manage !== undefined) {
    // Django looks for tests below the working directory.
    const folder = posix.dirname(manage);
    const test = `${folder === '.' ? '' : `cd ${shellWord(folder)} && `}python3 manage.py test --noinput`;
    const isBelow = forTests !== undefined && !posix.relative(folder, forTests).startsWith('..');
    if (isBelow) commands.push(`${test} --settings ${shellWord(moduleName(forTests, folder))}`);
    commands.push(test);
  }
  if (settings !== undefined && manage !== 'manage.py')
    commands.push(`python3 -m django test --noinput --settings ${shellWord(moduleName(settings, '.'))}`);
  return commands;
}
