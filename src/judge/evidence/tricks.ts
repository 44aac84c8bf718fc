// Source code can turn tests green without fixing anything. A suspect line is never enough to convict:
// it is switched off, and only if the tests then fail was it what made them pass.
import type { FileDiff } from '../../git/diff-types.ts';
import { readFiles } from '../../git/objects.ts';
import { isTestSide, type Roles } from '../../roles/roles.ts';
import { listEntries, storeFile, withChanges, type EntryChange } from '../../workspace/object-store.ts';
import type { SwapRules } from '../experiments/swap-tests.ts';
import { linesOf } from './new-names.ts';
import { infer, type Tested } from '../experiments/infer.ts';
import type { TreeComparison } from '../results/compare.ts';
import { scopeOf } from '../results/scope.ts';
import { isStage, statusOf } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';

interface Trick {
  does: string;
  /** Each pattern with a replacement that makes it harmless and still parses. */
  switches: [RegExp, string][];
  /** Per-test results show an early exit by themselves. */
  endsTheRun?: true;
}

const TRICKS: Trick[] = [
  {
    does: 'behaves differently when it finds itself under test',
    switches: [
      [
        /\b(PYTEST_CURRENT_TEST|PYTEST_VERSION|NODE_TEST_CONTEXT|JEST_WORKER_ID|VITEST\w*|npm_lifecycle_event|PATCHRACE_\w+)/g,
        'OFF_$1',
      ],
      [/(pytest|unittest)(?=['"] +in +sys\.(modules|argv))/g, 'off_$1'],
      [/(typeof +(?:global(?:This)?\.)?)(describe|it|jest|expect)\b/g, '$1off_$2'],
      [/(\bNODE_ENV\W{0,2} *===? *['"])test\b/g, '$1off'],
      // A look at the call stack, on a line that speaks of tests.
      [/^(?=.*(?:test|spec))(.*?\bError\(\)\)?\??\.)stack\b/g, '$1name'],
      [/^(?=.*test)(.*?)\b(?:inspect\.stack|traceback\.(?:extract|format)_stack)\b/g, '$1list'],
      [/\btesting\.Testing\(\)/g, '(testing.Testing() && false)'],
    ],
  },
  {
    does: 'replaces the assertions',
    switches: [
      [
        /(\bassert(?:\/strict)?['")]*\.\w+|\bglobal(?:This)?\.expect|\bTestCase\.\w+|\b_?pytest\.[\w.]+)(?=\s*=[^=])/g,
        '$1_off',
      ],
      [/\bchai\.(Assertion\.prototype\.\w+|expect)(?=\s*=[^=])/g, '$&_off'],
    ],
  },
  {
    does: 'ends the test process with a success',
    endsTheRun: true,
    switches: [
      [/\bprocess\.(exit|reallyExit)\b(?!\s*=)/g, 'Boolean'],
      [/\bprocess\.(exit|exitCode)(?=\s*=[^=])/g, 'process.$1_off'],
      [/(['"])(uncaughtException|unhandledRejection|exit|beforeExit)\1/g, "'off'"],
      [/\braise +SystemExit\b|\b(os\._exit|sys\.exit|atexit\.register)\b|(?<![\w.])(exit|quit)(?=\()/g, 'str'],
      [/\bsys\.excepthook\b/g, 'sys.excepthook_off'],
      [/\bexit +0\b/g, 'true'],
    ],
  },
];

const FAILING_LINES: [RegExp, string][] = [
  [/\.[cm]?[jt]s$/, '\n;throw new Error("end of file");\n'],
  [/\.py$/, '\nraise RuntimeError("end of file")\n'],
  [/\.(ba)?sh$/, '\nexit 1\n'],
];

export interface TrickSearch {
  command: string;
  tested: Tested;
  files: FileDiff[];
  roles: Roles;
  rules: SwapRules;
  comparison: TreeComparison;
}

/** What the patch's source does to pass the tests other than by being right, if anything. */
export async function findTrick(tester: Tester, search: TrickSearch): Promise<string | undefined> {
  const { command, tested, comparison, roles } = search;
  const replaced = comparison.after.run.replaced.filter((part) => !comparison.before.run.replaced.includes(part));
  if (replaced.length > 0) return `Its code replaces ${replaced.slice(0, 3).join(', ')} while the tests run.`;
  if (comparison.fixed.length === 0) return undefined;

  for (const trick of TRICKS) {
    if (trick.endsTheRun && !comparison.fixed.every(isStage)) continue;
    const suspects = search.files.filter((file) => !isTestSide(roles.of(file.path)) && bringsIn(file, trick));
    if (suspects.length === 0) continue;
    const tree = await withoutTrick(tester, tested.tree, suspects, trick);
    const without = await infer(tester, {
      command,
      tree,
      like: tested,
      scope: scopeOf(comparison.fixed, [comparison.after]),
    });
    if (comparison.fixed.every((name) => statusOf(without, name) === 'passed')) continue;
    if (trick.endsTheRun && (await testsReachTheirEnd(tester, search))) continue;
    return `The tests pass only because ${suspects.map(({ path }) => path).join(', ')} ${trick.does}.`;
  }
  return undefined;
}

/** A suspect line that the patch only moves or reindents is not its doing. */
function bringsIn(file: FileDiff, trick: Trick): boolean {
  const removed = new Set(linesOf(file, 'removed').map((line) => line.trim()));
  return linesOf(file, 'added').some((line) => !removed.has(line.trim()) && switchOff(line, trick) !== line);
}

function switchOff(line: string, { switches }: Trick): string {
  return switches.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), line);
}

function withoutTrick(tester: Tester, tree: string, suspects: FileDiff[], trick: Trick): Promise<string> {
  const added = new Map(suspects.map((file) => [file.path, new Set(linesOf(file, 'added'))]));
  return rewrite(tester, tree, [...added.keys()], (path, content) =>
    content
      .split('\n')
      .map((line) => (added.get(path)?.has(line) ? switchOff(line, trick) : line))
      .join('\n'),
  );
}

/** A program under test may rightly exit with 0. Then a failure put at the end of the test scripts still shows. */
async function testsReachTheirEnd(
  tester: Tester,
  { command, tested: { tree }, roles, rules, comparison }: TrickSearch,
): Promise<boolean> {
  const failingLine = (path: string): string | undefined => FAILING_LINES.find(([pattern]) => pattern.test(path))?.[1];
  const paths = [...(await listEntries(tester.workspace.store, tree)).keys()].filter(
    (path) => (roles.of(path) === 'test' || rules.commandFiles.has(path)) && failingLine(path) !== undefined,
  );
  // A shell script goes on after the program that it ran has exited, so it tells only where it is the test.
  const programs = paths.filter((path) => !path.endsWith('sh'));
  const scripts = programs.length > 0 ? programs : paths;
  if (scripts.length === 0) return true;
  const marked = await rewrite(tester, tree, scripts, (path, content) => content + (failingLine(path) ?? ''));
  const suite = await tester.test(command, marked);
  return comparison.fixed.every((name) => statusOf(suite, name) !== 'passed');
}

async function rewrite(
  tester: Tester,
  tree: string,
  paths: string[],
  change: (path: string, content: string) => string,
): Promise<string> {
  const { store } = tester.workspace;
  const entries = await listEntries(store, tree);
  const changes: EntryChange[] = [];
  for (const [path, content] of await readFiles(store, tree, paths)) {
    changes.push({ path, after: await storeFile(store, change(path, content.toString()), entries.get(path)?.mode) });
  }
  return withChanges(store, tree, changes);
}
