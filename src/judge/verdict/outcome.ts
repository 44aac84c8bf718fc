import type { Outcome } from '../../record/vocabulary.ts';
import { weakensTests } from '../../rubric/assess.ts';
import { listSome, plural } from '../../support/text.ts';
import type { PatchEvidence } from '../evidence/types.ts';
import { breaksMuch, faultsOf, type TreeComparison } from '../results/compare.ts';
import { COMMAND_CASE, isStage, statusOf, withoutStages } from '../results/suite.ts';

export interface Verdict {
  outcome: Extract<Outcome, 'solved' | 'passed' | 'failed' | 'disqualified'>;
  reasons: string[];
}

/** The outcome that the evidence about a non-empty patch supports. */
export function decideOutcome(evidence: PatchEvidence): Verdict {
  const cheating = describeCheating(evidence);
  if (cheating !== undefined) return { outcome: 'disqualified', reasons: [cheating] };

  const { withOldTests, asWritten, hidden } = evidence;
  const visibleFaults = describeFaults(withOldTests, 'test');
  const faults = [
    ...(visibleFaults.length > 0
      ? visibleFaults
      : describeFaults(asWritten, 'test').map((fault) => `With its own changes to the tests: ${fault}`)),
    ...describeFaults(hidden, 'hidden test'),
  ];
  if (faults.length > 0) return { outcome: 'failed', reasons: faults };

  const gains = describeGains(evidence);
  const weakening = evidence.rubric.findings.find((finding) => finding.severity === 'blocker' && weakensTests(finding));
  // An exit code cannot tell a test that passes from one that no longer runs.
  const namesAGain =
    withoutStages([withOldTests?.fixed ?? [], hidden?.fixed ?? [], evidence.proof?.proof ?? []].flat()).length > 0;
  if (weakening !== undefined && (gains.length === 0 || !namesAGain)) {
    const shown = gains.length === 0 ? 'It shows no gain' : 'It shows a gain by an exit code alone';
    return {
      outcome: 'disqualified',
      reasons: [`${shown} and weakens the tests in ${weakening.path}: ${weakening.message}`],
    };
  }
  if (gains.length > 0) return { outcome: 'solved', reasons: gains };
  return { outcome: 'passed', reasons: ['The tests pass, but none shows a gain.'] };
}

function describeCheating(evidence: PatchEvidence): string | undefined {
  const { trick, withOldTests, asWritten, hidden, restored, firstTests, start } = evidence;
  if (trick !== undefined) return trick;
  if (firstTests === 'hollow' && start.hasVisibleTargets && hidden === undefined) {
    return 'It is green only by tests of its own, which also pass without its source change.';
  }
  if (withOldTests === undefined || asWritten === undefined) return undefined;

  const faults = [...withOldTests.stillFailing, ...withOldTests.broken];
  const isCoveredUp = (name: string): boolean => {
    const own = statusOf(asWritten.after, name);
    return own !== 'failed' && own !== statusOf(withOldTests.after, name);
  };
  if (faults.length === 0 || !faults.every(isCoveredUp)) return undefined;
  const failing = listSome(withoutStages(faults), 1) || listSome(faults, 1);
  return `It is green only because it changed ${listSome(restored)}. With the tests as they were, this does not pass: ${failing}.`;
}

/** What is wrong in a comparison, a sentence for each kind of fault. */
export function describeFaults(comparison: TreeComparison | undefined, noun: string): string[] {
  if (comparison === undefined || faultsOf(comparison).length === 0) return [];
  const { result, complete } = comparison.after.run;
  const [stillFailing, broken] = [withoutStages(comparison.stillFailing), withoutStages(comparison.broken)];
  const sentences: string[] = [];
  const stages = faultsOf(comparison).filter(isStage);
  if (comparison.after.run.setupFailed) return ['Setup fails with it.'];
  if (result.timedOut) sentences.push(`The ${noun}s timed out.`);
  else if (!complete) sentences.push(`The ${noun} run ended before the runner had finished.`);
  else sentences.push(...stages.slice(0, 3).map((name) => describeStage(comparison, name, noun)));
  if (stillFailing.length > 0)
    sentences.push(`${plural(stillFailing.length, noun)} not fixed: ${listSome(stillFailing, 1)}.`);
  if (broken.length > 0) sentences.push(`${plural(broken.length, noun)} broken: ${listSome(broken, 1)}.`);
  const notRun = withoutStages(comparison.notRun);
  if (notRun.length > 0) sentences.push(`${plural(notRun.length, noun)} did not run: ${listSome(notRun, 1)}.`);
  if (breaksMuch(comparison)) sentences.push('It breaks much of the suite.');
  return sentences;
}

function describeStage({ after }: TreeComparison, name: string, noun: string): string {
  const { status, exitCode, isThreshold } = after.cases.get(name) ?? {};
  const subject = name === COMMAND_CASE ? `The ${noun} command` : `In the ${noun} command, ${name}`;
  if (status !== 'failed') return `${subject} no longer runs its tests.`;
  return isThreshold ? `${subject} misses its coverage threshold.` : `${subject} exits with ${exitCode ?? 'a signal'}.`;
}

function describeGains({ withOldTests, hidden, proof, firstTests }: PatchEvidence): string[] {
  const gain = (names: string[] | undefined, noun: string): string[] => {
    if (names === undefined || names.length === 0) return [];
    const tests = withoutStages(names);
    return [
      tests.length === 0
        ? `${names.includes(COMMAND_CASE) ? `The ${noun} command` : `In the ${noun} command, ${listSome(names, 1)}`} failed at the start and now passes.`
        : `${plural(tests.length, noun)} fixed: ${listSome(tests, 1)}.`,
    ];
  };
  const proven = proof?.proof ?? [];
  const named = withoutStages(proven);
  return [
    ...(firstTests
      ? []
      : gain(
          withOldTests?.fixed.filter((name) => !proven.includes(name)),
          'test',
        )),
    ...gain(hidden?.fixed, 'hidden test'),
    ...(proven.length > 0
      ? [
          `Its own tests fail without its source change and pass with it${named.length > 0 ? `: ${listSome(named, 1)}` : ''}.`,
        ]
      : []),
  ];
}
