import type { ChangedFile } from '../change/changed-file.ts';
import { isSample } from '../change/paths.ts';
import { checkHabit } from '../conventions/habit.ts';
import { lineEnding } from '../conventions/layout.ts';
import { inEach, type Rule } from '../rule.ts';

const WANTS_ITS_OWN_ENDING = /\.(bat|cmd|ps1|sln|csv|eml|http|ics|patch|diff|sh)$/i;

export const lineEndings: Rule = {
  id: 'line-endings',
  description: 'New lines that end in CRLF among LF, or the reverse.',
  harm: 'Mixed line endings break scripts and make later diffs noisy.',
  remedy: 'Save the file with the line endings that the repository uses.',
  severity: 'warning',
  dimension: 'convention-adherence',
  points: 6,
  check: (change) => inEach(change.files.filter(isWorthChecking), (file) => checkHabit(change, file, lineEnding)),
};

/** LF in a new file is nearly always right, and learning otherwise would cost a read of its neighbours. */
function isWorthChecking({ path, fresh, before, after }: ChangedFile): boolean {
  if (fresh.length === 0 || isSample(path) || WANTS_ITS_OWN_ENDING.test(path)) return false;
  return [before, after].some(({ fullLines }) => fullLines.some((line) => line.endsWith('\r')));
}
