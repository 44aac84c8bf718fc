import type { GateResult, RubricResult } from '../record/schema.ts';
import { listSome, plural } from '../support/text.ts';

export const DEFAULT_MIN_SCORE = 80;

export type Decision = Pick<GateResult, 'verdict' | 'reasons'>;

export function rubricDecision({ score, findings }: RubricResult, minScore: number): Decision {
  const blockers = findings.filter(({ severity }) => severity === 'blocker');
  const reasons: string[] = [];
  if (blockers.length > 0) {
    const rules = [...new Set(blockers.map(({ rule }) => rule))];
    reasons.push(`${plural(blockers.length, 'blocker')}, whatever the score: ${listSome(rules)}.`);
  }
  if (score < minScore) reasons.push(`The score of ${score} is under the ${minScore} required.`);
  return { verdict: reasons.length > 0 ? 'fail' : 'pass', reasons };
}

/** A failure outweighs a doubt. A waiver lifts failures, but what could not be told never becomes a pass. */
export function decide(parts: Decision[], waiver: GateResult['waiver']): Decision & Pick<GateResult, 'waiver'> {
  const withVerdict = (wanted: Decision['verdict']): Decision[] => parts.filter(({ verdict }) => verdict === wanted);
  const [failed, unknown] = [withVerdict('fail'), withVerdict('unknown')];
  const reasonsOf = (some: Decision[]): string[] => some.flatMap(({ reasons }) => reasons);
  if (failed.length > 0 && waiver === undefined)
    return { verdict: 'fail', reasons: reasonsOf([...failed, ...unknown]) };
  const waived = reasonsOf(failed).map((reason) => `Waived: ${reason}`);
  return {
    verdict: unknown.length > 0 ? 'unknown' : 'pass',
    reasons: [...reasonsOf(unknown), ...waived, ...reasonsOf(withVerdict('pass'))],
    ...(failed.length > 0 && { waiver }),
  };
}
