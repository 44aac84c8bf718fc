import type { Statistics } from '../../stats/describe.ts';
import { listSome } from '../../support/text.ts';
import { formatCost, formatPercent } from '../format.ts';
import { formatInterval } from '../sheet.ts';
import { facts } from './blocks.ts';
import { markup, type Content, type Markup } from './markup.ts';

type Row = Pick<Statistics, 'solveRate' | 'solveRateInterval' | 'meanCost'> & { agent: string };

interface Point {
  name: string;
  usd: number;
  rate: number;
  low: number;
  high: number;
  caption: string;
}

const TICKS = [0, 0.25, 0.5, 0.75, 1];
const COLOURS = 6;

/** Solve rate against mean cost. Places are percentages, so that the text keeps its size on a phone. */
export function costChart(rows: readonly Row[]): Content {
  const points = rows.flatMap((row) => toPoint(row) ?? []);
  const leftOut = rows.filter((row) => toPoint(row) === undefined).map(({ agent }) => agent);
  const note = leftOut.length > 0 && facts(`Not drawn, for want of a cost or a result: ${listSome(leftOut, 10)}.`);
  if (points.length === 0) return note;

  const widest = axisEnd(Math.max(...points.map(({ usd }) => usd)));
  const axes = TICKS.map(
    (tick) => markup`<line class="rule" x1="0" x2="100%" y1="${percent(1 - tick)}" y2="${percent(1 - tick)}"/>
<text x="-8" y="${percent(1 - tick)}" dy="4" text-anchor="end">${formatPercent(tick)}</text>
<text x="${percent(tick)}" y="100%" dy="24" text-anchor="middle">${formatCost({ usd: tick * widest, source: 'priced' })}</text>`,
  );
  const legend = points.map(
    ({ name, caption }, position) =>
      markup`<li><span class="key series-${position % COLOURS}">${position + 1}</span><span>${name}<br><span class="quiet">${caption}</span></span></li>`,
  );
  return markup`<figure class="chart"><div class="plot"><svg role="img" aria-label="Solve rate against cost. The list beside it gives the values.">${axes}${points.map(
    (point, position) => marker(point, position, widest),
  )}</svg><p class="quiet">Mean cost of an attempt. Bars are 95% intervals.</p></div><ol class="legend">${legend}</ol></figure>${note}`;
}

function toPoint({ agent, solveRate: rate, solveRateInterval: interval, meanCost }: Row): Point | undefined {
  if (rate === null || interval === null || meanCost.usd === null) return undefined;
  const caption = `${formatPercent(rate)} (${formatInterval(interval, formatPercent)}) at ${formatCost(meanCost)}`;
  return { name: agent, usd: meanCost.usd, rate, ...interval, caption };
}

function marker({ name, usd, rate, low, high, caption }: Point, position: number, widest: number): Markup {
  const [x, y] = [percent(usd / widest), percent(1 - rate)];
  // Neighbours on the board are often neighbours here, so their numbers take turns on either side.
  const side = position % 2 === 0 ? 1 : -1;
  return markup`<g class="marker series-${position % COLOURS}"><title>${name}: ${caption}</title>
<line x1="${x}" x2="${x}" y1="${percent(1 - low)}" y2="${percent(1 - high)}"/><circle cx="${x}" cy="${y}" r="5"/>
<text x="${x}" y="${y}" dx="${side * 14}" dy="4" text-anchor="middle">${position + 1}</text></g>`;
}

/** A round number past the value, whose quarters are round too. */
function axisEnd(value: number): number {
  if (value === 0) return 1;
  const magnitude = 10 ** Math.floor(Math.log10(value));
  return magnitude * ([2, 4, 6, 8].find((step) => step * magnitude > value * 1.05) ?? 12);
}

function percent(fraction: number): string {
  return `${(fraction * 100).toFixed(2)}%`;
}
