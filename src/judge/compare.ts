import type { TestCase } from './runners/types.ts';
import { COMMAND_CASE, hasPerTestResults, hidesTests, type Suite } from './suite.ts';

export interface Comparison {
  /** Failed or could not run before, and passes. */
  fixed: string[];
  /** Passed before and fails, is skipped or is gone; or is new and fails. */
  broken: string[];
  /** Failed or could not run before, and has not been shown to pass. */
  stillFailing: string[];
}

export interface CompareOptions {
  /** Tests whose failure is nobody's fault. Fixing one still counts. */
  excused?: ReadonlySet<string>;
  /** The two runs have different test files, so a test may have moved or been renamed. */
  testsDiffer?: boolean;
  /** Whether this test may be skipped or gone without blame. */
  mayVanish?: (test: TestCase) => boolean;
}

/** What changed between two runs, by test name. */
export function compareSuites(before: Suite, after: Suite, options: CompareOptions = {}): Comparison {
  const comparison: Comparison = { fixed: [], broken: [], stillFailing: [] };
  const { successors, newcomers } = matchTests(before, after, options.testsDiffer ?? false);
  const obstacles = [...before.cases.values()].filter(hidesTests);
  // Some runners stop at the first file that does not load.
  const nothingRan = obstacles.length === before.cases.size;
  // An exit code of 0 from a process that never started the runner is no pass.
  const lostRunner = hasPerTestResults(before) && !hasPerTestResults(after) && !options.testsDiffer;
  const gone: string[] = [];

  for (const old of before.cases.values()) {
    const now = successors.get(old.name);
    if (now === undefined && old.name === COMMAND_CASE) continue;
    if (now?.status === 'passed' && !(old.name === COMMAND_CASE && lostRunner)) {
      if (old.status === 'failed') comparison.fixed.push(old.name);
    } else if (now?.status !== 'failed' && options.mayVanish?.(old)) {
      continue;
    } else if (old.status === 'failed') {
      const cleared =
        now === undefined &&
        hidesTests(old) &&
        after.run.complete &&
        newcomers.some(
          (test) => test.name !== COMMAND_CASE && test.status !== 'skipped' && (nothingRan || wasBehind(old, test)),
        );
      if (!cleared) comparison.stillFailing.push(old.name);
    } else if (old.status === 'passed' && now === undefined) {
      gone.push(old.name);
    } else if (old.status === 'passed' || now?.status === 'failed') {
      comparison.broken.push(old.name);
    }
  }

  let newlyPassing = 0;
  for (const test of newcomers) {
    const wasUnreached = obstacles.some((obstacle) => nothingRan || wasBehind(obstacle, test));
    if (test.status === 'failed') comparison[wasUnreached ? 'stillFailing' : 'broken'].push(test.name);
    if (test.status !== 'passed' || test.name === COMMAND_CASE) continue;
    if (wasUnreached) comparison.fixed.push(test.name);
    else newlyPassing += 1;
  }
  const wereRenamed = options.testsDiffer === true && newlyPassing >= gone.length;
  if (!wereRenamed) comparison.broken = comparison.broken.concat(gone);

  const isCharged = (name: string): boolean => !options.excused?.has(name);
  return {
    fixed: comparison.fixed,
    broken: comparison.broken.filter(isCharged),
    stillFailing: comparison.stillFailing.filter(isCharged),
  };
}

/** Pairs each earlier test with the later one of its name or, if tests may have moved, of its title. */
export function matchTests(
  before: Suite,
  after: Suite,
  mayHaveMoved: boolean,
): { successors: Map<string, TestCase>; newcomers: TestCase[] } {
  const successors = new Map<string, TestCase>();
  const unmatched = new Map<string, TestCase[]>();
  for (const test of after.cases.values()) {
    if (before.cases.has(test.name)) successors.set(test.name, test);
    else unmatched.set(test.title, [...(unmatched.get(test.title) ?? []), test]);
  }
  for (const { name, title } of mayHaveMoved ? before.cases.values() : []) {
    const moved = successors.has(name) ? undefined : unmatched.get(title)?.shift();
    if (moved !== undefined) successors.set(name, moved);
  }
  return { successors, newcomers: [...unmatched.values()].flat() };
}

function wasBehind(obstacle: TestCase, test: TestCase): boolean {
  return obstacle.file === undefined || test.file === undefined || obstacle.file === test.file;
}
