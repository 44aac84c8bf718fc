// The dashboard's sections.
import { leaderboard } from '../../history/leaderboard.ts';
import type { RunOutline } from '../../history/outline.ts';
import { ratings } from '../../history/ratings.ts';
import { selectRaces } from '../../history/select.ts';
import { trend } from '../../history/trend.ts';
import { describeCells, summarizeRecord } from '../../stats/summary.ts';
import { formatTime } from '../format.ts';
import { leaderboardSheet } from '../history/leaderboard.ts';
import { ratingsSheet } from '../history/ratings.ts';
import { RUN_COLUMNS, subjectOf } from '../history/runs.ts';
import { badge, card, facts, fold } from './blocks.ts';
import { costChart } from './cost-chart.ts';
import { markup, type Content } from './markup.ts';
import { summaryTables, taskGrid } from './statistics.ts';
import { table } from './table.ts';
import { trendCards } from './trends.ts';

export interface Overview {
  /** Newest first. */
  runs: readonly RunOutline[];
  task?: string;
  ratingsResetAt?: string;
  /** The runs whose A/B results are shown. */
  evaluations: readonly RunOutline[];
  /** Ids of the runs that the page holds in full. */
  opened: ReadonlySet<string>;
}

const MOST = { tasks: 200, runs: 1000, evaluations: 10 };

/** Those with nothing to show are left out. */
export function overviewSections(overview: Overview): { id: string; title: string; content: Content }[] {
  const { runs, task, evaluations, ratingsResetAt: resetAt } = overview;
  const board = leaderboard(runs, { task });
  const hasRaces = board.length > 0;
  const standings = hasRaces && [
    table(leaderboardSheet(board), {
      label: 'Leaderboard',
      decorate: (text, _, { title }) => (title === 'Lately' ? badge(text) : undefined),
    }),
    card('Solve rate against cost', costChart(board)),
    fold('Ratings', table(ratingsSheet(ratings(runs, { task, resetAt })), { label: 'Ratings' })),
  ];
  return [
    { id: 'leaderboard', title: 'Leaderboard', content: standings },
    { id: 'tasks', title: 'Tasks', content: hasRaces && recentTasks(overview, board) },
    { id: 'trends', title: 'Trends', content: hasRaces && trendCards(trend(runs, { task })) },
    { id: 'ab', title: 'A/B results', content: evaluations.length > 0 && evaluationCards(evaluations) },
    { id: 'runs', title: 'Runs', content: runs.length > 0 && runTable(overview) },
  ].filter(({ content }) => content !== false);
}

function recentTasks({ runs, task }: Overview, setups: { agent: string }[]): Content {
  const races = selectRaces(runs, { task });
  const names = [...new Set(races.map((race) => race.task).reverse())];
  const shown = new Set(names.slice(0, MOST.tasks));
  const trials = races
    .filter((race) => shown.has(race.task))
    .flatMap(({ entries }) => entries)
    .flatMap(({ contender, attempts }) => attempts.map((attempt) => ({ ...attempt, agent: contender.agent })));
  return [
    taskGrid({ setups, cells: describeCells(trials) }),
    names.length > shown.size && facts(`The newest ${shown.size} of ${names.length} tasks.`),
  ];
}

function evaluationCards(runs: readonly RunOutline[]): Content {
  return runs.slice(0, MOST.evaluations).map((run) => {
    const summary = summarizeRecord(run);
    return card(
      `With and without ${run.benchmark?.contextFile ?? 'a context file'}`,
      facts(subjectOf(run), formatTime(run.startedAt)),
      markup`<p>${summary.conclusion}</p>`,
      summaryTables(summary),
    );
  });
}

function runTable({ runs, opened }: Overview): Content {
  const rows = runs.slice(0, MOST.runs);
  const notes = [
    runs.length > rows.length && `The newest ${rows.length} of ${runs.length} runs.`,
    runs.length > opened.size &&
      `The newest ${opened.size} open here. For any other, run "patchrace results ID --html FILE".`,
  ];
  // The id says least to a reader, so it goes last.
  const columns = [...RUN_COLUMNS.slice(1), ...RUN_COLUMNS.slice(0, 1)];
  return table(
    { columns, rows, notes },
    {
      label: 'Runs',
      decorate(text, { id }, { title }) {
        if (title === 'Run') return markup`<code class="quiet">${text}</code>`;
        return title === 'Task' && opened.has(id) ? markup`<a href="#run-${id}">${text}</a>` : undefined;
      },
    },
  );
}
