import type { Attempt, SavedRun, TaskSummary } from '../../record/schema.ts';
import { standings, type Standing } from '../../record/standings.ts';
import { formatCostWithSource, formatScore, formatSeconds } from '../format.ts';
import {
  describeDisagreements,
  reasonsOf,
  SCOREBOARD,
  scoreParts,
  SEVERAL_RUNS_NOTE,
  tokenSummary,
} from '../race-facts.ts';
import { badge, facts, fold, list, textFold } from './blocks.ts';
import { findingList, testLists } from './evidence.ts';
import { markup, type Content, type Markup } from './markup.ts';
import type { PatchReader } from './patch.ts';
import { table } from './table.ts';

/** One task's scoreboard, and then its entries side by side. */
export async function raceBoard(
  run: SavedRun,
  { task, attempts }: { task: TaskSummary | undefined; attempts: readonly Attempt[] },
  readPatch: PatchReader,
): Promise<Content> {
  const rows = standings(attempts);
  const scoreboard = table(
    { columns: SCOREBOARD, rows, notes: [rows.some((row) => row.attempts.length > 1) && SEVERAL_RUNS_NOTE] },
    {
      label: 'Scoreboard',
      decorate: (text, { best }, { title }) => (title === 'Outcome' ? badge(best.outcome, text) : undefined),
    },
  );
  const entries: Markup[] = [];
  for (const row of rows) entries.push(await entry(run, row, readPatch));
  return [
    task && facts(`Mode ${task.mode}`, task.reason, task.commands.test && `Tests: ${task.commands.test}`),
    rows.length > 0 && scoreboard,
    list(task ? describeDisagreements(task) : []),
    markup`<div class="entries">${entries}</div>`,
  ];
}

async function entry(run: SavedRun, { agent, attempts, best }: Standing, readPatch: PatchReader): Promise<Markup> {
  const details = await attemptDetails(run, best, readPatch);
  const otherRuns: Markup[] = [];
  for (const other of attempts.filter((attempt) => attempt !== best)) {
    const summary = markup`Run ${other.trial} ${badge(other.outcome)} ${formatScore(other.score)}`;
    otherRuns.push(fold(summary, await attemptDetails(run, other, readPatch)));
  }
  return markup`<article class="card"><h3>${agent} ${badge(best.outcome)}</h3>${details}${otherRuns}</article>`;
}

async function attemptDetails(run: SavedRun, attempt: Attempt, readPatch: PatchReader): Promise<Content> {
  const { model, seconds, cost, tests, rubric, patchFile, output, answer } = attempt;
  return [
    list(reasonsOf(attempt), 'reasons'),
    testLists(tests),
    findingList(rubric?.findings ?? []),
    patchFile !== null && (await readPatch(run, patchFile)),
    textFold('Test output', output),
    textFold('What the agent said', answer),
    facts(
      model,
      formatSeconds(seconds),
      `cost ${formatCostWithSource(cost)}`,
      tokenSummary(attempt),
      scoreParts(attempt),
    ),
  ];
}
