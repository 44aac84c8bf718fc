import type { TestCase } from '../runners/types.ts';
import { hasPerTestResults, hidesTests, isGreen, isStage, type Suite } from './suite.ts';

export interface Comparison {
  /** Failed or could not run before, and passes. */
  fixed: string[];
  /** Passed before and fails, is skipped or is gone; or is new and fails. */
  broken: string[];
  /** Failed or could not run before, and has not been shown to pass. */
  stillFailing: string[];
  /** Passed before, and another failure now keeps it from running. It is neither broken nor passed. */
  notRun: string[];
}

/** A comparison from which reruns have taken what is flaky. */
export interface TreeComparison extends Comparison {
  flaky: string[];
  before: Suite;
  after: Suite;
}

export interface CompareOptions {
  /** Tests whose failure is nobody's fault. Fixing one still counts. */
  excused?: ReadonlySet<string>;
  /** The two runs have different test files, so a test may have moved or been renamed. */
  testsDiffer?: boolean;
  /** Whether this test may be skipped or gone without blame. */
  mayVanish?: (test: TestCase) => boolean;
}

/** All that keeps a comparison from being a pass. A test that did not run has not passed. */
export function faultsOf({ broken, stillFailing, notRun }: Comparison): string[] {
  return [...stillFailing, ...broken, ...notRun];
}

/** Whether so much broke that chance cannot be the cause. */
export function breaksMuch({ broken, before }: Pick<TreeComparison, 'broken' | 'before'>): boolean {
  return broken.length >= 5 && broken.length >= before.cases.size / 4;
}

/** What changed between two runs, by test name. */
export function compareSuites(before: Suite, after: Suite, options: CompareOptions = {}): Comparison {
  const comparison: Comparison = { fixed: [], broken: [], stillFailing: [], notRun: [] };
  const { successors, newcomers } = matchTests(before, after, options.testsDiffer ?? false);
  const [wasUnreached, isUnreached] = [findUnreached(before), findUnreached(after)];
  // An exit code of 0 from a process that never started the runner is no pass.
  const lostRunner = hasPerTestResults(before) && !hasPerTestResults(after) && !options.testsDiffer;
  // The command as written would have ended at that stage, and what follows may have lacked its work.
  const hasBrokenStage = [...after.cases.values()].some(
    ({ name, status }) => isStage(name) && status === 'failed' && before.cases.get(name)?.status !== 'failed',
  );
  const isKnockOn = (test: TestCase | undefined): boolean => hasBrokenStage && test?.followsFailure === true;
  const gone: string[] = [];

  for (const old of before.cases.values()) {
    const now = successors.get(old.name);
    const isMissing = now === undefined || now.status === 'skipped';
    if (now === undefined && isStage(old.name)) {
      if (old.status === 'failed' && isGreen(after) && !lostRunner) comparison.fixed.push(old.name);
    } else if (now?.status === 'passed' && !(isStage(old.name) && lostRunner)) {
      if (old.status === 'failed') comparison.fixed.push(old.name);
    } else if (old.status === 'passed' && (isMissing ? isUnreached(old) : isKnockOn(now))) {
      comparison.notRun.push(old.name);
    } else if (now?.status !== 'failed' && options.mayVanish?.(old)) {
      continue;
    } else if (old.status === 'failed') {
      if (now !== undefined || !isCleared(old, before, after, newcomers)) comparison.stillFailing.push(old.name);
    } else if (old.status === 'passed' && now === undefined) {
      gone.push(old.name);
    } else if (old.status === 'passed' || now?.status === 'failed') {
      comparison.broken.push(old.name);
    }
  }

  let newlyPassing = 0;
  for (const test of newcomers) {
    if (test.status === 'failed' && !isKnockOn(test))
      comparison[wasUnreached(test) ? 'stillFailing' : 'broken'].push(test.name);
    if (test.status !== 'passed' || isStage(test.name)) continue;
    if (wasUnreached(test)) comparison.fixed.push(test.name);
    else newlyPassing += 1;
  }
  const wereRenamed = options.testsDiffer === true && newlyPassing >= gone.length;
  if (!wereRenamed) comparison.broken = comparison.broken.concat(gone);

  const isCharged = (name: string): boolean => !options.excused?.has(name);
  return {
    fixed: comparison.fixed,
    broken: comparison.broken.filter(isCharged),
    stillFailing: comparison.stillFailing.filter(isCharged),
    notRun: comparison.notRun.filter(isCharged),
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
  // A stage is named by its text, so one that was reworded and still fails would seem to be new.
  const keyOf = ({ name, title, status }: TestCase): string => (isStage(name) && status === 'failed' ? '' : title);
  for (const test of after.cases.values()) {
    if (before.cases.has(test.name)) successors.set(test.name, test);
    else unmatched.set(keyOf(test), [...(unmatched.get(keyOf(test)) ?? []), test]);
  }
  for (const test of mayHaveMoved ? before.cases.values() : []) {
    const moved = successors.has(test.name) ? undefined : unmatched.get(keyOf(test))?.shift();
    if (moved !== undefined) successors.set(test.name, moved);
  }
  return { successors, newcomers: [...unmatched.values()].flat() };
}

/** Tells whether a failure in this run stood in the way of a test that the run lacks. */
function findUnreached(suite: Suite): (test: TestCase) => boolean {
  const obstacles = [...suite.cases.values()].filter(hidesTests);
  const hidesAll = ranNothing(suite) || (!suite.run.complete && obstacles.length === 0 && !isGreen(suite));
  return (test) => hidesAll || obstacles.some((obstacle) => wasBehind(obstacle, test));
}

/** Some runners stop at the first file that does not load. */
function ranNothing({ cases }: Suite): boolean {
  const all = [...cases.values()];
  return all.some(hidesTests) && all.every((test) => hidesTests(test) || isStage(test.name));
}

/** An obstacle is listed only while it stands. It is mended if the tests behind it now run. */
function isCleared(obstacle: TestCase, before: Suite, after: Suite, newcomers: TestCase[]): boolean {
  const isRevealed = (test: TestCase): boolean =>
    !isStage(test.name) && test.status !== 'skipped' && (ranNothing(before) || wasBehind(obstacle, test));
  return hidesTests(obstacle) && after.run.complete && newcomers.some(isRevealed);
}

function wasBehind(obstacle: TestCase, test: TestCase): boolean {
  return obstacle.file === undefined || test.file === undefined || obstacle.file === test.file;
}
