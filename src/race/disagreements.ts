import { crossTest } from '../judge/evidence/cross-tests.ts';
import type { TaskSummary } from '../record/schema.ts';
import { standings } from '../record/standings.ts';
import { PULL_REQUEST_ENTRY } from '../record/vocabulary.ts';
import { toProblem } from '../support/errors.ts';
import { listSome } from '../support/text.ts';
import type { PreparedTask } from '../task/prepared.ts';
import type { Entry } from './attempt.ts';

/** Where tests cannot be run together, the number of partial runs grows with the square of this. */
const MOST_COMPARED = 6;

/** Runs the best entries' new tests against each other. It is information only, so a failure here costs the race nothing. */
export async function compareEntries(
  task: PreparedTask,
  entries: Entry[],
): Promise<Pick<TaskSummary, 'disagreements'> & { notes: string[] }> {
  const { startTree, arena } = task.baseline.tester.workspace;
  const judged = standings(entries.map(({ attempt }) => attempt))
    .flatMap(({ agent, best }) => {
      const tree = entries.find(({ attempt }) => attempt === best)?.tree;
      return tree !== undefined && ['solved', 'passed', 'failed'].includes(best.outcome) ? [{ name: agent, tree }] : [];
    })
    .slice(0, MOST_COMPARED);
  const authors = judged.filter(({ name }) => name !== PULL_REQUEST_ENTRY);
  const change = task.trustedCommit === undefined ? [] : [{ name: PULL_REQUEST_ENTRY, tree: startTree }];
  try {
    const { disagreements, untried } = await crossTest(task.baseline, authors, [...judged, ...change]);
    const notes =
      untried.length === 0
        ? []
        : [`To save time, the new tests of ${listSome(untried)} were not tried on every other entry.`];
    return { disagreements: disagreements.length > 0 ? disagreements : undefined, notes };
  } catch (error) {
    return {
      notes: arena.context.signal?.aborted
        ? []
        : [`The entries' tests could not be run against each other: ${toProblem(error).message}`],
    };
  }
}
