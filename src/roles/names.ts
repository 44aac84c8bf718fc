// What a path's name suggests. It is the last resort: roles.ts lets evidence overrule it.
import { posix } from 'node:path';

const TEST_FOLDER =
  /(^|\/)(__tests__|__mocks__|__snapshots__|__fixtures__|tests?|specs?|testdata|e2e|[\w.]+\.Tests?)\//;
const TEST_FILE =
  /(^|\/)(tests?|spec)\.\w+$|(^|\/)test[_-][^/]*\.(py|rb|[cm]?[jt]s|sh)$|[._-](tests?|spec)(-d)?\.\w+$|[a-z\d](Tests?|IT|Spec)\.(java|kt|cs|php|scala|swift)$|\.snap$|(^|\/)conftest\.py$/;
const NOT_CODE = /\.(md|rst|txt|adoc|ya?ml|json)$/;
const SUPPORT_WORD =
  /(^|[/._-])(fixtures?|mocks?|stubs?|fakes?|goldens?|expect(ed|ations)|snapshots?|cassettes|(?<!use[_-])cases|tests?(ing|data|utils?|helpers?|support|cases|files)?)([/._-]|$)/i;
const PROSE =
  /\.(md|mdx|markdown|rst|adoc|asciidoc|rdoc)$|(^|\/)(README|CHANGELOG|CHANGES|HISTORY|NEWS|AUTHORS|CONTRIBUTING|CONTRIBUTORS)(\.txt)?$/i;
const AUXILIARY =
  /(^|\/)(_?examples?|samples?|demos?|docs?|_?bench\w*|fuzz\w*|scripts?|_?tools|\.[^/]+)\/|\.(conf|config)\.\w+$|^([^/]*[._-])?((run)?tests?|check|verify|gulpfile|gruntfile|setup|build|bench\w*)[._-][^/]*$/i;

export const CODE_EXTENSIONS =
  `js jsx cjs mjs ts tsx cts mts vue svelte py go rs java kt scala cs rb php swift dart ex exs
  lua sh c cc cpp h hpp`.split(/\s+/);

export function isNamedAsTest(path: string): boolean {
  return TEST_FOLDER.test(path) || (TEST_FILE.test(path) && !NOT_CODE.test(path));
}

/** The outermost folder of a path that is named as one of tests. */
export function testFolderOf(path: string): string | undefined {
  const match = TEST_FOLDER.exec(path);
  return match === null ? undefined : path.slice(0, match.index + match[0].length - 1);
}

/** A word such as `fixtures` or `golden`, which tests use and products do too. Alone it decides nothing. */
export function hintsAtTests(path: string): boolean {
  return isNamedAsTest(path) || SUPPORT_WORD.test(path);
}

/** Whether a path is in a programming language, as opposed to docs, data or settings. */
export function isCodePath(path: string): boolean {
  return CODE_EXTENSIONS.includes(posix.extname(path).slice(1));
}

export function isProsePath(path: string): boolean {
  return PROSE.test(path);
}

/** Examples, benchmarks and scripts, whose use of a file does not make it part of the product. */
export function isAuxiliaryPath(path: string): boolean {
  return AUXILIARY.test(path.replace(/(^|\/)(src|lib|java|kotlin|scala)\/.*/, '$1$2/'));
}

/** The folders that hold a path, nearest first. The top is `.`. */
export function parentsOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === '.' || parent === path ? [parent] : [parent, ...parentsOf(parent)];
}
