// Which files decide how the tests run, as opposed to what they test.
import { posix } from 'node:path';
import { readFiles } from '../git/objects.ts';
import type { Repository } from '../git/run.ts';
import { isRecord, parseJsonObject } from '../support/json.ts';
import { listEntries } from '../workspace/object-store.ts';
import type { Suite } from './suite.ts';

const HARNESS_FILES = [
  /^(jest|vitest|vite|babel|ava|nyc|karma|playwright)\.(config|conf|workspace|setup)\b/,
  /^(setup-?tests?|tests?[.-]?setup)\.[cm]?[jt]sx?$/i,
  /^\.(mocharc|babelrc|nycrc|c8rc|taprc|swcrc|npmrc|yarnrc|pnpmfile|coveragerc)\b/,
  /^(mocha\.opts|bunfig\.toml|node\.config\.json|\.?pytest\.(ini|toml)|tox\.ini|noxfile\.py)$/,
  // Python imports these before the tests, or in place of the runner.
  /^(conftest|sitecustomize|usercustomize)\.py$|\.pth$/,
];
const HARNESS_PATHS =
  /(^|\/)(node_modules|\.venv|\.yarn\/(releases|plugins))\/|(^|\/)\.cargo\/config|^(src\/)?(_?pytest|unittest|pluggy)(\.py$|\/)|\.(dist|egg)-info\//;

const LOADED_FIRST =
  /(?:--require|--import|--loader|--config|--file|--setup\w*|--test-reporter|--reporter|\s-[rc]|setupFiles\w*|globalSetup|\brequire"?:|\bfile"?:)\W+((?:<rootDir>\/)?[\w@./-]+)/g;
const EXECUTED =
  /(?:\b(?:node|tsx|ts-node|bun|sh|bash|python[\d.]*|ruby|perl|php|source)\s+(?:-\S+\s+)*|^|[;&|(\n]\s*)["']?(?=([\w@./-]+))/g;
const RUNNER_NAME = /test|check|verify|spec|assert|(^|\/)(run|ci)\b|^(scripts?|tools|ci)\//i;

export function isHarnessName(path: string): boolean {
  return HARNESS_PATHS.test(path) || HARNESS_FILES.some((pattern) => pattern.test(posix.basename(path)));
}

/** The files that the commands run or load first, followed through package scripts, shell scripts and runner config. */
export async function findCommandFiles(store: Repository, tree: string, commands: string[]): Promise<Set<string>> {
  const tracked = await listEntries(store, tree);
  const configs = [...tracked.keys()].filter(
    (path) => !path.includes('/') && (isHarnessName(path) || path === 'package.json'),
  );
  const contents = await readFiles(store, tree, configs);
  const { scripts, jest, mocha } = parseJsonObject(contents.get('package.json')?.toString()) ?? {};
  contents.delete('package.json');

  const found = new Set<string>();
  const named = (text: string, pattern: RegExp): string[] =>
    [...text.matchAll(pattern)]
      .map(([, name = '']) => posix.normalize(name.replace('<rootDir>/', '')))
      .flatMap((name) => [name, `${name}.js`, `${name}.ts`])
      .filter((path) => tracked.has(path) && !found.has(path));

  for (const config of [JSON.stringify({ jest, mocha }), ...contents.values()]) {
    for (const path of named(config.toString(), LOADED_FIRST)) found.add(path);
  }
  // Lines are added to the set while it is being walked.
  const lines = new Set(commands);
  for (const line of lines) {
    for (const script of packageScripts(line, scripts)) lines.add(script);
    for (const path of named(line, LOADED_FIRST)) found.add(path);
    const makefiles = /\b(make|just)\b/.test(line) ? ['Makefile', 'GNUmakefile', 'makefile', 'justfile'] : [];
    for (const [path, bytes] of await readFiles(store, tree, [...named(line, EXECUTED), ...makefiles])) {
      const content = bytes.toString();
      // `python main.py | grep ok` runs the code under test, which a patch must be free to change.
      if (!makefiles.includes(path) && !RUNNER_NAME.test(path)) continue;
      found.add(path);
      if (makefiles.includes(path) || /\.(ba)?sh$/.test(path) || /^#!.*sh\b/.test(content)) lines.add(content);
    }
  }
  return found;
}

function packageScripts(line: string, scripts: unknown): string[] {
  if (!isRecord(scripts)) return [];
  return [...line.matchAll(/\b(?:npm|pnpm|yarn|bun)\s+(?:-\S+\s+)*(?:run(?:-script)?\s+)?(?:-\S+\s+)*([\w:.-]+)/g)]
    .flatMap(([, name = '']) => [`pre${name}`, name, `post${name}`].map((script) => scripts[script]))
    .filter((script) => typeof script === 'string');
}

/** The files in which a runner found tests, whatever they are called, unless the tests sit inside the source. */
export async function findReportedTestFiles(store: Repository, tree: string, suite: Suite): Promise<string[]> {
  const files = [
    ...new Set(suite.run.tests.flatMap(({ file, failure }) => (file && failure?.kind !== 'load' ? [file] : []))),
  ];
  const holdsOnlyTests = (path: string, content: string): boolean =>
    path.endsWith('.py')
      ? /^\s*(async )?def test/m.test(content)
      : /\.[cm]?[jt]sx?$/.test(path) && !/import\.meta\.vitest|^export |^module\.exports/m.test(content);
  return [...(await readFiles(store, tree, files))]
    .filter(([path, bytes]) => holdsOnlyTests(path, bytes.toString()))
    .map(([path]) => path);
}
