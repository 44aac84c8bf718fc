import type { GateResult, RunRecord } from '../../record/schema.ts';
import { DIMENSIONS } from '../../record/vocabulary.ts';
import { plural } from '../../support/text.ts';
import { testSummary } from '../evidence.ts';
import { formatScore } from '../format.ts';
import { describeLimit, describeTime } from '../time.ts';
import { bullets, facts, folded, paragraphs, smallPrint, table } from './blocks.ts';
import { findingList, outputFold, testLists } from './evidence.ts';
import { runLink, shortCommit, type Links } from './links.ts';
import { shortenToFit, type Section } from './section.ts';
import { code, inline } from './text.ts';

interface Detail {
  items: number;
  output: number;
}

const LEVELS: Detail[] = [
  { items: 200, output: 8000 },
  { items: 25, output: 4000 },
  { items: 10, output: 1500 },
  { items: 3, output: 0 },
  { items: 1, output: 0 },
];

/** More findings than this are folded, so that they do not push the conversation off the screen. */
const MOST_OPEN_FINDINGS = 5;

const CATEGORIES = { empty: 'empty change', docs: 'docs only', tests: 'tests only', ci: 'CI only', code: undefined };

export function gateSection(record: RunRecord, gate: GateResult, links: Links = {}): Section {
  return {
    kind: 'gate',
    headline: headline(gate),
    body: shortenToFit(LEVELS, (detail) =>
      paragraphs(
        overview(record, gate, detail),
        findings(record, gate, links, detail),
        testFold(record, gate, detail),
        rubricFold(gate, detail),
        footer(record, gate, links),
      ),
    ),
  };
}

function headline(gate: GateResult): string {
  const { verdict, score, minScore, waiver } = gate;
  const rubric = `score ${formatScore(score)}${score < minScore ? `, needs ${formatScore(minScore)}` : ''}`;
  if (verdict === 'unknown') return facts('⚠️ Gate could not tell', rubric);
  if (verdict === 'fail') return facts('❌ Gate failed', causeBesidesScore(gate), rubric);
  return facts(waiver ? '☑️ Gate passed with a waiver' : '✅ Gate passed', rubric);
}

/** Without it, a failure beside a score of 100 would read as a mistake. */
function causeBesidesScore({ findings, tests, lint }: GateResult): string | undefined {
  const blockers = findings.filter(({ severity }) => severity === 'blocker').length;
  const broken = tests?.broken.length ?? 0;
  if (blockers > 0) return plural(blockers, 'blocker');
  if (broken > 0) return `${plural(broken, 'test')} broken`;
  return lint === 'fail' ? 'lint fails' : undefined;
}

function overview(record: RunRecord, gate: GateResult, { items }: Detail): string {
  const { waiver, sensitivePaths, reasons } = gate;
  const sensitive = sensitivePaths.map(({ path, kind }) => `${code(path, 200)} (${inline(kind, 60)})`);
  // In a record that also holds a race, the notes are shown with the race.
  const notes =
    record.kind === 'gate' ? [...record.notes, describeLimit(record)].filter((note) => note !== undefined) : [];
  const points = [...reasons, ...notes].map((text) => inline(text));
  return paragraphs(
    waiver &&
      `> **Waived** by ${code(waiver.by, 60)} with the label ${code(waiver.label, 60)}, ` +
        `for commit ${shortCommit(waiver.commit)} only.`,
    points.length === 1 ? points[0] : bullets(points, items),
    sensitive.length > 0 && paragraphs('**Sensitive paths**', bullets(sensitive, Math.min(items, 10))),
  );
}

/** What blocks is shown at once. The rest is there for whoever asks. */
function findings(record: RunRecord, gate: GateResult, links: Links, { items }: Detail): string {
  const weighty = gate.findings.filter(({ severity }) => severity !== 'note');
  const blockers = weighty.filter(({ severity }) => severity === 'blocker');
  const deciding = blockers.length === 0 && gate.score < gate.minScore ? weighty : blockers;
  const open = deciding.slice(0, Math.min(items, MOST_OPEN_FINDINGS));
  const rest = gate.findings.filter((finding) => !open.includes(finding));
  const options = { most: items, links, commit: record.change?.head };
  return paragraphs(
    open.length > 0 && paragraphs('**Findings**', findingList(open, options)),
    folded(plural(rest.length, open.length > 0 ? 'more finding' : 'finding'), findingList(rest, options)),
  );
}

function testFold(record: RunRecord, { tests, lint = 'not-run', output }: GateResult, detail: Detail): string {
  const summary = tests && testSummary(tests);
  const title = facts(summary && `Tests: ${summary}`, lint !== 'not-run' && `Lint: ${lint}`);
  if (title === '') return outputFold(output, detail.output);
  const content = paragraphs(
    tests && testLists(tests, detail.items),
    outputFold(output, detail.output),
    record.kind === 'gate' && describeTime(record),
  );
  return folded(title, content) || title;
}

function rubricFold({ score: total, minScore, dimensions, notes }: GateResult, { items }: Detail): string {
  const rows = DIMENSIONS.map((dimension) => {
    const score = dimensions[dimension];
    const light = score >= 80 ? '🟢' : score >= 50 ? '🟡' : '🔴';
    return [`${light} ${dimension.charAt(0).toUpperCase()}${dimension.slice(1).replace('-', ' ')}`, formatScore(score)];
  });
  const limits = notes.map((note) => inline(note));
  return folded(
    `Rubric: ${formatScore(total)}, where ${formatScore(minScore)} is required`,
    table({ header: ['Dimension', 'Score'], rows, align: ['left', 'right'] }),
    bullets(limits, items),
  );
}

function footer({ change, sandbox, kind }: RunRecord, gate: GateResult, links: Links): string {
  const { size, category, autoMergeEligible } = gate;
  return smallPrint(
    change && `commit ${shortCommit(change.head)}`,
    `${plural(size.files, 'file')}, +${size.added} −${size.removed}`,
    CATEGORIES[category],
    autoMergeEligible && 'eligible for auto-merge',
    kind === 'gate' && sandbox && `sandbox: ${sandbox.kind}`,
    runLink(links),
  );
}
