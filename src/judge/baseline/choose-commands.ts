// A guessed command is proved by running it. The run that proves it is the baseline, so a right first guess costs nothing.
import { posix } from 'node:path';
import { isCodePath, isNamedAsTest } from '../../roles/names.ts';
import { PatchraceError } from '../../support/errors.ts';
import { listSome } from '../../support/text.ts';
import type { CommandPlan } from '../../workspace/commands.ts';
import { describeFailure, likelyRemedy, tellingLine } from '../../workspace/failure.ts';
import type { Candidates } from '../../workspace/open.ts';
import { findComplaint } from './command-started.ts';
import { hasPerTestResults, hidesTests, isGreen, namesWith, withoutStages, type Suite } from '../results/suite.ts';
import { createTester, type Tester } from '../experiments/tester.ts';

interface Trial {
  tester: Tester;
  plan: CommandPlan;
  command: string;
  suite: Suite;
  /** False if the change has test files, and the runner named others only. */
  seesTheChange: boolean;
}

/** A guess that cannot start fails quickly. One that runs tests may take as long as the suite. */
const MOST_WHOLE_RUNS = 3;

/** A tester with the first plan that works, or else with the one that got furthest. Throws if none could start. */
export async function chooseCommands(
  { plans, open, subject, trusted, changed }: Candidates,
  by: 'test' | 'lint' = 'test',
): Promise<Tester> {
  const trials: Trial[] = [];
  let chosen: Trial | undefined;
  for (const [index, plan] of plans.entries()) {
    const { [by]: command, setup } = plan;
    const isRepeat = trials.some((trial) => trial.suite.run.setupFailed && sameSetup(trial.plan.setup, setup));
    if (isRepeat || trials.filter(({ suite }) => passCount(suite) > 0).length >= MOST_WHOLE_RUNS) continue;
    const tester = createTester(open(plan));
    if (plans.length === 1 || command === undefined) return tester;
    const { onProgress } = tester.workspace.arena.context;
    if (index > 0) onProgress?.({ type: 'step', message: `Trying ${describeSource(plan)}: ${command}` });
    const suite = await tester[by](command, subject);
    const trial = { tester, plan, command, suite, seesTheChange: seesAny(suite, changed) };
    trials.push(trial);
    const laterCi = plans.slice(index + 1).some(({ isFromCi }) => isFromCi);
    if (works(trial, { laterCi })) break;
    // Where the base does better the change is at fault, and must not get to be judged by a gentler command.
    if (!isGreen(suite) && trusted !== subject && doesBetter(await tester[by](command, trusted), suite)) {
      chosen = trial;
      break;
    }
  }
  // A later guess must not hide failures by running fewer tests.
  chosen ??= trials.reduce((earlier, later) =>
    outdoes(later, earlier) && !failsNoLess(later, earlier) ? later : earlier,
  );
  const rejected = trials.filter((trial) => trial !== chosen);
  for (const { tester } of rejected) await tester.workspace.close();
  if (trials.length > 1 && !trials.some(hasStarted)) throw noneWorks(trials);
  chosen.plan.passedOver = trials.slice(0, trials.indexOf(chosen)).map(describeRejection);
  chosen.plan.notes.push(...chosen.plan.passedOver);
  return chosen.tester;
}

function sameSetup(one: CommandPlan['setup'], other: CommandPlan['setup']): boolean {
  return (
    one.command === other.command && one.copy.length === other.copy.length && one.tools?.line === other.tools?.line
  );
}

function passCount(suite: Suite): number {
  return withoutStages(namesWith(suite, 'passed')).length;
}

function hasStarted({ command, suite }: Trial): boolean {
  return suite.run.setupFailed === undefined && findComplaint(command, suite) === undefined;
}

/** A failed assertion is the code's doing, unless CI's own way of running the tests has yet to be tried. */
function works({ plan, suite, seesTheChange }: Trial, { laterCi }: { laterCi: boolean }): boolean {
  if (plan.testSource === undefined && isGreen(suite)) return true;
  const failures = [...suite.cases.values()].flatMap(({ failure }) => failure ?? []);
  const areAssertions = !laterCi && suite.run.complete && failures.every(({ kind }) => kind === 'assertion');
  return passCount(suite) > 0 && seesTheChange && (failures.length === 0 || areAssertions);
}

function doesBetter(base: Suite, change: Suite): boolean {
  if (base.run.setupFailed) return false;
  if (change.run.setupFailed) return isGreen(base) || passCount(base) > 0;
  const isNew = (name: string): boolean => base.cases.get(name)?.status === 'passed';
  return isGreen(base) || namesWith(change, 'failed').some(isNew);
}

function seesAny({ run }: Suite, changed: readonly string[]): boolean {
  const files = new Set(run.tests.flatMap(({ file }) => file ?? []));
  const tests = changed.filter(
    (path) => isNamedAsTest(path) && isCodePath(path) && /test|spec/i.test(posix.basename(path)),
  );
  return (
    files.size === 0 || tests.length === 0 || tests.some((path) => files.has(path) || files.has(posix.dirname(path)))
  );
}

/** A guess that ran the change's tests to their end gives way only to one that mends a failure of it. */
function failsNoLess(later: Trial, { suite, seesTheChange }: Trial): boolean {
  const isWhole =
    seesTheChange && passCount(suite) > 0 && suite.run.complete && ![...suite.cases.values()].some(hidesTests);
  return isWhole && namesWith(later.suite, 'failed').length >= namesWith(suite, 'failed').length;
}

function outdoes(one: Trial, other: Trial): boolean {
  // CI's word that all is well, test by test or not, counts for more than the named tests of a part of the code.
  const isOpaque = ({ plan, suite }: Trial): boolean => plan.isFromCi && isGreen(suite) && !hasPerTestResults(suite);
  if (isOpaque(other) && one.plan.leavesCodeOut) return false;
  if (isOpaque(one) && other.plan.leavesCodeOut) return true;
  const merits = (trial: Trial): number[] => [
    Number(hasStarted(trial)),
    Number(passCount(trial.suite) > 0 && trial.seesTheChange),
    passCount(trial.suite),
    Number(isGreen(trial.suite)),
  ];
  const theirs = merits(other);
  return (
    (merits(one)
      .map((merit, index) => merit - (theirs[index] ?? 0))
      .find(Boolean) ?? 0) > 0
  );
}

function describeSource({ setup, testSource }: CommandPlan): string {
  const sources = [...new Set([setup.command && setup.source, testSource].filter(Boolean))];
  return sources.length === 0 ? "the checkout's installed packages" : `the commands from ${sources.join(' and ')}`;
}

function describeRejection({ plan, command, suite, seesTheChange }: Trial): string {
  const { setupFailed, result } = suite.run;
  const said = tellingLine(result);
  let why =
    passCount(suite) > 0
      ? `"${command}" fails ${listSome(namesWith(suite, 'failed'))}.`
      : `"${command}" passed no test: ${said}`;
  if (setupFailed) why = `setup failed: ${said}`;
  else if (!seesTheChange) why = `"${command}" ran none of the change's tests.`;
  else if (isGreen(suite)) why = `"${command}" named no test.`;
  return `Passed over ${describeSource(plan)}, as ${why}`;
}

function noneWorks(trials: readonly Trial[]): PatchraceError {
  const failures = trials.map(({ plan, command, suite: { run } }) =>
    run.setupFailed ? run.setupFailed.problem.message : describeFailure(command, plan.testSource, run.result, 1500),
  );
  const remedies = new Set(trials.map(({ suite }) => likelyRemedy(suite.run.result)));
  return new PatchraceError(
    `The tests could not be run in any of ${trials.length} ways.\n\n${failures.join('\n')}`,
    `${[...remedies].join('')}Set setup_command and test_command to lines that work in a fresh clone. \`patchrace doctor --run\` tries them.`,
  );
}
