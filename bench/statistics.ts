// Prints the simulation figures of docs/statistics.md. They are seeded, so every machine gives the same.
import { renderTable } from '../src/report/table.ts';
import {
  detectionRate,
  differenceCoverage,
  driftRate,
  ratingCoverage,
  trueSolveRate,
  winnerRate,
  type Design,
  type DriftTask,
} from './statistics/simulations.ts';

const REPEATS = 4000;

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;

function describe({ skills, tasks, trials, errors }: Design): string {
  const rates = skills.map((skill) => `${Math.round(trueSolveRate(skill) * 100)}%`).join(' ');
  return `${tasks} tasks × ${trials}, solve rates ${rates}${errors ? `, errors ${errors.join(' ')}` : ''}`;
}

function report(title: string, rows: [string, number][]): void {
  const table = { header: [title, 'share'], rows: rows.map(([name, share]) => [name, percent(share)]) };
  console.log(`${renderTable({ ...table, align: ['left', 'right'] })}\n`);
}

function overDesigns(measure: (design: Design, repeats: number) => number, designs: Design[]): [string, number][] {
  return designs.map((design) => [describe(design), measure(design, REPEATS)]);
}

report(
  'A winner among equal agents',
  overDesigns(winnerRate, [
    { skills: [0, 0], tasks: 10, trials: 5 },
    { skills: [0, 0], tasks: 30, trials: 3 },
    { skills: [0, 0], tasks: 100, trials: 1 },
    { skills: [0, 0, 0], tasks: 20, trials: 3 },
    { skills: [0, 0, 0, 0], tasks: 20, trials: 3 },
    { skills: [0, 0, 0, 0, 0], tasks: 20, trials: 3 },
    { skills: [-3, -3], tasks: 20, trials: 5, errors: [0.8, 0] },
  ]),
);

report(
  'The better agent wins',
  overDesigns(detectionRate, [
    { skills: [1.5, -1.5], tasks: 10, trials: 3 },
    { skills: [1.5, -1.5], tasks: 30, trials: 3 },
    { skills: [0.7, -0.7], tasks: 30, trials: 3 },
    { skills: [1.5, -1.5, -1.5, -1.5, -1.5], tasks: 30, trials: 3 },
  ]),
);

report(
  'The interval holds the true difference',
  overDesigns(differenceCoverage, [
    { skills: [1.5, -1.5], tasks: 5, trials: 1 },
    { skills: [0.7, -0.7], tasks: 10, trials: 3 },
    { skills: [0.7, -0.7], tasks: 50, trials: 3 },
  ]),
);

report('The interval holds the true rating', [
  ['2 setups, 30 races', ratingCoverage({ ratings: [1600, 1400], rounds: 30 }, REPEATS)],
  ['5 setups, 30 races', ratingCoverage({ ratings: [1600, 1550, 1500, 1450, 1400], rounds: 30 }, REPEATS)],
]);

const harderMix: DriftTask[] = [
  { earlier: [40, 0.9], recent: [4, 0.9] },
  { earlier: [4, 0.2], recent: [40, 0.2] },
];
const droppedBy = (drop: number): DriftTask[] =>
  [0.9, 0.6].map((rate) => ({ earlier: [30, rate], recent: [15, rate - drop] }));

report('Drift', [
  ['harder tasks, no change: dropped', driftRate(harderMix, 'dropped', REPEATS)],
  ['no change: dropped', driftRate(droppedBy(0), 'dropped', REPEATS)],
  ['no change: steady', driftRate(droppedBy(0), 'steady', REPEATS)],
  ['down 25 points: steady', driftRate(droppedBy(0.25), 'steady', REPEATS)],
  ['down 40 points: dropped', driftRate(droppedBy(0.4), 'dropped', REPEATS)],
]);
