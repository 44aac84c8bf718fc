import { checkHabit, habitOf } from '../conventions/habit.ts';
import { inEach, type Rule } from '../rule.ts';

export const foreignConstruct: Rule = {
  id: 'foreign-construct',
  description: 'A construct that the code around never uses, where it has a way of its own.',
  harm: 'Readers must know two ways to say one thing, and the project may have dropped this one for a reason.',
  remedy: 'Write it the way the surrounding code does.',
  severity: 'warning',
  dimension: 'idiomatic-patterns',
  points: 4,
  check: (change) =>
    inEach(
      change.code.filter((file) => !file.isTest),
      (file) =>
        inEach(file.language.constructs ?? [], (choice) =>
          checkHabit(change, file, habitOf(choice, { least: 8, agreement: 1 })),
        ),
    ),
};
