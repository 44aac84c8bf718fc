// How long a race takes to judge, against plain runs of a real project's suite. Exits 1 if a target is missed.
// node bench/judging.ts CLONES [--cli dist/cli.js] [--only TEXT] [--agents 5,10] [--plain-runs 3]
// CLONES holds a clone of each repository in corpus/judging.tsv, named owner+name.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { renderTable } from '../src/report/table.ts';
import { describeTime } from '../src/report/time.ts';
import { measureProject, type Project } from './judging/race.ts';

const MOST_OVER_FLOOR = 1.4;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cli: { type: 'string', default: join(import.meta.dirname, '../dist/cli.js') },
    only: { type: 'string', default: '' },
    agents: { type: 'string', default: '5,10' },
    'plain-runs': { type: 'string', default: '3' },
  },
});
const [clones] = positionals;
if (clones === undefined) throw new Error('Name the folder that holds the clones.');

const [header = [], ...lines] = readFileSync(join(import.meta.dirname, 'corpus/judging.tsv'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));
const projects = lines
  .map((line) => Object.fromEntries(header.map((column, index) => [column, line[index]])) as Project)
  .filter(({ repo }) => repo.includes(values.only));

const rows: string[][] = [];
for (const project of projects) {
  const { suiteSeconds, races } = measureProject(project, {
    clone: resolve(clones, project.repo.replace('/', '+')),
    cli: resolve(values.cli),
    agentCounts: values.agents.split(',').map(Number),
    plainRuns: Number(values['plain-runs']),
  });
  const [first] = races;
  for (const { agents, seconds, time } of races) {
    const ratio = seconds / ((agents + 1) * suiteSeconds);
    const growth = seconds / (first?.seconds ?? NaN);
    if (ratio > MOST_OVER_FLOOR || growth > agents / (first?.agents ?? NaN)) process.exitCode = 1;
    console.error(`${project.repo}, ${agents} agents: ${describeTime({ time }) ?? ''}`);
    rows.push([
      project.repo,
      `${suiteSeconds.toFixed(1)} s`,
      String(agents),
      `${seconds.toFixed(0)} s`,
      `${ratio.toFixed(2)}×`,
      `${growth.toFixed(2)}×`,
    ]);
  }
}
console.log(
  renderTable({ header: ['Project', 'Suite', 'Agents', 'Judging', 'Of the floor', 'Of the first race'], rows }),
);
