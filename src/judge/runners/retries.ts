import type { RawCase } from './types.ts';

/**
 * Keeps the last try of each test where a report lists every try as a case. Two tests of one name look the same, so a
 * failure gives way to a pass only when the runner itself, as `runnerPassed` tells, saw nothing wrong in the end.
 */
export function withoutEarlierTries(cases: readonly RawCase[], runnerPassed: boolean): RawCase[] {
  const byName = new Map<string, RawCase[]>();
  for (const test of cases) {
    const name = JSON.stringify([test.file, test.titles]);
    const tries = byName.get(name) ?? [];
    byName.set(name, tries);
    tries.push(test);
  }
  const earlier = [...byName.values()].flatMap((tries) => {
    const [before, last] = [tries.slice(0, -1), tries.at(-1)?.status];
    const isRetried = last === 'failed' || (last === 'passed' && runnerPassed);
    return isRetried && before.every(({ status }) => status === 'failed') ? before : [];
  });
  const dropped = new Set(earlier);
  return cases.filter((test) => !dropped.has(test));
}
