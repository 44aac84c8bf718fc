import type { SavedRun } from '../record/schema.ts';
import { readUnfinishedRun } from '../record/store-unfinished.ts';
import { readRun } from '../record/store.ts';
import { PatchraceError } from '../support/errors.ts';
import { listSome } from '../support/text.ts';
import { runDirectory, type History } from './load.ts';
import { taskNames, type RunOutline } from './outline.ts';
import { countedRuns } from './select.ts';

/**
 * The run with this id, else the last run of the task with this name, else the only run whose id starts so. With
 * no name, the last run. A killed run counts if it finished an attempt. Undefined if there are no runs at all.
 */
export async function findRun(history: History, wanted?: string): Promise<SavedRun | undefined> {
  const unfinished = await Promise.all(history.unfinished.map((id) => readUnfinishedRun(runDirectory(history, id))));
  const open = (id: string): SavedRun | Promise<SavedRun> =>
    unfinished.find(({ record }) => record.id === id) ?? readRun(runDirectory(history, id));

  const ids = [...history.records, ...history.skipped].map(({ id }) => id).concat(history.unfinished);
  if (wanted !== undefined && ids.includes(wanted)) return open(wanted);

  const begun = unfinished.map(({ record }) => record).filter(({ attempts = [] }) => attempts.length > 0);
  const runs = countedRuns<RunOutline>([...history.records, ...begun]);
  const last = runs.findLast((run) => wanted === undefined || taskNames(run).includes(wanted));
  if (last !== undefined) return open(last.id);
  if (wanted === undefined || ids.length === 0) return undefined;

  const [match, ...others] = ids.filter((id) => id.startsWith(wanted));
  if (match === undefined) {
    const tasks = [...new Set(runs.toReversed().flatMap(taskNames))];
    const known = tasks.length > 0 ? ` Recent tasks: ${listSome(tasks, 5)}.` : '';
    throw new PatchraceError(`No run has the id or task "${wanted}".`, `\`patchrace history\` lists them.${known}`);
  }
  if (others.length === 0) return open(match);
  throw new PatchraceError(`Several ids start with "${wanted}": ${listSome([match, ...others])}.`, 'Give more of it.');
}
