import type { Mining } from '../../mine/mine.ts';
import type { Validation } from '../../mine/validate.ts';
import { groupBy } from '../../support/groups.ts';
import { oneLine, plural, truncate } from '../../support/text.ts';
import { paragraphs } from '../markdown/blocks.ts';
import { renderTable } from '../table.ts';

const subjectOf = ({ subject }: { subject: string }): string => truncate(oneLine(subject), 60);

export function renderAssessment({ changes, notes }: Mining): string {
  const candidates = changes.filter(({ dropped }) => dropped === undefined);
  const reasons = groupBy(
    changes.filter(({ dropped }) => dropped !== undefined),
    ({ dropped = '' }) => dropped,
  );
  return paragraphs(
    `${candidates.length} of ${plural(changes.length, 'change')} touch both source and tests. \`patchrace mine\` runs their tests to see which can be tasks.`,
    candidates.length > 0 &&
      renderTable({
        header: ['Commit', 'Kind', 'Subject'],
        rows: candidates.map((change) => [change.head.slice(0, 7), change.shape, subjectOf(change)]),
      }),
    [...reasons].map(([reason, { length }]) => `${String(length).padStart(4)}  ${reason}`).join('\n'),
    notes.join('\n'),
  );
}

export function renderMining({ changes, notes }: Mining, folder: string): string {
  const kept = changes.filter(({ file }) => file !== undefined).length;
  const rows = changes.map((change) => [
    change.head.slice(0, 7),
    subjectOf(change),
    oneLine(change.dropped === undefined ? `kept: ${change.notes?.join(' ') ?? ''}` : `dropped: ${change.dropped}`),
  ]);
  return paragraphs(
    renderTable({ header: ['Commit', 'Subject', 'Result'], rows }),
    notes.map(oneLine).join('\n'),
    kept === 0
      ? `None of ${plural(changes.length, 'change')} can be a task. Look further back with --depth, or set --setup-command and --test-command.`
      : oneLine(`${plural(kept, 'task')} in ${folder}. Next: patchrace benchmark --task-dir ${folder} --agents A,B`),
  );
}

export function renderValidation({ name, problem, failToPass, passToPass, notes }: Validation): string {
  const verdict = problem
    ? `invalid. ${problem.message} ${problem.remedy}`
    : `valid. ${plural(failToPass.length, 'test')} to fix, ${passToPass.length} to keep passing.`;
  return [oneLine(`${name}: ${verdict}`), ...notes.map((note) => `  ${oneLine(note)}`)].join('\n');
}
