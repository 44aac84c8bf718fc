import type { SavedRun } from '../../record/schema.ts';
import { pickWinner } from '../../record/standings.ts';
import { groupBy } from '../../support/groups.ts';
import { summarize } from '../../stats/summary.ts';
import { oneLine } from '../../support/text.ts';
import { paragraphs } from '../markdown/blocks.ts';
import { renderGate } from './gate.ts';
import { renderRace } from './race.ts';
import { renderReview } from './review.ts';
import { renderRuns } from '../history/runs.ts';

interface ResultsOptions {
  color: boolean;
  /** In a run of several tasks, show this one alone if the run has it. */
  task?: string;
}

/** A saved run of any kind, for a terminal. */
export function renderResults(run: SavedRun, options: ResultsOptions): string {
  const { kind, gate, attempts, review, notes } = run.record;
  const { color } = options;
  return paragraphs(
    renderRuns([run.record], 'terminal'),
    gate && renderGate(gate, { color, notes: kind === 'gate' ? notes : [] }),
    attempts && (kind === 'race' ? renderRace(run, { color }) : renderTasks(run, options)),
    review && renderReview(run, review, { color }),
  );
}

function renderTasks({ record, directory }: SavedRun, { color, task: wanted }: ResultsOptions): string {
  const byTask = groupBy(record.attempts ?? [], ({ task }) => task);
  const shown = [...byTask].filter(([name]) => wanted === undefined || !byTask.has(wanted) || name === wanted);
  const boards = shown.map(([name, attempts]) => {
    const tasks = record.tasks?.filter((task) => task.name === name);
    const winner = pickWinner(attempts, tasks?.[0]?.mode);
    const race = { ...record, tasks, attempts, winner, notes: [], sandbox: undefined };
    return `${oneLine(`── ${name} ──`)}\n${renderRace({ record: race, directory }, { color })}`;
  });
  const conclusion = `Over all tasks: ${summarize(record.attempts ?? []).conclusion}`;
  return paragraphs(...boards, [conclusion, ...record.notes].map(oneLine).join('\n'));
}
