// Whether the gate agrees with a project's own test command in a plain clone, on real commits with and without a fault.
// node bench/conditions.ts PLAN.json [--cli dist/cli.js] [--seed N] [--jobs N]
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import * as z from 'zod';
import { renderTable } from '../src/report/table.ts';
import { listCommits } from './conditions/commits.ts';
import { runTrial, type Trial } from './conditions/trial.ts';
import { seededRandom } from './statistics/random.ts';

const LEAST_AGREEMENT = 0.95;

const planSchema = z.array(
  z.strictObject({
    clone: z.string(),
    /** It only installs, since the faults are put in after it. */
    setup: z.string().optional(),
    test: z.string(),
    /** The latest commit to take, and how many. */
    from: z.string().default('HEAD'),
    count: z.number().int().positive(),
  }),
);

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cli: { type: 'string', default: join(import.meta.dirname, '../dist/cli.js') },
    seed: { type: 'string', default: '1' },
    jobs: { type: 'string', default: '1' },
  },
});
const [planFile] = positionals;
if (planFile === undefined) throw new Error('Name a JSON file that lists the clones, each with its commands.');

const agrees = ({ isRed, verdict }: Trial): boolean => verdict === (isRed ? 'fail' : 'pass');
const passesRed = ({ isRed, verdict }: Trial): boolean => isRed && verdict === 'pass';
const inTurn = pLimit(Number(values.jobs));
const results = new Map<string, Promise<Trial>[]>();

for (const project of planSchema.parse(JSON.parse(readFileSync(planFile, 'utf8')))) {
  const name = basename(project.clone);
  const commits = await listCommits(project.clone, project.from, project.count);
  const trials = commits.map((commit, index) =>
    inTurn(async () => {
      const random =
        index % 2 === 1 ? seededRandom(Number(values.seed) + parseInt(commit.head.slice(0, 7), 16)) : undefined;
      const trial = await runTrial({ ...project, ...commit, cli: resolve(values.cli), random });
      const fields = [
        name,
        commit.head.slice(0, 7),
        trial.fault ?? 'as it is',
        trial.isRed ? 'red' : 'green',
        trial.verdict,
      ];
      console.error([...fields, ...(agrees(trial) ? [] : ['DIFFERS', trial.reasons])].join('\t'));
      return trial;
    }),
  );
  results.set(name, [...(results.get(name) ?? []), ...trials]);
}

const row = (name: string, trials: Trial[]): string[] => {
  const tests = [() => true, ({ fault }: Trial) => fault !== undefined, ({ isRed }: Trial) => isRed, agrees, passesRed];
  return [name, ...tests.map((test) => String(trials.filter(test).length))];
};
const settled = await Promise.all(
  [...results].map(async ([name, trials]) => [name, await Promise.all(trials)] as const),
);
const all = settled.flatMap(([, trials]) => trials);
const header = ['Repository', 'Commits', 'With a fault', 'Red', 'Gate agrees', 'Red and passed'];
console.log(renderTable({ header, rows: [...settled.map(([name, trials]) => row(name, trials)), row('All', all)] }));
process.exitCode = all.some(passesRed) || all.filter(agrees).length < LEAST_AGREEMENT * all.length ? 1 : 0;
