import { checkHabit } from '../conventions/habit.ts';
import { semicolonUse } from '../conventions/layout.ts';
import { inEach, type Rule } from '../rule.ts';

export const semicolons: Rule = {
  id: 'semicolons',
  description: 'Semicolons added or left out against the habit of the code around.',
  harm: 'Two styles in one place distract readers, and the next formatter run rewrites these lines.',
  remedy: 'End statements as the surrounding code does.',
  severity: 'warning',
  dimension: 'convention-adherence',
  points: 4,
  check: (change) =>
    inEach(change.code, (file) =>
      file.language.hasSemicolonChoice === true ? checkHabit(change, file, semicolonUse) : [],
    ),
};
