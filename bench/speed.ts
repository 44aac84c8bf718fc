// Every speed and memory figure, in one run: node bench/speed.ts --clones FOLDER
// FOLDER holds a clone of each repository in corpus/merged.tsv, named <owner>+<name>. Exits 1 if a target is missed.
// The cold gate and its floor are measured on each --node PROGRAM, and by default on the Node that runs this.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { renderTable } from '../src/report/table.ts';
import { readCorpus } from './rubric/corpus.ts';
import { measureGateCorpus } from './speed/gate-corpus.ts';
import { CAP_MEGABYTES, measureRefusals } from './speed/gate-limits.ts';
import { measureDiffGrowth, measureRepositoryGrowth, type Growth } from './speed/gate-scale.ts';
import { measureOutputMemory } from './speed/output-memory.ts';
import { measureRaceOverhead } from './speed/race-overhead.ts';

interface Figure {
  what: string;
  value: string;
  target: string;
  met: boolean;
}

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    cli: { type: 'string', default: join(import.meta.dirname, '../dist/cli.js') },
    node: { type: 'string', multiple: true, default: [process.execPath] },
    only: { type: 'string', multiple: true },
  },
});
const cli = resolve(values.cli);

const ms = (milliseconds: number): string => `${milliseconds.toFixed(0)} ms`;

function ratio(what: string, measured: number, most: number, detail: string): Figure {
  return { what, value: `${measured.toFixed(2)}× (${detail})`, target: `${most}×`, met: measured <= most };
}

function growth(what: string, measured: Growth, most: number): Figure {
  return ratio(
    what,
    measured.ratio,
    most,
    `${ms(measured.largeMilliseconds)} against ${ms(measured.smallMilliseconds)}`,
  );
}

function memory(what: string, megabytes: number, most: number): Figure {
  return { what, value: `${megabytes.toFixed(0)} MB`, target: `${most} MB`, met: megabytes < most };
}

const MEASUREMENTS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  // First, since a child's peak memory starts from the size of this process, which the others grow.
  output: async () =>
    (await measureOutputMemory(cli)).map(({ printer, shape, megabytes }) =>
      memory(`Memory when the ${printer} prints 1 GB, ${shape}`, megabytes, 300),
    ),
  corpus() {
    if (values.clones === undefined) throw new Error('Give --clones FOLDER, or choose other measurements with --only.');
    const clones = resolve(values.clones);
    const rows = readCorpus(join(import.meta.dirname, 'corpus/merged.tsv'));
    return values.node.map((program) => {
      // A version manager's shim would add its own time to the floor.
      const about = execFileSync(program, ['-p', 'process.versions.node + "\\n" + process.execPath'], {
        encoding: 'utf8',
      });
      const [version = '', node = ''] = about.split('\n');
      const speed = measureGateCorpus(node, cli, clones, rows);
      const what = `Cold gate against git diff and node -e 0 on Node ${version}, median of ${speed.changes}`;
      const detail = `${ms(speed.gateMilliseconds)} against ${ms(speed.baselineMilliseconds)}; 90th percentile ${speed.ninetiethRatio.toFixed(2)}×`;
      return ratio(what, speed.medianRatio, 4, detail);
    });
  },
  repository: () => [growth('A 20-line change among 50,000 files against 500', measureRepositoryGrowth(cli), 1.5)],
  diff() {
    const measured = measureDiffGrowth(cli);
    return [
      growth('A diff of 100,000 lines against 10,000', measured, 12),
      memory('Memory for 100,000 lines', measured.megabytes, 500),
    ];
  },
  async race() {
    const { raceSeconds, scriptSeconds, installedFiles } = await measureRaceOverhead(
      cli,
      join(import.meta.dirname, '../node_modules'),
    );
    const detail = `${raceSeconds.toFixed(1)} s against ${scriptSeconds.toFixed(1)} s, ${installedFiles} installed files`;
    return [ratio('A race of four 10 s agents against a shell script', raceSeconds / scriptSeconds, 1.15, detail)];
  },
  limits: () =>
    measureRefusals(cli).map(({ input, refused, milliseconds, megabytes }) => ({
      what: `Refusing ${input}`,
      value: `${ms(milliseconds)}, ${megabytes.toFixed(0)} MB`,
      target: `by name, in ${CAP_MEGABYTES} MB`,
      met: refused,
    })),
};

const figures: Figure[] = [];
for (const name of values.only ?? Object.keys(MEASUREMENTS)) {
  const measure = MEASUREMENTS[name];
  if (measure === undefined) throw new Error(`--only takes one of ${Object.keys(MEASUREMENTS).join(', ')}.`);
  console.error(`Measuring: ${name}`);
  figures.push(...(await measure()));
}
const rows = figures.map(({ what, value, target, met }) => [what, value, target, met ? 'met' : 'MISSED']);
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'unknown make'}\n`);
console.log(renderTable({ header: ['Measurement', 'Result', 'Target', ''], rows }));
process.exitCode = Number(figures.some(({ met }) => !met));
