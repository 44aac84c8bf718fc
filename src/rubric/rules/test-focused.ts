import type { Hit, Rule } from '../rule.ts';
import { addedMarks, marksIn } from '../tests/marks.ts';
import { checkSuites, type Suite } from '../tests/suites.ts';

export const testFocused: Rule = {
  id: 'test-focused',
  description: 'A test marked as the only one to run.',
  harm: 'Every other test in the file or the suite is silently left out.',
  remedy: 'Remove the focus.',
  severity: 'blocker',
  dimension: 'scope-discipline',
  points: 8,
  guardsTests: true,
  check: (change) =>
    checkSuites(
      change,
      ({ fresh, language }) => fresh.some(({ text }) => language.tests.focus?.test(text.trimEnd())),
      check,
    ),
};

function check({ file, before, after }: Suite): Hit[] {
  const { focus } = file.language.tests;
  if (marksIn(after, focus).length <= marksIn(before, focus).length) return [];
  return addedMarks(file, after, focus).map(({ index }) => ({
    file,
    index,
    message: 'This focus keeps the other tests from running.',
  }));
}
