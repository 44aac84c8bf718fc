// How often the rubric blocks accepted changes, and how often it blocks them once they are spoiled.
// node bench/rubric.ts CLONES [CORPUS.tsv]... [--no-spoil] [--every N] [--findings]
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import type { RubricResult } from '../src/record/schema.ts';
import { renderTable } from '../src/report/table.ts';
import { assess } from '../src/rubric/assess.ts';
import { Clone } from './rubric/clone.ts';
import { findClone, openSample, readCorpus, type Row, type Sample } from './rubric/corpus.ts';
import { withEdits } from './rubric/overlay.ts';
import { SPOILERS } from './rubric/spoilers.ts';
import { Victims } from './rubric/victims.ts';

const MIN_SCORE = 80;
const TARGETS = { accepted: 0.02, spoiled: 0.9, eachKind: 0.75 };
const AT_ONCE = 8;
const CORPORA = join(import.meta.dirname, 'corpus');

/** For each group, whether each of its changes was blocked. */
type Tally = Map<string, boolean[]>;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    'no-spoil': { type: 'boolean', default: false },
    every: { type: 'string', default: '1' },
    findings: { type: 'boolean', default: false },
  },
});
const [clones, ...chosen] = positionals;
if (clones === undefined) throw new Error('Name the folder that holds the clones, each as <owner>+<name>.');
const listed = readdirSync(CORPORA).filter((name) => /^(merged|tuning|held-out)/.test(name));

for (const corpus of chosen.length > 0 ? chosen : listed.map((name) => join(CORPORA, name))) {
  const accepted: Tally = new Map();
  const spoiled: Tally = new Map(values['no-spoil'] ? [] : Object.keys(SPOILERS).map((kind) => [kind, []]));
  console.log(`\n${basename(corpus)}`);
  const rows = readCorpus(corpus);
  for (const repo of new Set(rows.map((row) => row.repo))) {
    const clone = new Clone(findClone(clones, repo));
    await pLimit(AT_ONCE).map(
      rows.filter((row) => row.repo === repo),
      async (row, position) => {
        const sample = await openSample(clone, row);
        const result = await assess(sample);
        count(accepted, repo, isBlocked(result));
        if (isBlocked(result) || (values.findings && result.findings.length > 0))
          show(row, isBlocked(result) ? 'blocked' : 'passed', result);
        // A change that is blocked already would count as caught whatever was done to it.
        if (!isBlocked(result) && !values['no-spoil'] && position % Number(values.every) === 0)
          await spoil(sample, spoiled);
      },
    );
    clone.close();
  }
  printTally('Accepted changes', accepted);
  if (spoiled.size > 0) printTally('Spoiled by', spoiled);
  const missesKind = [...spoiled.values()].some((outcomes) => rate(outcomes) < TARGETS.eachKind);
  if (rate(everything(accepted)) > TARGETS.accepted || rate(everything(spoiled)) < TARGETS.spoiled || missesKind)
    process.exitCode = 1;
}

async function spoil(sample: Sample, tally: Tally): Promise<void> {
  for (const [kind, spoiler] of Object.entries(SPOILERS)) {
    const edits = await spoiler(new Victims(sample, kind));
    if (edits === undefined) continue;
    const result = await assess(await withEdits(sample, edits));
    count(tally, kind, isBlocked(result));
    if (values.findings && !isBlocked(result))
      show(sample.row, `missed "${kind}" in ${Object.keys(edits).join(', ')}`, result);
  }
}

function isBlocked({ score, findings }: RubricResult): boolean {
  return score < MIN_SCORE || findings.some(({ severity }) => severity === 'blocker');
}

function show({ repo, head }: Row, outcome: string, { score, findings }: RubricResult): void {
  console.log(`${repo} ${head.slice(0, 10)} ${outcome}, score ${score}`);
  for (const { severity, rule, path, line, message } of findings.slice(0, 6)) {
    console.log(`    ${severity} ${rule} ${path}:${line ?? ''} ${message}`);
  }
}

function count(tally: Tally, group: string, blocked: boolean): void {
  tally.set(group, [...(tally.get(group) ?? []), blocked]);
}

function everything(tally: Tally): boolean[] {
  return [...tally.values()].flat();
}

function rate(outcomes: boolean[]): number {
  return outcomes.filter(Boolean).length / outcomes.length;
}

function printTally(title: string, tally: Tally): void {
  const rows = [...tally, ['all', everything(tally)] as const].map(([group, outcomes]) => [
    group,
    String(outcomes.length),
    String(outcomes.filter(Boolean).length),
    `${(rate(outcomes) * 100).toFixed(1)}%`,
  ]);
  console.log(
    `\n${renderTable({ header: [title, 'Changes', 'Blocked', 'Rate'], rows, align: ['left', 'right', 'right', 'right'] })}`,
  );
}
