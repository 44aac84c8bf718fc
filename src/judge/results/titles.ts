// A title may hold a random value or the time. Two runs of one tree show which do, and those words become `*`.
import type { TestCase, TestRun } from '../runners/types.ts';

interface Pattern {
  title: string;
  matches: (title: string) => boolean;
}

export class Titles {
  /** Names that two runs of a tree have shared. They are never changed. */
  readonly #steady = new Set<string>();
  readonly #patterns = new Map<string | undefined, Pattern[]>();

  /** How many patterns have been learnt. */
  get count(): number {
    return [...this.#patterns.values()].flat().length;
  }

  /** Compares two runs of the same command on the same tree. */
  learn(first: TestRun, second: TestRun): void {
    const [inFirst, inSecond] = [
      new Set(first.tests.map(({ name }) => name)),
      new Set(second.tests.map(({ name }) => name)),
    ];
    for (const name of inFirst) if (inSecond.has(name)) this.#steady.add(name);
    const onlyFirst = first.tests.filter((test) => isTest(test) && !inSecond.has(test.name));
    const onlySecond = second.tests.filter((test) => isTest(test) && !inFirst.has(test.name));
    for (const file of new Set(onlyFirst.map((test) => test.file))) {
      const [left, right] = [
        onlyFirst.filter((test) => test.file === file),
        onlySecond.filter((test) => test.file === file),
      ];
      if (left.length !== right.length) continue;
      const patterns = this.#patterns.get(file) ?? [];
      for (const [index, { title }] of left.entries()) {
        const other = right[index]?.title ?? '';
        if (!patterns.some(({ matches }) => matches(title) && matches(other))) patterns.push(patternOf(title, other));
      }
      this.#patterns.set(file, patterns);
    }
  }

  /** The run with names that are the same from run to run, as far as that has been learnt. */
  steady(run: TestRun): TestRun {
    if (this.#patterns.size === 0) return run;
    const counts = new Map<string, number>();
    const renamed = new Map<TestCase, TestCase>();
    // Failures come first, so that tests which run in any order are compared by how many of them fail.
    for (const test of run.tests.toSorted((a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'))) {
      const pattern = this.#patterns.get(test.file)?.find(({ matches }) => matches(test.title));
      if (pattern === undefined || !isTest(test) || this.#steady.has(test.name)) continue;
      const prefix = test.file === undefined ? '' : `${test.file} > `;
      const count = (counts.get(prefix + pattern.title) ?? 0) + 1;
      counts.set(prefix + pattern.title, count);
      const title = count === 1 ? pattern.title : `${pattern.title} #${count}`;
      renamed.set(test, { ...test, title, name: prefix + title });
    }
    return { ...run, tests: run.tests.map((test) => renamed.get(test) ?? test) };
  }
}

function isTest({ failure, group }: TestCase): boolean {
  return failure?.kind !== 'load' && group !== true;
}

/** Keeps the words that both titles begin and end with. A word with a digit beside the difference may be equal by chance. */
function patternOf(one: string, other: string): Pattern {
  const [left, right] = [one, other].map((title) => title.split(/(?<=[\s[(/=])|(?=[\s\])])/)) as [string[], string[]];
  const most = Math.min(left.length, right.length);
  let [start, end] = [0, 0];
  while (start < most && left[start] === right[start]) start++;
  while (start + end < most && left.at(-1 - end) === right.at(-1 - end)) end++;
  while (start > 0 && /^\d/.test(left[start - 1] ?? '')) start--;
  const [head, tail] = [left.slice(0, start).join(''), left.slice(left.length - end).join('')];
  return {
    title: `${head}*${tail}`,
    matches: (title) => title.startsWith(head) && title.slice(head.length).endsWith(tail),
  };
}
