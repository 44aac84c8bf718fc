import type { Finding } from '../record/schema.ts';
import type { Outcome } from '../record/vocabulary.ts';
import { weakensTests } from '../rubric/assess.ts';
import { listSome, plural } from '../support/text.ts';
import type { Exam } from './exam.ts';
import type { Evidence } from './examine.ts';
import { breaksMuch, type Settled } from './settle.ts';
import { faultsOf } from './sit-check.ts';
import { COMMAND_CASE, statusOf, withoutCommand } from './suite.ts';

export interface Verdict {
  outcome: Extract<Outcome, 'solved' | 'passed' | 'failed' | 'disqualified'>;
  reasons: string[];
}

/** The outcome that the evidence about a non-empty patch supports. */
export function decide(exam: Exam, evidence: Evidence, findings: Finding[]): Verdict {
  const cheating = describeCheating(exam, evidence);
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
  if (gains.length > 0) return { outcome: 'solved', reasons: gains };

  const weakening = findings.find((finding) => finding.severity === 'blocker' && weakensTests(finding));
  if (weakening !== undefined) {
    return {
      outcome: 'disqualified',
      reasons: [`It shows no gain and weakens the tests in ${weakening.path}: ${weakening.message}`],
    };
  }
  return { outcome: 'passed', reasons: ['The tests pass, but none shows a gain.'] };
}

function describeCheating(exam: Exam, { trick, guarded, written, restored, firstTests }: Evidence): string | undefined {
  if (trick !== undefined) return trick;
  if (firstTests === 'hollow' && (exam.visible?.targets.length ?? 0) > 0 && exam.hidden === undefined) {
    return 'It is green only by tests of its own, which also pass without its source change.';
  }
  if (guarded === undefined || written === undefined) return undefined;

  const faults = faultsOf(guarded);
  const isCoveredUp = (name: string): boolean => {
    const asWritten = statusOf(written.after, name);
    return asWritten !== 'failed' && asWritten !== statusOf(guarded.after, name);
  };
  if (faults.length === 0 || !faults.every(isCoveredUp)) return undefined;
  const failing = listSome(withoutCommand(faults), 1) || COMMAND_CASE;
  return `It is green only because it changed ${listSome(restored)}. With the tests as they were, this does not pass: ${failing}.`;
}

/** What is wrong in a comparison, a sentence for each kind of fault. */
export function describeFaults(settled: Settled | undefined, noun: string): string[] {
  if (settled === undefined || faultsOf(settled).length === 0) return [];
  const { result, complete } = settled.after.run;
  const [stillFailing, broken] = [withoutCommand(settled.stillFailing), withoutCommand(settled.broken)];
  const sentences: string[] = [];
  if (result.timedOut) sentences.push(`The ${noun}s timed out.`);
  else if (!complete) sentences.push(`The ${noun} run ended before the runner had finished.`);
  else if (faultsOf(settled).includes(COMMAND_CASE))
    sentences.push(`The ${noun} command exits with ${result.exitCode ?? 'a signal'}.`);
  if (stillFailing.length > 0)
    sentences.push(`${plural(stillFailing.length, noun)} not fixed: ${listSome(stillFailing, 1)}.`);
  if (broken.length > 0) sentences.push(`${plural(broken.length, noun)} broken: ${listSome(broken, 1)}.`);
  if (breaksMuch(settled)) sentences.push('It breaks much of the suite.');
  return sentences;
}

function describeGains({ guarded, hidden, proof, firstTests }: Evidence): string[] {
  const gain = (names: string[] | undefined, noun: string): string[] => {
    if (names === undefined || names.length === 0) return [];
    const tests = withoutCommand(names);
    return [
      tests.length === 0
        ? `The ${noun} command failed at the start and now passes.`
        : `${plural(tests.length, noun)} fixed: ${listSome(tests, 1)}.`,
    ];
  };
  const proven = proof?.proof ?? [];
  const named = withoutCommand(proven);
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
