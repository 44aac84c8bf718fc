import { checkHabit } from '../conventions/habit.ts';
import { quoting } from '../conventions/layout.ts';
import { inEach, type Rule } from '../rule.ts';

export const quotes: Rule = {
  id: 'quotes',
  description: 'Strings quoted unlike the strings around them.',
  harm: 'Two styles in one place distract readers and defeat searches.',
  remedy: 'Use the quotes that the surrounding code uses.',
  severity: 'warning',
  dimension: 'convention-adherence',
  points: 4,
  check: (change) =>
    inEach(change.code, (file) => (file.language.hasQuoteChoice === true ? checkHabit(change, file, quoting) : [])),
};
