// Where a run's time went, in plain text.
import type { RunRecord } from '../record/schema.ts';
import type { Droppable, Purpose } from '../record/vocabulary.ts';
import { plural } from '../support/text.ts';
import { formatSeconds } from './format.ts';

const STEPS: Record<Purpose, string> = {
  setup: 'setup',
  start: 'the start',
  base: 'the base',
  agents: 'agents',
  patches: 'patches',
  reruns: 'reruns',
  proof: 'proof',
  tricks: 'trick checks',
  'cross-tests': 'cross-tests',
  lint: 'lint',
};
const NOT_TESTS: Purpose[] = ['setup', 'agents', 'lint'];

const DROPPED: Record<Droppable, string> = {
  'cross-tests': "some or all runs of the entries' tests against each other",
  proof: 'trying new tests without the source change, where no outcome hung on it',
  'agent-time': "part of the agents' own time",
};

export function describeTime({ time }: Pick<RunRecord, 'time'>): string | undefined {
  if (time === undefined || time.steps.length === 0) return undefined;
  const tests = time.steps.filter(({ purpose }) => !NOT_TESTS.includes(purpose));
  const total = (kind: 'runs' | 'partialRuns'): number => tests.reduce((sum, step) => sum + step[kind], 0);
  const steps = time.steps.map(({ purpose, seconds }) => `${STEPS[purpose]} ${formatSeconds(seconds)}`);
  return `${plural(total('runs'), 'whole test run')} and ${total('partialRuns')} partial. Time: ${steps.join(', ')}.`;
}

/** What `time_limit` cost, if anything. */
export function describeLimit({ time }: RunRecord): string | undefined {
  const { limitSeconds, dropped = [], ranOut } = time ?? {};
  if (limitSeconds === undefined || (dropped.length === 0 && !ranOut)) return undefined;
  return [
    ranOut && `The time limit of ${formatSeconds(limitSeconds)} was reached before all was judged.`,
    dropped.length > 0 && `Dropped to keep within time_limit: ${dropped.map((what) => DROPPED[what]).join('; ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A record's notes, with those on its time. */
export function notesWithTime(record: RunRecord): string[] {
  return [...record.notes, describeLimit(record), describeTime(record)].filter((note) => note !== undefined);
}
