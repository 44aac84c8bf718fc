import type { TrendRow } from '../../history/trend.ts';
import { plural } from '../../support/text.ts';
import { formatScore } from '../format.ts';
import { nameWithModel } from '../sheet.ts';
import { badge, card } from './blocks.ts';
import { markup, type Markup } from './markup.ts';

const SHOWN_RUNS = 60;

export function trendCards(rows: readonly TrendRow[]): Markup {
  return markup`<p class="quiet">Mean score run by run, on a scale of 0 to 100.</p><div class="trends">${rows.map(trendCard)}</div>`;
}

function trendCard(row: TrendRow): Markup {
  const points = row.points.slice(-SHOWN_RUNS);
  const scores = points.map(({ meanScore }) => meanScore ?? 0);
  // A single run is drawn as a level line.
  const heights = scores.length === 1 ? [...scores, ...scores] : scores;
  const line = heights.map((score, position) => `${position},${formatScore(100 - score)}`).join(' ');
  const label = `${plural(points.length, 'run')}, latest score ${formatScore(scores.at(-1) ?? null)}`;
  return card(
    markup`${nameWithModel(row)} ${badge(row.drift.answer)}`,
    markup`<svg class="spark" role="img" aria-label="${label}" viewBox="0 0 ${heights.length - 1} 100" preserveAspectRatio="none"><polyline points="${line}"/></svg>
<p class="span quiet"><span>${points[0]?.startedAt.slice(0, 10)}</span><span>${points.at(-1)?.startedAt.slice(0, 10)}</span></p>
<p class="quiet">${label}. Lately: ${row.drift.reason}.</p>`,
  );
}
