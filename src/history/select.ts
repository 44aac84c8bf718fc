// Turns records into races: one task of one run, with each model and setup under a name of its own.
import { groupBy } from '../support/groups.ts';
import { compareText } from '../support/text.ts';
import { identifyContenders, type Contender, type CreditedAttempt } from './contenders.ts';
import type { AttemptOutline, RunOutline } from './outline.ts';

export interface HistoryFilter {
  task?: string;
  /** A row's name, a setup's name, `agent:model`, or a built-in agent for all its models. */
  agent?: string;
  /** Runs that started at this time or later. */
  since?: Date;
}

export interface Entry {
  contender: Contender;
  attempts: AttemptOutline[];
}

export interface Race {
  run: RunOutline;
  task: string;
  entries: Entry[];
}

/** The races that one contender entered, oldest first. */
export interface Career {
  contender: Contender;
  entered: { race: Race; attempts: AttemptOutline[] }[];
}

export function oldestFirst(left: RunOutline, right: RunOutline): number {
  const [first, second] = [left.startedAt, right.startedAt];
  // Times of the same precision order as text, which is much quicker.
  const byTime = first.length === second.length ? compareText(first, second) : Date.parse(first) - Date.parse(second);
  return byTime || compareText(left.id, right.id);
}

/** Oldest first, each once, and without those whose attempts a merged or resumed run also holds. */
export function countedRuns<Run extends RunOutline>(records: readonly Run[]): Run[] {
  const superseded = new Set(records.flatMap(({ id, supersedes = [] }) => supersedes.filter((other) => other !== id)));
  const byId = new Map(records.map((record) => [record.id, record]));
  const standing = [...byId.values()].filter(({ id }) => !superseded.has(id)).sort(oldestFirst);
  // Running the merge again leaves two records of the same shards, of which the later counts.
  const heirs = new Map(standing.flatMap((run) => (run.supersedes ?? []).map((id) => [id, run])));
  return standing.filter((run) => (run.supersedes ?? []).every((id) => heirs.get(id) === run));
}

/** Oldest first. A race keeps all its entries when one of them is the `agent` asked for. */
export function selectRaces(records: readonly RunOutline[], filter: HistoryFilter = {}): Race[] {
  return identifyContenders(countedRuns(records))
    .filter(({ run }) => startedSince(run, filter.since))
    .flatMap(({ run, attempts }) =>
      [...groupBy(attempts, ({ attempt }) => attempt.task)].map(([task, own]) => ({
        run,
        task,
        entries: toEntries(own),
      })),
    )
    .filter(({ task }) => filter.task === undefined || task === filter.task)
    .filter(({ entries }) => entries.some(({ contender }) => isAskedFor(contender, filter.agent)));
}

function toEntries(attempts: CreditedAttempt[]): Entry[] {
  return [...new Set(attempts.map(({ contender }) => contender))].map((contender) => ({
    contender,
    attempts: attempts.filter((credited) => credited.contender === contender).map(({ attempt }) => attempt),
  }));
}

/** In order of name. */
export function careersIn(races: readonly Race[], agent?: string): Career[] {
  const byContender = new Map<Contender, Career['entered']>();
  for (const race of races) {
    for (const { contender, attempts } of race.entries) {
      const entered = byContender.get(contender) ?? [];
      entered.push({ race, attempts });
      byContender.set(contender, entered);
    }
  }
  return [...byContender]
    .filter(([contender]) => isAskedFor(contender, agent))
    .map(([contender, entered]) => ({ contender, entered }))
    .sort((left, right) => compareText(left.contender.agent, right.contender.agent));
}

export function startedSince(run: RunOutline, since: Date | undefined): boolean {
  return since === undefined || Date.parse(run.startedAt) >= since.getTime();
}

function isAskedFor({ agent, setup, cli }: Contender, wanted: string | undefined): boolean {
  if (wanted === undefined) return true;
  const asShown = wanted.replace(/^([^:]+):(.+)$/, '$1 ($2)');
  return [agent, setup, cli].includes(wanted) || setup === asShown || setup.startsWith(`${wanted} (`);
}
