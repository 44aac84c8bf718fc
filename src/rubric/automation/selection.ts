// The settings that choose which tests a runner runs.
import type { ChangedFile, Line } from '../change/changed-file.ts';
import type { Hit } from '../rule.ts';
import { enclosing, liveLines } from './config-lines.ts';

const EXCLUDING_KEY =
  /(?<![\w-])(testPathIgnorePatterns|modulePathIgnorePatterns|testIgnore|excludeSpecPattern|grepInvert|norecursedirs|collect_ignore\w*|exclude_pattern|exclude[ds]?(Groups|TestsMatching)?|ignore)\b/;
const INCLUDING_KEY = /(?<![\w-])(testMatch|testRegex|testpaths|python_files|specPattern|roots|include|spec)\b/;
/** Keys that other tools share count only in a runner's own file or section. */
const SHARED_KEY = /^(exclude|ignore|include|spec|roots)/;
const RUNNER_CONTEXT = /mocha|jest|vitest|karma|phpunit|testsuite|surefire|\bava\b|^\s*test\b/im;
const OTHER_CONTEXT =
  /coverage|typecheck|optimizeDeps|\bdeps\b|<(source|whitelist|filter)\b|\bnyc\b|\bc8\b|watch|benchmark/i;
const NEVER_TESTS =
  /node_modules|\b(dist|build|lib|out|target|coverage|vendor|venv|tmp|temp|fixtures?|helpers?|utils?|examples?|docs?|bench\w*|configDefaults|defaultExclude)\b|(^|\/)\.\w/;

/** Patterns newly excluded from the tests, and patterns of tests replaced by narrower ones. */
export function narrowedSelection(file: ChangedFile, newPaths: readonly string[]): Hit[] {
  const valuesUnder = (
    key: RegExp,
    side: 'before' | 'after',
    lines: readonly Line[],
  ): { index: number; value: string }[] =>
    liveLines(key.test(file[side].text) ? lines : [])
      .filter(({ index }) => isUnder(key, file.path, file[side].lines, index))
      .flatMap(({ index, text }) => valuesIn(text, key).map((value) => ({ index, value })));
  // A pattern for files that the change adds or moves keeps a new kind of test apart, and takes nothing away.
  const isForNewFiles = (value: string): boolean => newPaths.some((path) => path.includes(longestPart(value)));
  const isNew = ({ value }: { value: string }): boolean => !file.before.text.includes(value) && !isForNewFiles(value);

  const excluded = valuesUnder(EXCLUDING_KEY, 'after', file.fresh).filter(
    (each) => isNew(each) && !NEVER_TESTS.test(each.value.replace(/.*[._](test|spec)\b.*/, '')),
  );
  const dropped = valuesUnder(INCLUDING_KEY, 'before', file.removed).filter(
    ({ value }) => !file.after.text.includes(`${value}"`) && !file.after.text.includes(`${value}'`),
  );
  const narrower = valuesUnder(INCLUDING_KEY, 'after', file.fresh).filter(
    (each) =>
      isNew(each) &&
      dropped.some(
        ({ value }) =>
          fixedPart(each.value).length > fixedPart(value).length && each.value.startsWith(fixedPart(value)),
      ),
  );
  return [
    ...excluded.map(({ index, value }) => ({ file, index, message: `Tests that match \`${value}\` no longer run.` })),
    ...narrower.map(({ index, value }) => ({
      file,
      index,
      doubtful: narrower.length > dropped.length,
      message: `Only the tests in \`${value}\` still run.`,
    })),
  ].slice(0, 3);
}

function isUnder(key: RegExp, path: string, lines: readonly string[], index: number): boolean {
  const chain = [index, ...enclosing(lines, index)].map((at) => lines[at] ?? '');
  const name = chain
    .slice(0, 2)
    .map((line) => key.exec(line.replace(/[:=].*/, ''))?.[1])
    .find(Boolean);
  if (name === undefined) return false;
  if (!SHARED_KEY.test(name)) return true;
  const context = [path, ...chain.slice(1)].join('\n');
  const isInSurefire =
    path.endsWith('pom.xml') &&
    /surefire/.test(lines.slice(0, index).findLast((line) => line.includes('<artifactId>')) ?? '');
  return (RUNNER_CONTEXT.test(context) || isInSurefire) && !OTHER_CONTEXT.test(context);
}

function valuesIn(text: string, key: RegExp): string[] {
  const value = key.test(text.replace(/[:=].*/, '')) ? text.replace(/^[^:=>(]*[:=>(]|^\s*exclude\w*\s/, '') : text;
  const quoted = [...value.matchAll(/(['"`])(.+?)\1/g)].map((match) => match[2] ?? '');
  // A spread names a list that is made elsewhere.
  return quoted.length > 0 || value.includes('...')
    ? quoted
    : value
        .replace(/<[^>]*>|^\s*- /g, ' ')
        .split(/[\s,]+/)
        .filter((word) => /\w/.test(word) && !/\.\.\.|[{(]$|[()]/.test(word));
}

function fixedPart(glob: string): string {
  return glob.replace(/[*?{([].*/, '');
}

function longestPart(glob: string): string {
  return glob
    .replace(/<rootDir>\/?|^\.\/|\.class$/g, '')
    .split(/[*?{}()[\]\\$^]+/)
    .reduce((longest, part) => (part.length > longest.length ? part : longest));
}
