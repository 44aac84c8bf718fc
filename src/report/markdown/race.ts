import type { RunRecord, TaskSummary } from '../../record/schema.ts';
import { standings } from '../../record/standings.ts';
import { listSome, plural } from '../../support/text.ts';
import { formatSeconds } from '../format.ts';
import { describeLimit, describeTime } from '../time.ts';
import { bullets, folded, paragraphs, smallPrint } from './blocks.ts';
import { noteFold } from './evidence.ts';
import { runLink, shortCommit, type Links } from './links.ts';
import { raceEntry, type EntryDetail } from './race-entry.ts';
import { raceTable } from './race-table.ts';
import { LONGEST_NAME, raceCautions, raceVerdictText } from './race-verdict.ts';
import { shortenToFit, type Section } from './section.ts';
import { code, inline } from './text.ts';

/** What a race's report shows besides the record. */
export interface RaceExtras {
  links?: Links;
  /** The text of each patch, by its `patchFile`. */
  patches?: ReadonlyMap<string, string>;
  /** Each agent's record in this repository, in a few words. */
  agentRecords?: ReadonlyMap<string, string>;
  /** What became of the request to open a pull request with the winning patch. */
  offer?: { url: string } | { refusal: string };
}

interface Detail extends EntryDetail {
  /** The winner's patch is the last thing to go. */
  winnerPatch: number;
  entries: number;
  rows: number;
}

const LEVELS: Detail[] = [
  { items: 200, output: 8000, patch: 100_000, winnerPatch: 400_000, entries: 100, rows: 100 },
  { items: 20, output: 2000, patch: 10_000, winnerPatch: 20_000, entries: 50, rows: 50 },
  { items: 10, output: 1000, patch: 3000, winnerPatch: 12_000, entries: 50, rows: 50 },
  { items: 5, output: 0, patch: 1000, winnerPatch: 6000, entries: 50, rows: 50 },
  { items: 2, output: 0, patch: 0, winnerPatch: 3000, entries: 20, rows: 30 },
  { items: 1, output: 0, patch: 0, winnerPatch: 1000, entries: 3, rows: 20 },
  { items: 1, output: 0, patch: 0, winnerPatch: 0, entries: 0, rows: 5 },
];

const TASKS: Record<TaskSummary['mode'], string> = {
  fix: 'fix this change',
  improve: 'improve this change',
  replay: 'replay this change without seeing it',
  file: 'from a task file',
};

export function raceSection(record: RunRecord, extras: RaceExtras = {}): Section {
  const { links = {}, patches, agentRecords, offer } = extras;
  const { headline, explanation } = raceVerdictText(record);
  const rows = standings(record.attempts ?? []);
  const [task] = record.tasks ?? [];
  const cautions = [describeLimit(record), ...raceCautions(record)].filter((caution) => caution !== undefined);

  const body = shortenToFit(LEVELS, (detail) => {
    const entries = rows.slice(0, detail.entries).map((row) => {
      const known = { patch: patches?.get(row.best.patchFile ?? ''), history: agentRecords?.get(row.agent) };
      return raceEntry(row, known, row.agent === record.winner ? { ...detail, patch: detail.winnerPatch } : detail);
    });
    return paragraphs(
      [explanation, offer && offerText(offer)].filter(Boolean).join(' '),
      rows.length > 0 && raceTable(rows, record.winner, detail.rows),
      ...cautions.slice(0, detail.items + 2).map((caution) => `> ${caution}`),
      ...entries,
      task && disagreementFold(task, detail.items),
      task && taskFold(record, task),
      noteFold(record.notes, Math.max(detail.items, 3)),
      footer(record, links),
    );
  });
  return { kind: 'race', headline, body };
}

function offerText(offer: NonNullable<RaceExtras['offer']>): string {
  return 'url' in offer ? `It is [ready to merge](${offer.url}) into this branch.` : inline(offer.refusal);
}

function disagreementFold({ disagreements = [] }: TaskSummary, most: number): string {
  if (disagreements.length === 0) return '';
  const names = (agents: string[]): string => inline(listSome(agents, 6)) || 'nobody';
  const items = disagreements.map(
    ({ test, author, passes, fails }) =>
      `${code(test, 200)} by ${inline(author, LONGEST_NAME)} passes for ${names(passes)} and fails for ${names(fails)}.`,
  );
  return folded(
    `The entries disagree on ${plural(disagreements.length, 'test')}`,
    "Each entry's new tests were run against the others. This does not count towards the score.",
    bullets(items, most),
  );
}

function taskFold(record: RunRecord, { name, mode, reason, commands, startCommit }: TaskSummary): string {
  const { sandbox } = record;
  return folded(
    `Task: ${TASKS[mode]}`,
    bullets(
      [
        `${code(name, 200)}, starting at ${shortCommit(startCommit)}`,
        reason && inline(reason),
        ...Object.entries(commands).map(([purpose, line]) => `The ${purpose} command: ${code(line, 300)}`),
        describeTime(record),
        sandbox?.note && `Sandbox: ${inline(sandbox.note)}`,
      ].filter((item) => typeof item === 'string'),
    ),
  );
}

function footer({ change, sandbox, seconds }: RunRecord, links: Links): string {
  return smallPrint(
    change && `commit ${shortCommit(change.head)}`,
    formatSeconds(seconds),
    sandbox && `sandbox: ${sandbox.kind}`,
    runLink(links),
  );
}
