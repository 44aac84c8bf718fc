// The gate's use of the judge: a change's tests run as it wrote them, and tampering is the rubric's business.
import type { Repository } from '../git/run.ts';
import { storeDirectory } from '../record/folder.ts';
import { createScrubber } from '../process/secrets.ts';
import type { CheckStatus, RunRecord, TestEvidence } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { mapStrings } from '../support/json.ts';
import { headAndTail, listSome, plural, visibleText } from '../support/text.ts';
import { withArena } from '../workspace/arena.ts';
import { treeOf } from '../workspace/object-store.ts';
import { SetupError } from '../workspace/template.ts';
import { openWorkspace } from '../workspace/workspace.ts';
import { runBaseline } from './exam.ts';
import { testChanges } from './guard.ts';
import { findCommandFiles } from './harness-files.ts';
import { assertCommandStarted } from './preflight.ts';
import { findProof } from './proof.ts';
import { settle } from './settle.ts';
import { COMMAND_CASE, hasPerTestResults, namesWith, outputOf, type Suite } from './suite.ts';
import { summarizeTests, WEAK_EVIDENCE } from './test-evidence.ts';
import { createTester, type Tester } from './tester.ts';
import { describeFaults } from './verdict.ts';

interface Findings {
  verdict: 'pass' | 'fail' | 'unknown';
  reasons: string[];
  notes: string[];
  tests?: TestEvidence;
  lint?: CheckStatus;
  output?: string;
}

export interface ChangeChecks extends Findings {
  sandbox: RunRecord['sandbox'];
}

export interface ChangeCheckOptions extends JobContext {
  repository: Repository;
  base: string;
  /** A commit or a tree. */
  head: string;
  settings: Settings;
}

/** Runs the test and lint commands that the settings name on a change, and compares with its base. */
export async function checkChange(options: ChangeCheckOptions): Promise<ChangeChecks> {
  const { repository, base, head, settings } = options;
  const hidden = [repository.directory, await storeDirectory(options)];
  const checks = await withArena(options, { settings, hidden }, async (arena) => {
    const workspace = await openWorkspace(arena, { repository, start: head }, settings);
    const tester = createTester(workspace);
    const baseTree = await treeOf(workspace.store, base);
    const parts: Findings[] = [];
    try {
      if (settings.test_command !== undefined) parts.push(await checkTests(tester, settings.test_command, baseTree));
      if (settings.lint_command !== undefined) parts.push(await checkLint(tester, settings.lint_command, baseTree));
    } catch (error) {
      if (!(error instanceof PatchraceError)) throw error;
      parts.push({ verdict: 'unknown', reasons: [error.message], notes: [] });
    }
    const notes = [
      ...workspace.commands.notes.filter((note) => !note.includes('the test command')),
      ...workspace.warnings,
    ];
    return { ...combine(parts, notes), sandbox: arena.isolation.sandbox };
  });
  return mapStrings(checks, createScrubber(options.env));
}

function combine(parts: Findings[], notes: string[]): Findings {
  const verdicts = parts.map(({ verdict }) => verdict);
  return {
    verdict: verdicts.includes('fail') ? 'fail' : verdicts.includes('unknown') ? 'unknown' : 'pass',
    reasons: parts.flatMap((part) => part.reasons),
    notes: [...notes, ...parts.flatMap((part) => part.notes)],
    tests: parts.find((part) => part.tests)?.tests,
    lint: parts.find((part) => part.lint)?.lint,
    output: parts.find((part) => part.output)?.output,
  };
}

async function checkTests(tester: Tester, command: string, baseTree: string): Promise<Findings> {
  const { store, startTree: headTree, arena } = tester.workspace;
  arena.context.onProgress?.({ type: 'step', message: `Running the tests: ${command}` });
  const head = await runBaseline(tester, command, headTree);
  const rules = { knownFiles: await findCommandFiles(store, headTree, [command]) };
  const touchesTests = (await testChanges(store, baseTree, headTree, rules)).length > 0;
  const isGreen = passesAny(head) && namesWith(head, 'failed').length === 0;
  // With the same tests all green, the base has nothing to add.
  const base =
    isGreen && !touchesTests
      ? undefined
      : await tester.test(command, baseTree).catch((error: unknown) => {
          // A change may be the very thing that mends setup.
          if (error instanceof SetupError && isGreen) return undefined;
          throw error;
        });
  const beforeTree = base === undefined ? headTree : baseTree;

  const excused = new Set(namesWith(base ?? head, 'failed'));
  const sides = { command, beforeTree, afterTree: headTree };
  const settled = await settle(tester, { ...sides, excused, testsDiffer: true, mayVanish: () => true });
  const reasons = describeFaults(settled, 'test');
  const proof = base && touchesTests && reasons.length === 0 ? await findProof(tester, { ...sides, rules }) : undefined;
  const tests = summarizeTests({ comparisons: [settled], proof, excused });
  const notes = [...(hasPerTestResults(head) ? [] : [WEAK_EVIDENCE]), ...describeAsides(tests)];

  if (!passesAny(head) && !passesAny(settled.before)) {
    const reason =
      'No test passes with the change or without it, which points at the environment. Check test_command, setup_command and test_env.';
    return { verdict: 'unknown', reasons: [reason], notes, tests, output: outputOf(head) };
  }
  if (!passesAny(head) && reasons.length === 0) reasons.push('No test runs and passes any more.');
  return reasons.length === 0
    ? { verdict: 'pass', reasons, notes, tests }
    : { verdict: 'fail', reasons, notes, tests, output: outputOf(head) };
}

function passesAny(suite: Suite): boolean {
  return namesWith(suite, 'passed').some((name) => name !== COMMAND_CASE || !hasPerTestResults(suite));
}

function describeAsides({ preexisting, flaky, passWithoutChange }: TestEvidence): string[] {
  const asides: [string[], string][] = [
    [preexisting, 'failed before the change too'],
    [flaky, 'flaky and left out'],
    [passWithoutChange, 'new and passing without the change too'],
  ];
  return asides
    .filter(([names]) => names.length > 0)
    .map(([names, what]) => `${plural(names.length, 'test')} ${what}: ${listSome(names)}.`);
}

async function checkLint(tester: Tester, command: string, baseTree: string): Promise<Findings> {
  const head = await tester.run(command, tester.workspace.startTree);
  assertCommandStarted('lint', command, head);
  if (head.exitCode === 0) return { verdict: 'pass', reasons: [], notes: [], lint: 'pass' };
  const failure = { lint: 'fail', output: headAndTail(visibleText(head.output).trim(), 4000) } as const;
  return (await tester.run(command, baseTree)).exitCode === 0
    ? { ...failure, verdict: 'fail', reasons: ['Lint fails, and passed before the change.'], notes: [] }
    : {
        ...failure,
        verdict: 'pass',
        reasons: [],
        notes: ['Lint fails before the change too, so it is not held against it.'],
      };
}
