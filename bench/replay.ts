// Whether a real fix can be replayed with no configuration but two scripted agents: the fix itself, and a stray edit.
// node bench/replay.ts CORPUS.tsv CLONES [--cli dist/cli.js] [--jobs N] [--only TEXT] [--logs FOLDER]
// The corpus has the columns repo and head_sha. CLONES holds a clone of each, named owner+name.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import { renderTable } from '../src/report/table.ts';
import { replayFix, type Replay } from './replay/trial.ts';

const LEAST_RIGHT = 0.8;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cli: { type: 'string', default: join(import.meta.dirname, '../dist/cli.js') },
    jobs: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    logs: { type: 'string' },
  },
});
const [corpus, clones] = positionals;
if (corpus === undefined || clones === undefined)
  throw new Error('Name a corpus, and the folder that holds its clones.');

const [header = [], ...rows] = readFileSync(corpus, 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));
const fixes = rows
  .map((row) => ({ repo: row[header.indexOf('repo')] ?? '', head: row[header.indexOf('head_sha')] ?? '' }))
  .filter(({ repo }) => values.only.split(',').some((text) => repo.includes(text)));

const replays = await pLimit(Number(values.jobs)).map(fixes, async ({ repo, head }) => {
  const name = repo.replace('/', '+');
  const replay = await replayFix({ clone: resolve(clones, name), head, cli: resolve(values.cli) });
  console.error([repo, replay.result, `${replay.seconds} s`, replay.detail].join('\t'));
  if (values.logs !== undefined) {
    mkdirSync(values.logs, { recursive: true });
    writeFileSync(join(values.logs, `${name}.log`), replay.log);
  }
  return { repo, ...replay };
});

const count = (wanted: Replay['result']): number => replays.filter(({ result }) => result === wanted).length;
console.log(
  renderTable({
    header: ['Repository', 'Result', 'Seconds'],
    rows: replays.map(({ repo, result, seconds }) => [repo, result, String(seconds)]),
  }),
);
console.log(
  `Of ${replays.length}: ${(['right', 'unnamed', 'stopped', 'wrong'] as const).map((result) => `${count(result)} ${result}`).join(', ')}.`,
);
process.exitCode = count('wrong') > 0 || count('right') < LEAST_RIGHT * replays.length ? 1 : 0;
