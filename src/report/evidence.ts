// What every format says about tests and findings. All of it is plain text, which the format must escape.
import type { Finding, TestEvidence } from '../record/schema.ts';

const WORST_FIRST = ['blocker', 'warning', 'note'];

/** The worst first, and otherwise in the order given. */
export function bySeverity(findings: readonly Finding[]): Finding[] {
  return WORST_FIRST.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}

/** What a change did to the tests, the worst first. Empty groups are left out. */
export function testGroups(tests: TestEvidence): { title: string; names: string[] }[] {
  return Object.entries({
    Broken: tests.broken,
    'Still failing': tests.stillFailing,
    'In doubt': tests.inDoubt ?? [],
    'Did not run': tests.notRun ?? [],
    Fixed: tests.fixed,
    'Proof: new tests that fail without the change': tests.proof,
    'New tests that also pass without the change': tests.passWithoutChange,
    'Flaky, and left out': tests.flaky,
    'Already failing, and charged to nobody': tests.preexisting,
  }).flatMap(([title, names]) => (names.length > 0 ? { title, names } : []));
}

/** "2 fixed, 1 broken", or how many pass when nothing changed. */
export function testSummary(tests: TestEvidence): string | undefined {
  if (tests.evidence === 'none') return undefined;
  const changes = Object.entries({
    fixed: tests.fixed,
    broken: tests.broken,
    failing: tests.stillFailing,
    'in doubt': tests.inDoubt ?? [],
    'not run': tests.notRun ?? [],
    new: tests.proof,
  }).flatMap(([word, { length }]) => (length > 0 ? `${length} ${word}` : []));
  if (tests.evidence === 'exit-code') return `${changes.join(', ') || 'unchanged'} (exit code)`;
  return changes.join(', ') || `${tests.passed} ${tests.passed === 1 ? 'passes' : 'pass'}`;
}
