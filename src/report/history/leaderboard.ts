import { ENOUGH_RACES, type LeaderboardRow } from '../../history/leaderboard.ts';
import { plural } from '../../support/text.ts';
import { formatCost, formatPercent, formatScore, formatSeconds, NO_VALUE } from '../format.ts';
import {
  formatInterval,
  nameWithModel,
  renderSheet,
  THIN_MARK,
  type Column,
  type Sheet,
  type SheetFormat,
} from '../sheet.ts';

const COLUMNS: Column<LeaderboardRow>[] = [
  { title: 'Setup', cell: (row) => `${nameWithModel(row)}${row.tooLittleData ? ` ${THIN_MARK}` : ''}` },
  { title: 'Races', align: 'right', cell: ({ races }) => String(races) },
  { title: 'Wins', align: 'right', cell: ({ wins }) => String(wins) },
  { title: 'Solved', align: 'right', cell: ({ solved, attempts }) => `${solved}/${attempts}` },
  {
    title: 'Solve rate (95%)',
    align: 'right',
    cell: ({ solveRate, solveRateInterval }) =>
      solveRate === null || solveRateInterval === null
        ? NO_VALUE
        : `${formatPercent(solveRate)} (${formatInterval(solveRateInterval, formatPercent)})`,
  },
  { title: 'Score', align: 'right', cell: ({ meanScore }) => formatScore(meanScore) },
  {
    title: 'Mean time',
    align: 'right',
    cell: ({ meanSeconds }) => (meanSeconds === null ? NO_VALUE : formatSeconds(meanSeconds)),
    sortBy: ({ meanSeconds }) => meanSeconds,
  },
  {
    title: 'Cost/solved',
    align: 'right',
    cell: ({ costPerSolved }) => (costPerSolved === null ? NO_VALUE : formatCost(costPerSolved)),
    sortBy: ({ costPerSolved }) => costPerSolved?.usd ?? null,
  },
  { title: 'Lately', cell: ({ drift }) => drift.answer },
];

export function renderLeaderboard(rows: readonly LeaderboardRow[], format: SheetFormat): string {
  return renderSheet(leaderboardSheet(rows), format);
}

export function leaderboardSheet(rows: readonly LeaderboardRow[]): Sheet<LeaderboardRow> {
  const unranked = rows.reduce((total, row) => total + row.unranked, 0);
  const notes = [
    rows.some((row) => row.tooLittleData) && `${THIN_MARK} Too little data: fewer than ${ENOUGH_RACES} races.`,
    ...rows.map((row) => row.drift.answer === 'dropped' && `${row.agent} has dropped: ${row.drift.reason}.`),
    unranked > 0 && `Not counted: ${plural(unranked, 'attempt')} that ended as error or stopped.`,
    rows.some((row) => row.costPerSolved?.source === 'estimated') && 'A cost marked ~ is in part an estimate.',
    rows.length > 1 && "Ordered by the low end of the solve rate's interval. Setups may have met different tasks.",
  ];
  return { columns: COLUMNS, rows, notes };
}
