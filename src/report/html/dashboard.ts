import { runDirectory, type History } from '../../history/load.ts';
import type { RunOutline } from '../../history/outline.ts';
import { listRuns } from '../../history/runs.ts';
import { readRun } from '../../record/store.ts';
import { plural } from '../../support/text.ts';
import { formatTime } from '../format.ts';
import { EMPTY_HISTORY, NO_MATCH } from '../history/empty.ts';
import { card, facts, list } from './blocks.ts';
import { markup, type Content, type Markup } from './markup.ts';
import { overviewSections } from './overview.ts';
import { renderPage } from './page.ts';
import { createPatchReader } from './patch.ts';
import { runView } from './run.ts';

export interface DashboardOptions {
  title?: string;
  /** Only the races on this task. */
  task?: string;
  /** Only this many of the newest runs. */
  last?: number;
  /** A context evaluation to show besides those in the history. */
  contextEval?: RunOutline;
}

const MOST_OPENED_RUNS = 100;

/** A history as one HTML file that loads nothing. */
export async function renderDashboard(history: History, options: DashboardOptions = {}): Promise<string> {
  const { title = 'Agents on this repository', task, last, contextEval } = options;
  const runs = listRuns(history.records, { task, limit: last });
  const opened = new Set(runs.slice(0, MOST_OPENED_RUNS).map(({ id }) => id));
  const stored = runs.filter(({ id, kind }) => kind === 'context-eval' && id !== contextEval?.id);
  const evaluations = contextEval ? [contextEval, ...stored] : stored;
  const sections = overviewSections({ runs, task, evaluations, opened, ratingsResetAt: history.ratingsResetAt });

  const readPatch = createPatchReader();
  const views: Markup[] = [];
  for (const id of opened) {
    const view = await runView(await readRun(runDirectory(history, id)), readPatch);
    views.push(
      markup`<section class="run" id="run-${id}" tabindex="-1"><p><a href="#runs">← All runs</a></p>${view}</section>\n`,
    );
  }

  const overview = [
    markup`<h1>${title}</h1>`,
    introduction(runs, history, task),
    list(
      history.skipped.map(({ id, reason }) => `Passed over ${id}: its record ${reason}.`),
      'notes',
    ),
    sections.map(
      (section) => markup`<section id="${section.id}"><h2>${section.title}</h2>${section.content}</section>\n`,
    ),
  ];
  return renderPage({ title, navigation: sections, body: markup`<div class="overview">${overview}</div>${views}` });
}

function introduction(runs: RunOutline[], { records }: History, task: string | undefined): Content {
  const [newest, oldest] = [runs[0], runs.at(-1)];
  if (newest && oldest) {
    const period = `${formatTime(oldest.startedAt)} to ${formatTime(newest.startedAt)}`;
    return facts(plural(runs.length, 'run'), task !== undefined && `task ${task}`, period);
  }
  const advice = (records.length === 0 ? EMPTY_HISTORY : NO_MATCH).split('\n').map((line) => {
    const parts = line.split('`').map((part, position) => (position % 2 === 1 ? markup`<code>${part}</code>` : part));
    return markup`<p>${parts}</p>`;
  });
  return card('Nothing to show yet', advice);
}
