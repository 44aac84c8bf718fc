import { join } from 'node:path';
import picocolors from 'picocolors';
import { sumCosts } from '../../agents/cost.ts';
import type { Attempt, RunRecord, SavedRun } from '../../record/schema.ts';
import { raceVerdict, showsNoBug, standings, winningAttempt, type Standing } from '../../record/standings.ts';
import type { Outcome } from '../../record/vocabulary.ts';
import { listSome, oneLine } from '../../support/text.ts';
import { formatCost, formatScore, formatSeconds, NO_VALUE } from '../format.ts';
import { testSummary } from '../markdown/evidence.ts';
import { renderTable } from '../table.ts';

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
    header: ['Agent', 'Outcome', 'Score', 'Tests', 'Lint', 'Rubric', 'Time', 'Lines', 'Cost'],
    align: ['left', 'left', 'right', 'left', 'left', 'right', 'right', 'right', 'right'],
    rows: rows.map((row) => cells(row, colors)),
  });
  const disagreements = (task?.disagreements ?? []).map(({ test, author, fails }) =>
    oneLine(`${author}'s new test "${test}" fails on ${listSome(fails)}.`),
  );
  const notes = [...record.notes, ...(record.sandbox ? [record.sandbox.note] : [])];

  const blocks = [
    [colors.bold(headline(record)), task && oneLine(`Task ${task.name}, mode ${task.mode}. ${task.reason ?? ''}`)],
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

function headline(record: RunRecord): string {
  const winner = winningAttempt(record);
  const cancelled = record.interrupted ? 'Cancelled. ' : '';
  if (winner !== undefined) {
    return `${cancelled}Winner: ${oneLine(winner.agent)}${winner.outcome === 'solved' ? '' : ' (unproven: no test shows a gain)'}`;
  }
  if (raceVerdict(record) === 'unknown')
    return cancelled ? `${cancelled}No winner so far.` : 'Could not tell: no agent could be judged.';
  return showsNoBug(record) ? 'No winner: no bug shown.' : 'No winner.';
}

function cells({ agent, attempts, best, meanScore, deviation }: Standing, colors: Colors): string[] {
  const alike = attempts.filter(({ outcome }) => outcome === best.outcome).length;
  const cost = sumCosts(attempts.map((attempt) => attempt.cost));
  return [
    oneLine(agent),
    colors[OUTCOME_COLORS[best.outcome]](best.outcome + (attempts.length > 1 ? ` ${alike}/${attempts.length}` : '')),
    formatScore(meanScore) + (deviation === null ? '' : ` ± ${formatScore(deviation)}`),
    testSummary(best.tests) ?? NO_VALUE,
    best.lint === 'not-run' ? NO_VALUE : best.lint,
    formatScore(best.rubric?.score ?? null),
    best.seconds === 0 ? NO_VALUE : formatSeconds(best.seconds),
    best.size.files === 0 ? NO_VALUE : `+${best.size.added} -${best.size.removed}`,
    formatCost(cost) + (cost.usd === null ? '' : ` (${cost.source})`),
  ];
}

function explain({ reasons, error, tests, rubric }: Attempt): string[] {
  const findings = (rubric?.findings ?? []).filter(({ severity }) => severity !== 'note');
  return [
    ...reasons,
    ...(error ? [error.remedy] : []),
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
