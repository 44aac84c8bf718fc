// The gate's lint. As with tests, a failure on both sides is excused only when it is shown to be the same one.
import { isToolSettings } from '../../roles/tool-settings.ts';
import { oneLine, truncate, visibleText } from '../../support/text.ts';
import { listEntries, storeFile, withChanges } from '../../workspace/object-store.ts';
import { compareSuites } from '../results/compare.ts';
import { readRules } from '../experiments/swap-tests.ts';
import { withoutIncidentals, withSuspects } from '../doubts/old-failures.ts';
import { assertCommandStarted, pathsNamedIn } from '../baseline/command-started.ts';
import { isGreen, outputOf, type Suite } from '../results/suite.ts';
import type { Tester } from '../experiments/tester.ts';
import { openWithheld, SOMETHING_MISSING } from '../doubts/withheld.ts';
import type { LintEvidence } from './types.ts';

const MOST_ROUNDS = 3;
const REMEDY = 'Mend lint on the base, or set setup_command, test_env or copy_files to what it needs.';

export async function lintChange(tester: Tester, command: string, baseTree: string): Promise<LintEvidence> {
  const { workspace } = tester;
  const head = await tester.lint(command, workspace.startTree);
  assertCommandStarted('lint', command, head);
  if (isGreen(head)) return { passes: true };

  const base = await tester.lint(command, baseTree);
  const { broken } = compareSuites(base, head, { testsDiffer: true });
  const failure = { passes: false as const, output: outputOf(head), passedBefore: isGreen(base), broken };
  if (failure.passedBefore || broken.length > 0) return failure;

  const { commandFiles } = await readRules(workspace, workspace.startTree);
  const withheld = await openWithheld(workspace, workspace.startTree, commandFiles, command);
  const { output } = head.run.result;
  // A linter reads the code and does not run it, so only its own scripts and settings can lack something.
  const suspects = await withheld.behind({ file: '', failure: { kind: 'error', message: output } });
  const doubt =
    suspects.length > 0 ? 'it may lack something' : await findDoubt(tester, command, baseTree, commandFiles);
  if (doubt === undefined) return failure;
  const { message, remedy } = withSuspects(`Lint fails before the change too, and ${doubt}.`, REMEDY, suspects);
  return { ...failure, doubt: `${message} ${remedy}` };
}

/**
 * A linter may stop at its first finding. So the files that it names are emptied on both sides, until it has nothing
 * left to say or says something new.
 */
async function findDoubt(
  tester: Tester,
  command: string,
  baseTree: string,
  ownFiles: ReadonlySet<string>,
): Promise<string | undefined> {
  const { store, startTree } = tester.workspace;
  const tracked = new Set((await listEntries(store, startTree)).keys());
  const empty = await storeFile(store, '');
  let trees = { base: baseTree, head: startTree };
  let mayHideMore = false;

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const head = await tester.lint(command, trees.head);
    if (isGreen(head)) return undefined;
    const base = await tester.lint(command, trees.base);
    const { output, timedOut } = head.run.result;
    // A linter that crashes names its own script or settings.
    const named = pathsNamedIn(output, tracked).filter(
      (path) => !ownFiles.has(path) && !isToolSettings(path) && !path.endsWith('package.json'),
    );
    if (round === 0) {
      if (timedOut || base.run.result.timedOut) return 'it times out';
      if (SOMETHING_MISSING.test(output)) return 'it seems to lack something';
      if (named.length === 0) return 'its output names no file by which to tell the two failures apart';
      if (countFindings(head) > countFindings(base)) return 'it counts more findings with the change';
      mayHideMore = head.run.stages.some((stage) => stage.mayHideMore);
    }
    // Emptied files have other files fail in ways of their own, so after the first round only a pass tells.
    const [added] = round === 0 || isGreen(base) ? newLines(base, head) : [];
    if (added !== undefined) return `it says more with the change: ${truncate(oneLine(added), 200)}`;
    if (isGreen(base)) return 'it fails with the change alone once the old findings are out of the way';
    const emptied = named.map((path) => ({ path, after: empty }));
    trees = {
      base: await withChanges(store, trees.base, emptied),
      head: await withChanges(store, trees.head, emptied),
    };
  }
  return mayHideMore ? 'it may stop at the old findings before it comes to the change' : undefined;
}

function countFindings({ run }: Suite): number {
  const totals = visibleText(run.result.output).matchAll(
    /(?<![:\d])(\d+) (problem|error|issue|offen[cs]e|violation|finding)/gi,
  );
  return [...totals].reduce((sum, [, count]) => sum + Number(count), 0);
}

/** Numbers are left out, since findings move with the lines above them and totals fall when one is mended. */
function newLines(base: Suite, head: Suite): string[] {
  const linesOf = ({ run }: Suite): string[] => run.result.output.split('\n').filter((line) => /\p{L}/u.test(line));
  const keyOf = (line: string): string => oneLine(withoutIncidentals(line).replace(/\d+( \w+?)s?\b|\d+/g, '#$1'));
  const counts = new Map<string, number>();
  for (const key of linesOf(base).map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return linesOf(head).filter((line) => {
    const left = counts.get(keyOf(line)) ?? 0;
    counts.set(keyOf(line), left - 1);
    return left <= 0;
  });
}
