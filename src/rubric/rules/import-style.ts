import { checkHabit, habitOf } from '../conventions/habit.ts';
import { inEach, type Rule } from '../rule.ts';

export const importStyle: Rule = {
  id: 'import-style',
  description: 'Imports written unlike the imports around them.',
  harm: "A second style of import may not resolve under the project's build, and hides from its tools.",
  remedy: 'Import as the neighbouring files do.',
  severity: 'warning',
  dimension: 'convention-adherence',
  points: 4,
  check: (change) =>
    inEach(change.code, (file) =>
      inEach(file.language.importStyles ?? [], (choice) =>
        checkHabit(change, file, habitOf(choice, { least: 5, agreement: 0.95 })),
      ),
    ),
};
