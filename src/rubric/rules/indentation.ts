import { checkHabit } from '../conventions/habit.ts';
import { indentCharacter, indentWidth } from '../conventions/layout.ts';
import { inEach, type Rule } from '../rule.ts';

export const indentation: Rule = {
  id: 'indentation',
  description: 'New code indented unlike the code around it.',
  harm: 'Mixed indentation misleads the eye, and the next formatter run rewrites these lines.',
  remedy: 'Indent as the surrounding code does.',
  severity: 'warning',
  dimension: 'convention-adherence',
  points: 6,
  check: (change) =>
    inEach(change.code, async (file) => {
      const hits = await Promise.all([indentCharacter, indentWidth].map((habit) => checkHabit(change, file, habit)));
      return hits.flat().slice(0, 1);
    }),
};
