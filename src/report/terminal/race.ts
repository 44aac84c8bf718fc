import { join } from 'node:path';
import picocolors from 'picocolors';
import type { Attempt, SavedRun } from '../../record/schema.ts';
import { standings, winningAttempt, type Standing } from '../../record/standings.ts';
import type { Outcome } from '../../record/vocabulary.ts';
import { listSome, oneLine } from '../../support/text.ts';
import { describeDisagreements, raceHeadline, reasonsOf, SCOREBOARD } from '../race-facts.ts';
import { renderTable } from '../table.ts';
import { notesWithTime } from '../time.ts';

type Colors = ReturnType<typeof picocolors.createColors>;

const MOST_FINDINGS = 5;
const OUTCOME_COLORS: Record<Outcome, 'green' | 'cyan' | 'red' | 'dim' | 'yellow'> = {
  solved: 'green',
  passed: 'cyan',
  failed: 'red',
  'no-change': 'dim',
  disqualified: 'red',
  error: 'yellow',
  stopped: 'dim',
};

/** The verdict, the scoreboard, and each entry's reasons. */
export function renderRace({ record, directory }: SavedRun, { color }: { color: boolean }): string {
  const colors = picocolors.createColors(color);
  const rows = standings(record.attempts ?? []);
  const [task] = record.tasks ?? [];
  const patchFile = winningAttempt(record)?.patchFile;
  const scoreboard = renderTable({
    header: SCOREBOARD.map(({ title }) => title),
    align: SCOREBOARD.map(({ align }) => align ?? 'left'),
    rows: rows.map((row) => cells(row, colors)),
  });
  const disagreements = task ? describeDisagreements(task).map(oneLine) : [];
  const notes = [...notesWithTime(record), ...(record.sandbox ? [record.sandbox.note] : [])];

  const blocks = [
    [
      colors.bold(oneLine(raceHeadline(record))),
      task && oneLine(`Task ${task.name}, mode ${task.mode}. ${task.reason ?? ''}`),
    ],
    [rows.length > 0 && scoreboard],
    ...rows.map(({ agent, best }) => [
      colors.bold(oneLine(agent)),
      ...explain(best).map((line) => `  ${oneLine(line)}`),
    ]),
    disagreements.slice(0, 10),
    notes.map((note) => colors.dim(oneLine(note))),
    [patchFile && `Winning patch: ${oneLine(join(directory, patchFile))}`, `Results: ${oneLine(directory)}`],
  ];
  return blocks
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .join('\n\n');
}

function cells(standing: Standing, colors: Colors): string[] {
  const [name = '', outcome, ...figures] = SCOREBOARD.map(({ cell }) => oneLine(cell(standing)));
  return [name, colors[OUTCOME_COLORS[standing.best.outcome]](outcome), ...figures];
}

function explain(attempt: Attempt): string[] {
  const { tests, rubric } = attempt;
  const findings = (rubric?.findings ?? []).filter(({ severity }) => severity !== 'note');
  return [
    ...reasonsOf(attempt),
    ...(tests.flaky.length > 0 ? [`Flaky and left out: ${listSome(tests.flaky)}.`] : []),
    ...findings
      .slice(0, MOST_FINDINGS)
      .map(
        ({ severity, path, line, message, rule }) =>
          `${severity} ${path}${line ? `:${line}` : ''}: ${message} (${rule})`,
      ),
    ...(findings.length > MOST_FINDINGS ? [`${findings.length - MOST_FINDINGS} more findings are in the record.`] : []),
  ];
}
