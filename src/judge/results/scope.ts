// Which part of a suite a question is about.
import { groupBy } from '../../support/groups.ts';
import type { Stage, StageName, TestCase } from '../runners/types.ts';
import { hidesTests, isStage, MEASURES_COVERAGE, stageNamed, type Suite } from './suite.ts';

/** More titles than this make a long command line, and save little. */
const MOST_TITLES = 100;

export interface Scope {
  /** Titles by file. An empty list stands for all of that file's tests. */
  tests: ReadonlyMap<string, readonly string[]>;
  /** Stages that run no tests are wanted too, and not only those that the tests need. */
  everyStage: boolean;
}

export function scopeOfFiles(files: Iterable<string>, everyStage = false): Scope {
  return { tests: new Map([...files].map((file) => [file, []])), everyStage };
}

/** What to run for these tests and stages, as the first suite that has each tells. Undefined where only all will do. */
export function scopeOf(names: Iterable<string>, suites: readonly Suite[]): Scope | undefined {
  const tests: (TestCase & { file: string })[] = [];
  let everyStage = false;
  for (const name of names) {
    const suite = suites.find(({ cases }) => cases.has(name));
    const test = suite?.cases.get(name);
    if (suite === undefined || test === undefined) return undefined;
    if (isStage(name)) {
      const stage = stageNamed(suite, name);
      if (stage === undefined || needsAllTests(stage)) return undefined;
      everyStage = true;
    } else if (test.file === undefined) return undefined;
    else tests.push({ ...test, file: test.file });
  }
  const titlesOf = (own: TestCase[]): string[] =>
    own.length > MOST_TITLES || own.some((test) => hidesTests(test) || test.title === test.file)
      ? []
      : own.map(({ title }) => title);
  return {
    tests: new Map([...groupBy(tests, ({ file }) => file)].map(([file, own]) => [file, titlesOf(own)])),
    everyStage,
  };
}

export function joinScopes(one: Scope, other: Scope): Scope {
  const tests = new Map(one.tests);
  for (const [file, titles] of other.tests) {
    const known = tests.get(file);
    tests.set(file, known?.length === 0 || titles.length === 0 ? [] : [...new Set([...(known ?? []), ...titles])]);
  }
  return { tests, everyStage: one.everyStage || other.everyStage };
}

/** A scope, and then its whole files with every stage, for tests that behave otherwise alone. */
export function widenings(scope: Scope | undefined): Scope[] {
  if (scope === undefined) return [];
  const isWidest = scope.everyStage && [...scope.tests.values()].every((titles) => titles.length === 0);
  return isWidest ? [scope] : [scope, scopeOfFiles(scope.tests.keys(), true)];
}

export function isInScope({ tests }: Scope, { file, title }: TestCase): boolean {
  const titles = file === undefined ? undefined : tests.get(file);
  return titles !== undefined && (titles.length === 0 || titles.includes(title));
}

/** How such a stage ends after some of the tests says nothing of how it would after all. */
export function needsAllTests({ hasTests, text }: Stage): boolean {
  return hasTests || MEASURES_COVERAGE.test(text);
}

export function stageKey({ text, folder }: StageName): string {
  return JSON.stringify([folder, text]);
}
