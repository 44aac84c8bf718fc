import { createColors } from 'picocolors';
import type { Calibration } from '../../gate/calibrate.ts';
import { compareText, oneLine, plural, truncate } from '../../support/text.ts';
import { formatPercent } from '../format.ts';
import { renderTable } from '../table.ts';
import { findingPlace } from './gate.ts';

const FINDINGS_PER_CHANGE = 3;

export function renderCalibration(calibration: Calibration, { color }: { color: boolean }): string {
  const { branch, minScore, changes, skipped } = calibration;
  const colors = createColors(color);
  const blocked = changes.filter(({ gate }) => gate.verdict === 'fail');
  const heading = ({ commit, title }: { commit: string; title: string }): string =>
    `${colors.yellow(commit.slice(0, 7))} ${truncate(oneLine(title), 90)}`;
  const share = formatPercent(blocked.length / changes.length);
  return [
    colors.bold(
      `At ${minScore}, the gate would have blocked ${blocked.length} of the last ${plural(changes.length, 'change')} on ${oneLine(branch)} (${share}).`,
    ),
    ...blocked.map((change) => [heading(change), ...explain(change)].join('\n')),
    ...skipped.map((change) => `${heading(change)}\n  Not judged: ${oneLine(change.reason)}`),
    ruleTable(calibration),
    suggestion(calibration),
  ]
    .filter((block) => block !== '')
    .join('\n\n');
}

function explain({ gate }: Calibration['changes'][number]): string[] {
  const findings = gate.findings.filter(({ severity }) => severity !== 'note').slice(0, FINDINGS_PER_CHANGE);
  return [
    gate.reasons.join(' '),
    ...findings.map((finding) => `${findingPlace(finding)}  ${finding.rule}: ${oneLine(finding.message)}`),
  ].map((line) => `  ${line}`);
}

function ruleTable({ changes }: Calibration): string {
  const counts = new Map<string, { flagged: number; blocked: number }>();
  for (const { gate } of changes) {
    for (const rule of new Set(gate.findings.filter(({ severity }) => severity !== 'note').map(({ rule }) => rule))) {
      const { flagged, blocked } = counts.get(rule) ?? { flagged: 0, blocked: 0 };
      counts.set(rule, { flagged: flagged + 1, blocked: blocked + Number(gate.verdict === 'fail') });
    }
  }
  const rows = [...counts]
    .sort(([left, a], [right, b]) => b.flagged - a.flagged || compareText(left, right))
    .map(([rule, { flagged, blocked }]) => [rule, String(flagged), String(blocked)]);
  if (rows.length === 0) return '';
  return renderTable({
    header: ['Rule', 'Changes flagged', 'Of them blocked'],
    rows,
    align: ['left', 'right', 'right'],
  });
}

function suggestion({ changes, suggestion: { minScore, blockedByScore, passesGrossFaults } }: Calibration): string {
  const withBlockers = changes.filter(({ gate }) =>
    gate.findings.some(({ severity }) => severity === 'blocker'),
  ).length;
  const lines = [`Suggested threshold: min_score: ${minScore}, which blocks ${blockedByScore} of these by score.`];
  if (passesGrossFaults) {
    lines.push('A gross fault would pass at that. Prefer rubric.ignore or rubric.rules for what is usual here.');
  }
  if (withBlockers > 0) {
    lines.push(
      `Blockers would stop ${plural(withBlockers, 'change')} at any threshold. A waiver or rubric.rules lifts them.`,
    );
  }
  return lines.join('\n');
}
