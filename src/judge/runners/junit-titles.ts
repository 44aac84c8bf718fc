// JUnit XML wants a suite and a class for each test. Runners that have neither fill them with something.
import type { RawCase } from './types.ts';

const FILLER =
  /^(pytest|rspec\d*|(mocha|jest|vitest|bun) tests?|root suite|gradle test (executor|run)\b.*|test|undefined|null)$/i;

const dotted = (text: string): string => text.replace(/^\.\//, '').replace(/[/\\]/g, '.');

/** Leaves out the titles that name the runner, spell the file again, or are repeated at the start of the next. */
export function withoutFillers(test: RawCase): RawCase {
  const file = dotted(test.file ?? '');
  const stem = file.replace(/\.\w+$/, '');
  const isRepeated = (title: string, next: string): boolean =>
    next.startsWith(title) && /^($|[ .$:#])/.test(next.slice(title.length));
  const titles = test.titles
    .filter((title, index, all) => index === all.length - 1 || !FILLER.test(title))
    .filter((title, index, all) => {
      const next = all[index + 1];
      return next === undefined || !([file, stem].includes(dotted(title)) || isRepeated(dotted(title), dotted(next)));
    });
  return { ...test, titles };
}
