// The files that a test or lint command runs or loads first, whatever they are called.
import { posix } from 'node:path';
import type { TreeReader } from '../git/diff-types.ts';
import { isRecord, parseJsonObject } from '../support/json.ts';
import { isToolSettings } from './tool-settings.ts';

const LOADED_FIRST =
  /(?:--require|--import|--loader|--config|--file|--setup\w*|--test-reporter|--reporter|\s-[rc]|setupFiles\w*|globalSetup|\brequire"?:|\bfile"?:)\W+((?:<rootDir>\/)?[\w@./-]+)/g;
const EXECUTED =
  /(?:\b(?:node|tsx|ts-node|bun|sh|bash|python[\d.]*|ruby|perl|php|source)\s+(?:-\S+\s+)*|^|[;&|(\n]\s*)["']?(?=([\w@./-]+))/g;
const RUNNER_NAME = /test|check|verify|spec|assert|lint|(^|\/)(run|ci)\b|^(scripts?|tools|ci)\//i;

/** Task runners, each with the files that hold its tasks. */
const TASK_FILES: [RegExp, string[]][] = [
  [/\bmake\b/, ['Makefile', 'GNUmakefile', 'makefile']],
  [/\bjust\b/, ['justfile', 'Justfile']],
  [/\brake\b/, ['Rakefile']],
  [/(^|[;&|]\s*)task\b/, ['Taskfile.yml', 'Taskfile.yaml']],
];

/** Follows the commands through package scripts, shell scripts and runner config. `tracked` is the tree's paths. */
export async function findCommandFiles(
  tree: TreeReader,
  tracked: ReadonlySet<string>,
  commands: string[],
): Promise<Set<string>> {
  const configs = [...tracked].filter(
    (path) => !path.includes('/') && (isToolSettings(path) || path === 'package.json'),
  );
  const contents = await tree.read(configs);
  const { scripts, jest, mocha } = parseJsonObject(contents.get('package.json')?.toString()) ?? {};
  contents.delete('package.json');

  const found = new Set<string>();
  const named = (text: string, pattern: RegExp): string[] =>
    [...text.matchAll(pattern)]
      .map(([, name = '']) => posix.normalize(name.replace('<rootDir>/', '')))
      .flatMap((name) => [name, `${name}.js`, `${name}.ts`])
      .filter((path) => tracked.has(path) && !found.has(path));

  // A linter's settings name source files in order to excuse them.
  const ofRunners = [...contents].flatMap(([path, text]) =>
    /lint|ruff|flake8|mypy|rubocop|knip/.test(path) ? [] : text,
  );
  for (const config of [JSON.stringify({ jest, mocha }), ...ofRunners]) {
    for (const path of named(config.toString(), LOADED_FIRST)) found.add(path);
  }
  // Lines are added to the set while it is being walked.
  const lines = new Set(commands);
  for (const line of lines) {
    for (const script of packageScripts(line, scripts)) lines.add(script);
    for (const path of named(line, LOADED_FIRST)) found.add(path);
    const taskFiles = TASK_FILES.flatMap(([runner, files]) => (runner.test(line) ? files : []));
    for (const [path, bytes] of await tree.read([...named(line, EXECUTED), ...taskFiles])) {
      const content = bytes.toString();
      // `python main.py | grep ok` runs the code under test, which a patch must be free to change.
      if (!taskFiles.includes(path) && !RUNNER_NAME.test(path)) continue;
      found.add(path);
      if (taskFiles.includes(path) || /\.(ba)?sh$/.test(path) || /^#!.*sh\b/.test(content)) lines.add(content);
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
