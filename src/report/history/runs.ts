import { taskNames, type RunOutline } from '../../history/outline.ts';
import { isRanked, PULL_REQUEST_ENTRY } from '../../record/vocabulary.ts';
import { countSolved } from '../../stats/samples.ts';
import { listSome, plural, truncate } from '../../support/text.ts';
import { formatScore, formatSeconds, formatTime, NO_VALUE } from '../format.ts';
import { renderSheet, type Column, type SheetFormat } from '../sheet.ts';

const LONGEST_SUBJECT = 40;

export const RUN_COLUMNS: Column<RunOutline>[] = [
  { title: 'Run', cell: ({ id }) => id },
  { title: 'Started (UTC)', cell: ({ startedAt }) => formatTime(startedAt) },
  { title: 'Kind', cell: ({ kind }) => kind },
  { title: 'Task', cell: (run) => truncate(subjectOf(run), LONGEST_SUBJECT) },
  { title: 'Setups', cell: (run) => listSome([...new Set(agentAttempts(run).map(({ agent }) => agent))]) || NO_VALUE },
  { title: 'Result', cell: resultOf },
  {
    title: 'Time',
    align: 'right',
    cell: ({ seconds }) => (seconds === 0 ? NO_VALUE : formatSeconds(seconds)),
    sortBy: ({ seconds }) => seconds,
  },
];

/** `total` is how many runs matched, of which these are the newest. */
export function renderRuns(runs: readonly RunOutline[], format: SheetFormat, total = runs.length): string {
  const notes = [total > runs.length && `The newest ${runs.length} of ${total} runs. --limit shows more.`];
  return renderSheet({ columns: RUN_COLUMNS, rows: runs, notes }, format);
}

function agentAttempts({ attempts = [] }: RunOutline) {
  return attempts.filter(({ agent }) => agent !== PULL_REQUEST_ENTRY);
}

export function subjectOf(run: RunOutline): string {
  const { change } = run;
  const tasks = taskNames(run);
  if (tasks.length > 1) return plural(tasks.length, 'task');
  return tasks[0] ?? change?.title ?? change?.head.slice(0, 12) ?? NO_VALUE;
}

function resultOf(run: RunOutline): string {
  const { gate, review, winner, attempts, interrupted, benchmark } = run;
  const ranked = agentAttempts(run).filter(({ outcome }) => isRanked(outcome));
  const facts = [
    gate && `gate ${gate.verdict} (${formatScore(gate.score)})`,
    review && `review ${review.verdict}`,
    attempts && (typeof winner === 'string' ? `${winner} won` : 'no winner'),
    attempts && `${countSolved(ranked)}/${ranked.length} solved`,
    benchmark?.shard && `shard ${benchmark.shard.index} of ${benchmark.shard.total}`,
    interrupted && 'interrupted',
  ];
  return facts.filter(Boolean).join(', ') || NO_VALUE;
}
