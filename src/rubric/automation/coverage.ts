import type { ChangedFile, Line } from '../change/changed-file.ts';
import type { Hit } from '../rule.ts';
import { liveLines } from './config-lines.ts';

const THRESHOLD =
  /\b(fail[-_]under(?:[-_]lines)?|minimum[-_]coverage|min[-_]?coverage|coverage[-_]threshold|lines|branches|functions|statements|target|minimum|Threshold)\b["']?[\s:=>(]+(?:line: )?["']?(\d+(?:\.\d+)?)/g;
/** Words such as `lines` and `target` are thresholds only where coverage is the subject. */
const ABOUT_COVERAGE = /cov|nyc|c8|jacoco|fail[-_]under/i;

/** Coverage thresholds that a change lowers, or removes without setting them elsewhere. */
export function loweredCoverage(file: ChangedFile, others: readonly ChangedFile[]): Hit[] {
  if (!ABOUT_COVERAGE.test(file.path) && !ABOUT_COVERAGE.test(file.before.text)) return [];
  const now = thresholdsIn(file.added);
  const isSetElsewhere = others.some(({ added }) => thresholdsIn(added).length > 0);
  const hits = thresholdsIn(file.removed).flatMap((was): Hit[] => {
    const at = now.findIndex(({ key }) => key === was.key);
    const [is] = at === -1 ? [] : now.splice(at, 1);
    if (is !== undefined) {
      return is.value < was.value
        ? [
            {
              file,
              index: is.line.index,
              message: `The coverage threshold \`${was.key}\` falls from ${was.value} to ${is.value}.`,
            },
          ]
        : [];
    }
    return isSetElsewhere || was.value === 0
      ? []
      : [{ file, index: was.line.gap, message: `The coverage threshold \`${was.key}\` of ${was.value} is gone.` }];
  });
  return hits.slice(0, 1);
}

function thresholdsIn<Each extends Line>(lines: readonly Each[]): { key: string; value: number; line: Each }[] {
  return liveLines(lines).flatMap((line) =>
    [...line.text.replace(/--100\b/, '--lines 100').matchAll(THRESHOLD)]
      .map(([, key = '', value]) => ({ key, value: Number(value), line }))
      // A Java `<target>` is no percentage.
      .filter(({ key, value }) => value <= 100 && (key !== 'target' || /^\s*target:/.test(line.text))),
  );
}
