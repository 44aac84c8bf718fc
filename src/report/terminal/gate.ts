import { createColors } from 'picocolors';
import type { Finding, GateResult } from '../../record/schema.ts';
import { DIMENSIONS } from '../../record/vocabulary.ts';
import { oneLine, plural, visibleText } from '../../support/text.ts';
import { formatScore } from '../format.ts';

type Colors = ReturnType<typeof createColors>;

const BAR_WIDTH = 20;
const CATEGORIES = { empty: 'empty change', docs: 'docs only', tests: 'tests only', ci: 'CI only', code: undefined };

/** `notes` are the record's, which tell what was compared and which settings applied. */
export function renderGate(gate: GateResult, { color, notes = [] }: { color: boolean; notes?: string[] }): string {
  const colors = createColors(color);
  const isEmpty = gate.category === 'empty';
  const blocks = [
    [headline(gate, colors), ...waiverLine(gate, colors), ...gate.reasons.map((reason) => `  ${oneLine(reason)}`)],
    ...findingBlocks(gate.findings, colors),
    isEmpty ? [] : dimensionLines(gate, colors),
    checkLines(gate),
    gate.sensitivePaths.map(({ path, kind }) => `${colors.yellow('Sensitive')} ${oneLine(path)} (${oneLine(kind)})`),
    [...(isEmpty ? [] : [summary(gate)]), ...[...notes, ...gate.notes].map(oneLine)].map((line) => colors.dim(line)),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export function findingPlace({ path, line }: Finding): string {
  return `${oneLine(path)}${line === undefined ? '' : `:${line}`}`;
}

function headline({ verdict, score, minScore, waiver, category }: GateResult, colors: Colors): string {
  const title = {
    pass: waiver ? colors.yellow('Gate passed with a waiver') : colors.green('Gate passed'),
    fail: colors.red('Gate failed'),
    unknown: colors.yellow('Gate could not tell'),
  }[verdict];
  const rubric = category === 'empty' ? 'empty change' : `score ${formatScore(score)}, needs ${formatScore(minScore)}`;
  return `${colors.bold(title)} · ${rubric}`;
}

function waiverLine({ waiver }: GateResult, colors: Colors): string[] {
  if (waiver === undefined) return [];
  const { by, label, commit } = waiver;
  return [
    `  ${colors.yellow(oneLine(`Waived by ${by} with the label "${label}", for commit ${commit.slice(0, 7)} only.`))}`,
  ];
}

/** One block for each rule, so that its harm and remedy are said once. */
function findingBlocks(findings: Finding[], colors: Colors): string[][] {
  const paint = { blocker: colors.red, warning: colors.yellow, note: colors.cyan };
  const groupOf = ({ severity, rule }: Finding): string => `${severity} ${rule}`;
  const leaders = findings.filter(
    (finding, index) => findings.findIndex((other) => groupOf(other) === groupOf(finding)) === index,
  );
  return leaders.map((leader) => {
    const advice = oneLine(`${leader.harm ?? ''} ${leader.remedy ?? ''}`);
    return [
      `${paint[leader.severity](leader.severity)} ${colors.bold(oneLine(leader.rule))}`,
      ...findings
        .filter((finding) => groupOf(finding) === groupOf(leader))
        .map((finding) => `  ${findingPlace(finding)}  ${oneLine(finding.message)}`),
      ...(advice === '' ? [] : [`  ${colors.dim(advice)}`]),
    ];
  });
}

function dimensionLines({ dimensions }: GateResult, colors: Colors): string[] {
  const width = Math.max(...DIMENSIONS.map((name) => name.length));
  return DIMENSIONS.map((name) => {
    const score = dimensions[name];
    const paint = score >= 80 ? colors.green : score >= 50 ? colors.yellow : colors.red;
    const bar = '█'.repeat(Math.floor((score / 100) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    return `${name.replace('-', ' ').padEnd(width)}  ${paint(bar)} ${formatScore(score).padStart(3)}`;
  });
}

function checkLines({ tests, lint = 'not-run', output }: GateResult): string[] {
  const lines: string[] = [];
  if (tests?.evidence === 'per-test') {
    const fixed = tests.fixed.length > 0 ? `, ${tests.fixed.length} fixed` : '';
    lines.push(`Tests: ${tests.passed} passed, ${tests.failed} failed, ${tests.skipped} skipped${fixed}`);
  } else if (tests?.evidence === 'exit-code') {
    lines.push(`Tests: the command ${tests.failed > 0 ? 'failed' : 'passed'}`);
  }
  if (lint !== 'not-run') lines.push(`Lint: ${lint}`);
  const printed = output === undefined ? [] : visibleText(output).trimEnd().split('\n');
  return [...lines, ...printed.map((line) => `  │ ${line}`)];
}

function summary({ size, category, autoMergeEligible }: GateResult): string {
  const counts = `${plural(size.files, 'file')}, +${size.added} −${size.removed}`;
  return [counts, CATEGORIES[category], autoMergeEligible && 'eligible for auto-merge'].filter(Boolean).join(' · ');
}
