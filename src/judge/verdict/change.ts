// What the gate's tests and lint amount to.
import type { CheckStatus, TestEvidence } from '../../record/schema.ts';
import { listSome, plural } from '../../support/text.ts';
import type { ChangeEvidence, LintEvidence } from '../evidence/types.ts';
import { describeDoubts, type Doubt } from '../results/doubt.ts';
import { namesWith, outputOf, passesAny, statusOf, withoutStages } from '../results/suite.ts';
import { describeFaults } from './outcome.ts';
import { describeWeakness, summarizeTests } from './summary.ts';

const NOTHING_PASSES =
  'No test passes with the change or without it, which points at the environment. Check test_command, setup_command and test_env.';

/** What one of the gate's checks found. */
export interface Findings {
  verdict: 'pass' | 'fail' | 'unknown';
  reasons: string[];
  notes: string[];
  tests?: TestEvidence;
  lint?: CheckStatus;
  output?: string;
}

export function decideTests(evidence: ChangeEvidence): Findings {
  if (evidence.breaksSetup) {
    const reasons = ['Setup fails, and worked before the change.'];
    return { verdict: 'fail', reasons, notes: [], output: outputOf(evidence.head) };
  }
  const { comparison, proof } = evidence;
  const { shared, untried, skipped } = evidence.doubts;
  const { before, after: head, notRun } = comparison;
  const doubts = [...shared, ...untried, ...skipped];
  const broken = comparison.broken.filter((name) => !untried.some((doubt) => doubt.name === name));
  const charged = { ...comparison, broken, stillFailing: [] };
  const unexcused = new Set([...comparison.broken, ...notRun, ...shared.map(({ name }) => name)]);
  const excused = new Set(namesWith(head, 'failed').filter((name) => !unexcused.has(name)));
  const tests = { ...summarizeTests({ comparisons: [charged], proof, excused }), ...listDoubts(doubts) };
  const notes = [...describeWeakness(head), ...describeAsides(tests)];
  const found = (verdict: Findings['verdict'], reasons: string[]): Findings => ({
    verdict,
    reasons,
    notes,
    tests,
    output: outputOf(head),
  });

  const doubted = describeDoubts(doubts);
  const worksHere = passesAny(head) || passesAny(before) || broken.some((name) => statusOf(before, name) === 'passed');
  if (broken.length > 0 && worksHere) return found('fail', describeFaults(charged, 'test'));
  if (!worksHere) return found('unknown', [NOTHING_PASSES, ...doubted]);
  if (notRun.length + doubts.length > 0) return found('unknown', [...doubted, ...describeFaults(charged, 'test')]);
  return passesAny(head)
    ? { verdict: 'pass', reasons: [], notes, tests }
    : found('fail', ['No test runs and passes any more.']);
}

export function decideLint(evidence: LintEvidence): Findings {
  if (evidence.passes) return { verdict: 'pass', reasons: [], notes: [], lint: 'pass' };
  const { output, passedBefore, broken, doubt } = evidence;
  const failure = { lint: 'fail' as const, output, notes: [] };
  if (passedBefore) return { ...failure, verdict: 'fail', reasons: ['Lint fails, and passed before the change.'] };
  if (broken.length > 0)
    return {
      ...failure,
      verdict: 'fail',
      reasons: [`Lint fails in ${listSome(broken)}, which passed before the change.`],
    };
  if (doubt !== undefined) return { ...failure, verdict: 'unknown', reasons: [doubt] };
  const notes = ['Lint fails in the same way before the change, so that is not held against it.'];
  return { ...failure, verdict: 'pass', reasons: [], notes };
}

export function combine(parts: Findings[], notes: string[]): Findings {
  const verdicts = parts.map(({ verdict }) => verdict);
  return {
    verdict: verdicts.includes('fail') ? 'fail' : verdicts.includes('unknown') ? 'unknown' : 'pass',
    reasons: parts.flatMap((part) => part.reasons),
    notes: [...notes, ...parts.flatMap((part) => part.notes)],
    tests: parts.find((part) => part.tests)?.tests,
    lint: parts.find((part) => part.lint)?.lint,
    output: parts.find((part) => part.output)?.output,
  };
}

function listDoubts(doubts: Doubt[]): Pick<TestEvidence, 'inDoubt'> {
  const inDoubt = withoutStages(doubts.map(({ name }) => name));
  return inDoubt.length > 0 ? { inDoubt } : {};
}

function describeAsides({ preexisting, flaky, passWithoutChange }: TestEvidence): string[] {
  const asides: [string[], string][] = [
    [preexisting, 'failed before the change too'],
    [flaky, 'flaky and left out'],
    [passWithoutChange, 'new and passing without the change too'],
  ];
  return asides
    .filter(([names]) => names.length > 0)
    .map(([names, what]) => `${plural(names.length, 'test')} ${what}: ${listSome(names)}.`);
}
