import type { BenchmarkPlan } from '../../benchmark/plan.ts';
import type { RunRecord } from '../../record/schema.ts';
import { summarizeRecord } from '../../stats/summary.ts';
import { oneLine, plural } from '../../support/text.ts';
import { renderSheet } from '../sheet.ts';
import { bullets, folded, paragraphs, smallPrint } from '../markdown/blocks.ts';
import { runLink, type Links } from '../markdown/links.ts';
import { shortenToFit, type Section } from '../markdown/section.ts';
import { inline } from '../markdown/text.ts';
import { renderTable } from '../table.ts';
import { cautionsOf, comparisonSheet, describeScope, setupSheet, taskSheet } from './sheets.ts';

export function titleOf({ kind }: RunRecord): string {
  return kind === 'context-eval' ? 'Context evaluation' : 'Benchmark';
}

/** A benchmark for a terminal. */
export function renderBenchmark(record: RunRecord): string {
  const summary = summarizeRecord(record);
  return paragraphs(
    `${titleOf(record)} ${record.id}: ${describeScope(record)}\n${oneLine(summary.conclusion)}`,
    renderSheet(setupSheet(summary), 'terminal'),
    summary.comparisons.length > 0 && renderSheet(comparisonSheet(summary), 'terminal'),
    renderSheet(taskSheet(summary), 'terminal'),
    cautionsOf(record).map(oneLine).join('\n'),
  );
}

/** A benchmark for a comment, a step summary or a Markdown file. */
export function benchmarkSection(record: RunRecord, links: Links = {}): Section {
  const summary = summarizeRecord(record);
  const finding = summary.winner === null ? describeScope(record) : `${inline(summary.winner, 80)} wins`;
  return {
    kind: 'benchmark',
    headline: `📊 ${titleOf(record)}: ${finding}`,
    body: shortenToFit([true, false], (showsTasks) =>
      paragraphs(
        inline(summary.conclusion, 2000),
        bullets(
          cautionsOf(record).map((caution) => inline(caution, 2000)),
          20,
        ),
        renderSheet(setupSheet(summary), 'markdown'),
        summary.comparisons.length > 0 && renderSheet(comparisonSheet(summary), 'markdown'),
        showsTasks && folded('By task', renderSheet(taskSheet(summary), 'markdown')),
        smallPrint(describeScope(record), runLink(links)),
      ),
    ),
  };
}

export function renderBenchmarkPlan({ attempts, agents, concurrency, maxCostUsd }: BenchmarkPlan): string {
  const budget = maxCostUsd === undefined ? 'no budget' : `a budget of $${maxCostUsd}`;
  const unready = agents.filter(({ problem }) => problem !== undefined).map(({ name }) => oneLine(name));
  return paragraphs(
    `Dry run: nothing was run and nothing spent. ${plural(attempts.length, 'attempt')}, ${concurrency} at a time, with ${budget}.`,
    renderTable({
      header: ['Task', 'Setup', 'Trial'],
      rows: attempts.map(({ task, agent, trial }) => [oneLine(task), oneLine(agent), String(trial)]),
    }),
    unready.length > 0 && `Cannot run here: ${unready.join(', ')}.`,
  );
}
