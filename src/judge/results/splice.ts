import type { Stage, TestCase } from '../runners/types.ts';
import { isInScope, needsAllTests, stageKey, type Scope } from './scope.ts';
import { hidesTests, toSuite, type Suite } from './suite.ts';

/** A whole suite in which what lies in `scope` is as a run of that part found it. */
export function splice({ run: whole }: Suite, { run: part }: Suite, scope: Scope): Suite {
  if (part.setupFailed) return toSuite(part);
  // A runner may run more than it was asked to, or list the rest as skipped.
  const fresh = part.tests.filter((test) => isInScope(scope, test) || hidesTests(test));
  const names = new Set(fresh.map(({ name }) => name));
  const unloaded = new Set(fresh.flatMap(({ file, failure }) => (failure?.kind === 'load' && file) || []));
  const isStale = (test: TestCase): boolean =>
    isInScope(scope, test) || names.has(test.name) || unloaded.has(test.file ?? '');
  const tests = [...whole.tests.filter((test) => !isStale(test)), ...fresh];
  const failing = new Set(tests.filter(({ status }) => status === 'failed').map(({ file }) => file));

  const again = new Map(part.stages.map((stage) => [stageKey(stage), stage]));
  const update = (stage: Stage): Stage => {
    const now = again.get(stageKey(stage));
    if (now === undefined) return stage;
    if (!needsAllTests(stage) || (now.ending === 'failed' && (!part.complete || fresh.length === 0))) return now;
    if (stage.ending === 'failed') return stage;
    const files = [...(stage.files ?? []), ...(now.files ?? []), undefined];
    return { ...stage, ending: files.some((file) => failing.has(file)) ? 'tests-failed' : 'passed' };
  };
  const showsFailure = !part.complete || fresh.some(({ status }) => status === 'failed');
  const isUnknown = (stage: Stage): boolean => !whole.stages.some((other) => stageKey(other) === stageKey(stage));
  const further = part.stages.filter((stage) => stage.ending === 'failed' && isUnknown(stage));
  const stages = [
    ...whole.stages.map(update),
    ...further.filter((stage) => !needsAllTests(stage) || fresh.length === 0),
  ];
  const isRed = showsFailure || stages.some((stage) => stage.ending === 'failed' && !whole.stages.includes(stage));
  return toSuite({
    ...whole,
    tests,
    stages,
    result: isRed ? part.result : { ...whole.result, exitCode: 0 },
    complete: whole.complete && part.complete,
    replaced: [...new Set([...whole.replaced, ...part.replaced])],
  });
}

export function withoutTests({ run }: Suite, isGone: (test: TestCase) => boolean): Suite {
  const tests = run.tests.filter((test) => !isGone(test));
  const hasFailure = tests.some(({ status }) => status === 'failed');
  if (hasFailure || tests.length === run.tests.length || !run.complete) return toSuite({ ...run, tests });
  const stages = run.stages.map((stage): Stage =>
    stage.ending === 'tests-failed' ? { ...stage, ending: 'passed' } : stage,
  );
  return toSuite({ ...run, tests, stages, result: { ...run.result, exitCode: 0 } });
}
