import { taskNames } from '../../history/outline.ts';
import type { RunRecord, SavedRun } from '../../record/schema.ts';
import { groupBy } from '../../support/groups.ts';
import { summarizeRecord } from '../../stats/summary.ts';
import { cautionsOf, describeScope } from '../benchmark/sheets.ts';
import { titleOf } from '../benchmark/text.ts';
import { formatSeconds, formatTime } from '../format.ts';
import { subjectOf } from '../history/runs.ts';
import { raceHeadline } from '../race-facts.ts';
import { notesWithTime } from '../time.ts';
import { reviewHeadline } from '../review-facts.ts';
import { card, facts, fold, list } from './blocks.ts';
import { costChart } from './cost-chart.ts';
import { gateCard } from './gate.ts';
import { markup, type Content } from './markup.ts';
import { renderPage } from './page.ts';
import { createPatchReader, type PatchReader } from './patch.ts';
import { raceBoard } from './race.ts';
import { reviewCard } from './review.ts';
import { summaryTables, taskGrid } from './statistics.ts';

/** A saved run of any kind as one HTML file that loads nothing. */
export async function renderRunReport(run: SavedRun): Promise<string> {
  return renderPage({ title: `${subjectOf(run.record)} · patchrace`, body: await runView(run, createPatchReader()) });
}

export async function runView(run: SavedRun, readPatch: PatchReader): Promise<Content> {
  const { record } = run;
  const { id, kind, startedAt, seconds, change, gate, review, sandbox, tasks = [], attempts = [] } = record;
  return [
    markup`<p class="eyebrow">${kind} · ${subjectOf(record)}</p><h1>${headline(record)}</h1>`,
    facts(
      formatTime(startedAt),
      formatSeconds(seconds),
      change?.pullRequest !== undefined && `pull request ${change.pullRequest}`,
      change && `commit ${change.head.slice(0, 7)}`,
      `run ${id}`,
    ),
    kind === 'race' && (await raceBoard(run, { task: tasks[0], attempts }, readPatch)),
    isBenchmark(record) && (await benchmarkView(run, readPatch)),
    review && reviewCard(record, review),
    gate && gateCard(gate),
    list([...(isBenchmark(record) ? [] : notesWithTime(record)), ...(sandbox ? [sandbox.note] : [])], 'notes'),
  ];
}

function isBenchmark({ kind }: RunRecord): boolean {
  return kind === 'benchmark' || kind === 'context-eval';
}

function headline(record: RunRecord): string {
  if (record.kind === 'race') return raceHeadline(record);
  if (isBenchmark(record)) return `${titleOf(record)}: ${describeScope(record)}`;
  return record.review ? reviewHeadline(record, record.review).text : 'Gate';
}

async function benchmarkView(run: SavedRun, readPatch: PatchReader): Promise<Content> {
  const { record } = run;
  const summary = summarizeRecord(record);
  const byTask = groupBy(record.attempts ?? [], ({ task }) => task);
  const boards: Content[] = [];
  for (const name of taskNames(record)) {
    const task = record.tasks?.find((each) => each.name === name);
    boards.push(fold(name, await raceBoard(run, { task, attempts: byTask.get(name) ?? [] }, readPatch)));
  }
  return [
    markup`<p class="lead">${summary.conclusion}</p>`,
    list(cautionsOf(record)),
    summaryTables(summary),
    card('Solve rate against cost', costChart(summary.setups)),
    markup`<h2>Tasks</h2>${taskGrid(summary)}<h2>Patches</h2><div class="boards">${boards}</div>`,
  ];
}
