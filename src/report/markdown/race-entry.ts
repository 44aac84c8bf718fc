import type { Attempt } from '../../record/schema.ts';
import type { Standing } from '../../record/standings.ts';
import { PULL_REQUEST_ENTRY } from '../../record/vocabulary.ts';
import { truncate } from '../../support/text.ts';
import { formatCostWithSource, formatScore, formatSeconds } from '../format.ts';
import { reasonsOf, scoreParts, tokenSummary } from '../race-facts.ts';
import { bullets, facts, folded, paragraphs, smallPrint, table } from './blocks.ts';
import { findingList, outputFold, testLists } from './evidence.ts';
import { figure } from './race-table.ts';
import { LONGEST_NAME } from './race-verdict.ts';
import { code, codeBlock, diffBlock, htmlText, inline } from './text.ts';

export interface EntryDetail {
  items: number;
  /** Characters of test output, and of the agent's answer. */
  output: number;
  /** Characters of the patch. */
  patch: number;
}

interface EntryFacts {
  patch?: string;
  /** The agent's record in this repository, in a few words. */
  history?: string;
}

/** One agent's folded section: its best run in full, and its other runs in a line each. */
export function raceEntry(standing: Standing, { patch, history }: EntryFacts, detail: EntryDetail): string {
  const { agent, attempts, best } = standing;
  const { rubric, answer } = best;
  const reasons = reasonsOf(best).map((reason) => inline(reason));
  const findings = rubric?.findings ?? [];
  return folded(
    facts(`<b>${htmlText(agent, LONGEST_NAME)}</b>: ${best.outcome}`, history && `so far ${htmlText(history, 100)}`),
    agent === PULL_REQUEST_ENTRY && "The pull request's own patch, judged like the others. It cannot win.",
    bullets(reasons, Math.max(detail.items, 3)) || 'No reason was recorded.',
    attempts.length > 1 && runTable(attempts, detail.items),
    testLists(best.tests, detail.items),
    findings.length > 0 && paragraphs('**Rubric findings**', findingList(findings, { most: detail.items })),
    patchBlock(best, patch, detail.patch),
    outputFold(best.output, detail.output),
    detail.output > 0 && answer && folded('What the agent said', codeBlock(truncate(answer, detail.output))),
    smallPrint(best.model && `model ${code(best.model, 80)}`, tokenSummary(best), scoreParts(best)),
  );
}

function runTable(attempts: readonly Attempt[], most: number): string {
  const rows = attempts
    .toSorted((left, right) => left.trial - right.trial)
    .slice(0, most)
    .map(({ trial, outcome, score, seconds, cost }) => [
      String(trial),
      outcome,
      formatScore(score),
      formatSeconds(seconds),
      figure(formatCostWithSource(cost)),
    ]);
  return table({ header: ['Run', 'Outcome', 'Score', 'Time', 'Cost'], rows });
}

function patchBlock({ patchFile }: Attempt, patch: string | undefined, characters: number): string {
  if (!patch || patchFile === null) return '';
  // Pages of encoded bytes tell a reader nothing.
  const readable = patch.replace(/^GIT binary patch\n[^]*?(?=^diff --git |$(?![^]))/gm, '(binary content)\n');
  if (readable === patch && patch.length <= characters) return diffBlock(patch);
  const shown = readable.slice(0, readable.lastIndexOf('\n', characters) + 1);
  return paragraphs(
    shown && diffBlock(shown),
    `*${shown ? 'This is only part of the patch. The whole' : 'The patch'} is ${code(patchFile, 200)}, beside the record.*`,
  );
}
