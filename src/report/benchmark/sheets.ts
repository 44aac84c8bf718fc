// A benchmark's tables, laid out once for every format.
import type { RunRecord } from '../../record/schema.ts';
import type { Comparison } from '../../stats/compare.ts';
import type { Interval } from '../../stats/intervals.ts';
import { groupBy } from '../../support/groups.ts';
import type { CellStatistics, SetupStatistics, Summary } from '../../stats/summary.ts';
import { plural } from '../../support/text.ts';
import { formatCost, formatPercent, formatScore, formatSeconds, NO_VALUE } from '../format.ts';
import { formatInterval, type Column, type Sheet } from '../sheet.ts';

function orNone<Value>(value: Value | null | undefined, format: (value: Value) => string): string {
  return value === null || value === undefined ? NO_VALUE : format(value);
}

function withInterval(value: number | null, interval: Interval | null, format: (value: number) => string): string {
  return orNone(value, format) + (interval === null ? '' : ` (${formatInterval(interval, format)})`);
}

function figures<Row>(cells: Record<string, (row: Row) => string>): Column<Row>[] {
  return Object.entries(cells).map(([title, cell]) => ({ title, cell, align: 'right' }));
}

export function setupSheet({ setups }: Summary): Sheet<SetupStatistics> {
  const k = Math.max(1, ...setups.map(({ passAtK }) => passAtK.at(-1)?.k ?? 1));
  const overTrials = figures<SetupStatistics>({
    [`pass@${k}`]: ({ passAtK }) => orNone(passAtK.at(-1)?.rate, formatPercent),
    Consistency: ({ consistency }) => orNone(consistency, formatPercent),
  });
  const columns: Column<SetupStatistics>[] = [
    { title: 'Setup', cell: ({ agent }) => agent },
    ...figures<SetupStatistics>({
      Solved: ({ solved, attempts }) => `${solved}/${attempts}`,
      'Solve rate': (row) => withInterval(row.solveRate, row.solveRateInterval, formatPercent),
      Score: (row) => withInterval(row.meanScore, row.scoreInterval, formatScore),
    }),
    ...(k > 1 ? overTrials : []),
    ...figures<SetupStatistics>({
      'Fixed/broken': ({ testsFixed, testsBroken }) => `${testsFixed}/${testsBroken}`,
      Tokens: ({ meanTokens }) => orNone(meanTokens, ({ input, output }) => String(input + output)),
    }),
    {
      title: 'Time',
      align: 'right',
      cell: ({ meanSeconds }) => orNone(meanSeconds, formatSeconds),
      sortBy: ({ meanSeconds }) => meanSeconds,
    },
    {
      title: 'Cost per solve',
      align: 'right',
      cell: ({ costPerSolved }) => orNone(costPerSolved, formatCost),
      sortBy: ({ costPerSolved }) => costPerSolved?.usd ?? null,
    },
  ];
  const leftOut = setups.filter(({ unranked }) => unranked > 0);
  const notes = [
    'Ranges are 95% intervals. Tokens and time are means per attempt.',
    ...leftOut.map(
      ({ agent, unranked }) => `${agent}: ${plural(unranked, 'attempt')} ended as error or stopped, and not counted.`,
    ),
  ];
  return { columns, rows: setups, notes };
}

export function comparisonSheet({ comparisons }: Summary): Sheet<Comparison> {
  const points = (fraction: number): string => `${fraction > 0 ? '+' : ''}${Math.round(fraction * 100)}`;
  const columns = [
    { title: 'Paired by task', cell: ({ first, second }: Comparison) => `${first} vs ${second}` },
    ...figures<Comparison>({
      Tasks: ({ tasks }) => String(tasks),
      'Solve rate, points': ({ difference, interval }) =>
        orNone(difference, points) +
        (interval === null ? '' : ` (${points(interval.low)} to ${points(interval.high)})`),
      'Effect (h)': ({ effectSize }) => orNone(effectSize, (size) => size.toFixed(2)),
      'p, corrected': ({ adjustedPValue }) => (adjustedPValue < 0.001 ? '<0.001' : adjustedPValue.toFixed(3)),
    }),
    { title: 'Better', cell: ({ better }: Comparison) => better ?? 'not enough evidence' },
  ];
  return { columns, rows: comparisons };
}

export type TaskRow = [task: string, cells: CellStatistics[]];

/** Tasks down, setups across. */
export function taskSheet({ setups, cells }: { setups: { agent: string }[]; cells: CellStatistics[] }): Sheet<TaskRow> {
  const column = ({ agent }: { agent: string }): Column<TaskRow> => {
    const find = ([, own]: TaskRow) => own.find((cell) => cell.agent === agent && cell.attempts > 0);
    return {
      title: agent,
      align: 'right',
      cell: (row) => orNone(find(row), (cell) => `${cell.solved}/${cell.attempts} (${formatScore(cell.meanScore)})`),
      sortBy: (row) => find(row)?.solveRate ?? null,
    };
  };
  return {
    columns: [{ title: 'Task', cell: ([task]) => task }, ...setups.map(column)],
    rows: [...groupBy(cells, ({ task }) => task)],
    notes: ['Solved of judged attempts, and their mean score.'],
  };
}

/** "3 tasks × 2 setups × 5 trials". */
export function describeScope({ attempts = [], setups = [], benchmark }: RunRecord): string {
  const tasks = new Set(attempts.map(({ task }) => task)).size;
  const shard = benchmark?.shard ? `, shard ${benchmark.shard.index}/${benchmark.shard.total}` : '';
  return (
    [plural(tasks, 'task'), plural(setups.length, 'setup'), plural(benchmark?.trials ?? 1, 'trial')].join(' × ') + shard
  );
}

/** What the reader must know before trusting the figures. */
export function cautionsOf({ interrupted, notes, attempts = [] }: RunRecord): string[] {
  const errors = attempts.flatMap(({ agent, error }) => (error ? `${agent}: ${error.message} ${error.remedy}` : []));
  const cancelled = interrupted ? ['The run was cancelled. --resume makes the attempts that are missing.'] : [];
  return [...cancelled, ...notes, ...[...new Set(errors)].slice(0, 10)];
}
