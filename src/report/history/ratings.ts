import { ENOUGH_RACES } from '../../history/leaderboard.ts';
import type { RatingRow } from '../../history/ratings.ts';
import { NO_VALUE } from '../format.ts';
import {
  formatInterval,
  nameWithModel,
  renderSheet,
  THIN_MARK,
  type Column,
  type Sheet,
  type SheetFormat,
} from '../sheet.ts';

const whole = (rating: number): string => String(Math.round(rating));

const COLUMNS: Column<RatingRow>[] = [
  { title: 'Setup', cell: (row) => `${nameWithModel(row)}${row.tooLittleData ? ` ${THIN_MARK}` : ''}` },
  { title: 'Races', align: 'right', cell: ({ races }) => String(races) },
  { title: 'Elo', align: 'right', cell: ({ elo }) => whole(elo) },
  {
    title: 'Bradley-Terry (95%)',
    align: 'right',
    cell: ({ bradleyTerry: fit }) =>
      fit === null ? NO_VALUE : `${whole(fit.rating)} (${formatInterval(fit.interval, whole)})`,
  },
];

export function renderRatings(rows: readonly RatingRow[], format: SheetFormat): string {
  return renderSheet(ratingsSheet(rows), format);
}

export function ratingsSheet(rows: readonly RatingRow[]): Sheet<RatingRow> {
  const notes = [
    rows.some((row) => row.tooLittleData) &&
      `${THIN_MARK} Too little data: fewer than ${ENOUGH_RACES} races against a rival.`,
    'Elo follows recent results. Bradley-Terry weighs all races alike, whatever their order.',
  ];
  return { columns: COLUMNS, rows, notes };
}
