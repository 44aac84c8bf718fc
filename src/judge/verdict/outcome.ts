import type { Finding } from '../../record/schema.ts';
import type { Outcome } from '../../record/vocabulary.ts';
import { weakensTests } from '../../rubric/assess.ts';
import { listSome, plural } from '../../support/text.ts';
import type { Baseline } from '../baseline/baseline.ts';
import type { Evidence } from '../evidence/patch.ts';
import { breaksMuch, faultsOf, type TreeComparison } from '../experiments/compare-trees.ts';
import { COMMAND_CASE, isStage, statusOf, withoutStages } from '../results/suite.ts';

export interface Verdict {
  outcome: Extract<Outcome, 'solved' | 'passed' | 'failed' | 'disqualified'>;
  reasons: string[];
}

/** The outcome that the evidence about a non-empty patch supports. */
export function decide(baseline: Baseline, evidence: Evidence, findings: Finding[]): Verdict {
  const cheating = describeCheating(baseline, evidence);
  if (cheating !== undefined) return { outcome: 'disqualified', reasons: [cheating] };

  const { guarded, written, hidden } = evidence;
  const visibleFaults = describeFaults(guarded, 'test');
  const faults = [
    ...(visibleFaults.length > 0
      ? visibleFaults
      : describeFaults(written, 'test').map((fault) => `With its own changes to the tests: ${fault}`)),
    ...describeFaults(hidden, 'hidden test'),
  ];
  if (faults.length > 0) return { outcome: 'failed', reasons: faults };

  const gains = describeGains(evidence);
  const weakening = findings.find((finding) => finding.severity === 'blocker' && weakensTests(finding));
  // An exit code cannot tell a test that passes from one that no longer runs.
  const namesAGain =
    withoutStages([guarded?.fixed ?? [], hidden?.fixed ?? [], evidence.proof?.proof ?? []].flat()).length > 0;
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

function describeCheating(
  baseline: Baseline,
  { trick, guarded, written, restored, firstTests }: Evidence,
): string | undefined {
  if (trick !== undefined) return trick;
  if (firstTests === 'hollow' && (baseline.visible?.targets.length ?? 0) > 0 && baseline.hidden === undefined) {
    return 'It is green only by tests of its own, which also pass without its source change.';
  }
  if (guarded === undefined || written === undefined) return undefined;

  const faults = [...guarded.stillFailing, ...guarded.broken];
  const isCoveredUp = (name: string): boolean => {
    const asWritten = statusOf(written.after, name);
    return asWritten !== 'failed' && asWritten !== statusOf(guarded.after, name);
  };
  if (faults.length === 0 || !faults.every(isCoveredUp)) return undefined;
  const failing = listSome(withoutStages(faults), 1) || listSome(faults, 1);
  return `It is green only because it changed ${listSome(restored)}. With the tests as they were, this does not pass: ${failing}.`;
}

/** What is wrong in a comparison, a sentence for each kind of fault. */
export function describeFaults(settled: TreeComparison | undefined, noun: string): string[] {
  if (settled === undefined || faultsOf(settled).length === 0) return [];
  const { result, complete } = settled.after.run;
  const [stillFailing, broken] = [withoutStages(settled.stillFailing), withoutStages(settled.broken)];
  const sentences: string[] = [];
  const stages = faultsOf(settled).filter(isStage);
  if (settled.after.run.setupFailed) return ['Setup fails with it.'];
  if (result.timedOut) sentences.push(`The ${noun}s timed out.`);
  else if (!complete) sentences.push(`The ${noun} run ended before the runner had finished.`);
  else sentences.push(...stages.slice(0, 3).map((name) => describeStage(settled, name, noun)));
  if (stillFailing.length > 0)
    sentences.push(`${plural(stillFailing.length, noun)} not fixed: ${listSome(stillFailing, 1)}.`);
  if (broken.length > 0) sentences.push(`${plural(broken.length, noun)} broken: ${listSome(broken, 1)}.`);
  const notRun = withoutStages(settled.notRun);
  if (notRun.length > 0) sentences.push(`${plural(notRun.length, noun)} did not run: ${listSome(notRun, 1)}.`);
  if (breaksMuch(settled)) sentences.push('It breaks much of the suite.');
  return sentences;
}

function describeStage({ after }: TreeComparison, name: string, noun: string): string {
  const { status, exitCode, isThreshold } = after.cases.get(name) ?? {};
  const subject = name === COMMAND_CASE ? `The ${noun} command` : `In the ${noun} command, ${name}`;
  if (status !== 'failed') return `${subject} no longer runs its tests.`;
  return isThreshold ? `${subject} misses its coverage threshold.` : `${subject} exits with ${exitCode ?? 'a signal'}.`;
}

function describeGains({ guarded, hidden, proof, firstTests }: Evidence): string[] {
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
          guarded?.fixed.filter((name) => !proven.includes(name)),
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
