// A patch gets one whole run, as it was written. What the start's tests make of its source is inferred from that run
// where the patch's own tests can have had no hand in it.
import { posix } from 'node:path';
import type { FileDiff } from '../../git/diff-types.ts';
import { isCodePath } from '../../roles/names.ts';
import { isTestSide } from '../../roles/roles.ts';
import { listEntries } from '../../workspace/object-store.ts';
import type { Baseline, Check } from '../baseline/baseline.ts';
import { infer, testedWhole, type Tested } from '../experiments/infer.ts';
import { findTestEdits } from '../experiments/test-edits.ts';
import { joinScopes, scopeOf, scopeOfFiles, type Scope } from '../results/scope.ts';
import { hidesTests, isStage, statusOf, type Suite } from '../results/suite.ts';
import type { TestCase } from '../runners/types.ts';
import { linesOf } from './new-names.ts';
import type { Patch } from './patch-tests.ts';

/** `tree` is the patch's source with the check's tests. */
export async function testWithOldTests(baseline: Baseline, check: Check, patch: Patch, tree: string): Promise<Tested> {
  const { rules } = baseline;
  const tester = baseline.tester.for('patches');
  const { command } = check;
  const whole = testedWhole(tester, command, tree);
  if (tree === patch.tree || tester.hasTested(command, tree) || !tester.canSelect(command)) return whole;

  const { store } = tester.workspace;
  const [like, alsoLike] = [
    testedWhole(tester, command, patch.tree),
    testedWhole(tester, command, check.startWithTests),
  ];
  const [written, start] = [await like.read(), await alsoLike.read()];
  const edits = await findTestEdits({ store, rules, from: tree, to: patch.tree, suites: [start, written] });
  const tracked = await listEntries(store, patch.tree);
  const rewritesFiles = written.run.written?.some((path) => tracked.has(path) && !start.run.written?.includes(path));
  if (!edits.isBounded || rewritesFiles !== false || !ranPlainly(written, start) || loadsOwnSource(patch)) return whole;

  const changedFiles = new Set([...edits.edited, ...edits.extended]);
  const read = async (): Promise<Suite> => {
    const [before, after] = [await alsoLike.read(), await like.read()];
    // Tests that the start could not reach have no names yet by which to tell them from the patch's.
    const unreached = before.run.tests.filter(hidesTests).flatMap(({ file }) => file ?? []);
    const isOwn = ({ name, file = '' }: TestCase): boolean => changedFiles.has(file) && !before.cases.has(name);
    const differing = [...new Set([...before.cases.keys(), ...after.cases.keys()])].filter((name) => {
      const now = after.cases.get(name);
      const isNewAndSound = isStage(name) && !before.cases.has(name) && now?.status === 'passed';
      const isRedTests = isStage(name) && now === undefined && statusOf(before, name) === 'passed';
      // A test that only waited behind another file's failure is as safe as one that passed.
      const onlyWaited = unreached.length > 0 && !before.cases.has(name) && now?.status !== 'failed';
      return (
        !onlyWaited && statusOf(before, name) !== now?.status && !(now && isOwn(now)) && !isNewAndSound && !isRedTests
      );
    });
    const files = scopeOfFiles([...edits.edited, ...unreached], edits.edited.length > 0);
    const scope: Scope | undefined = scopeOf(differing, [before, after]);
    return infer(tester, { command, tree, like, alsoLike, scope: scope && joinScopes(scope, files), lacks: isOwn });
  };
  return { tree, read };
}

function ranPlainly({ run, cases }: Suite, start: Suite): boolean {
  const hasObstacle = [...cases.values()].some(
    (test) => hidesTests(test) || (isStage(test.name) && test.status === 'failed'),
  );
  return run.complete && !hasObstacle && run.replaced.every((part) => start.run.replaced.includes(part));
}

/** New source that only the patch's tests load could do their work for them. */
function loadsOwnSource({ files, roles }: Patch): boolean {
  const isNamedIn = (name: string, others: FileDiff[]): boolean =>
    others.some((file) => linesOf(file, 'added').some((line) => line.includes(name)));
  const tests = files.filter(({ path }) => isTestSide(roles.of(path)));
  const sources = files.filter((file) => !tests.includes(file));
  return sources.some((file) => {
    const { name } = posix.parse(file.path);
    const others = sources.filter((other) => other !== file);
    return file.status === 'added' && isCodePath(file.path) && isNamedIn(name, tests) && !isNamedIn(name, others);
  });
}
