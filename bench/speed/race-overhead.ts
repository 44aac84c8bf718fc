// A race of four scripted 10 s agents, against a shell script that does the same work by hand.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import type { RunRecord } from '../../src/record/schema.ts';
import { walk } from '../../src/workspace/walk.ts';

const AGENTS = [1, 2, 3, 4];
const ROUNDS = 3;
const TEST_COMMAND = 'node node_modules/mocha/bin/mocha.js';

// Each patch differs, so that the judge cannot answer one from another.
const agentLine = (agent: number | string): string =>
  `sleep 10 && echo "module.exports = (n) => n * 2; // ${agent}" > double.js`;

// The judge runs the start and each patch twice, to rule out flaky tests.
const SCRIPT = `set -e
tree() { git worktree add -q --detach "$TMPDIR/$1" && cp -a node_modules "$TMPDIR/$1/"; }
twice() { (cd "$TMPDIR/$1" && { ${TEST_COMMAND} || :; } && { ${TEST_COMMAND} || :; }) >/dev/null; }
tree 1
twice 1
for agent in ${AGENTS.join(' ')}; do
  { [ $agent = 1 ] || tree $agent; cd "$TMPDIR/$agent"; ${agentLine('$agent')}; git diff > "../$agent.patch"; } &
done
wait
for agent in ${AGENTS.join(' ')}; do twice $agent; done
for agent in ${AGENTS.join(' ')}; do git worktree remove --force "$TMPDIR/$agent"; done`;

export interface RaceOverhead {
  installedFiles: number;
  raceSeconds: number;
  scriptSeconds: number;
}

/** `nodeModules` holds mocha, and is copied into the project. Times are medians. */
export async function measureRaceOverhead(cli: string, nodeModules: string): Promise<RaceOverhead> {
  const folder = mkdtempSync(join(tmpdir(), 'patchrace-bench-'));
  try {
    const project = join(folder, 'project');
    const env = {
      PATH: `${dirname(process.execPath)}:${process.env.PATH ?? ''}`,
      HOME: join(folder, 'home'),
      TMPDIR: join(folder, 'tmp'),
    };
    for (const path of [join(project, 'test'), env.HOME, env.TMPDIR]) mkdirSync(path, { recursive: true });
    const run = execa({ cwd: project, env, extendEnv: false, stdin: 'ignore' });
    writeProject(project);
    cpSync(nodeModules, join(project, 'node_modules'), { recursive: true, verbatimSymlinks: true });
    await run`sh -c ${'git init -q && git add -A && git -c user.name=bench -c user.email=bench@localhost commit -qm Start'}`;

    const [races, scripts]: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      const { stdout, durationMs } = await run`${process.execPath} ${cli} run task.yaml --format json`;
      const solved = (JSON.parse(stdout) as RunRecord).attempts?.filter(({ outcome }) => outcome === 'solved');
      if (solved?.length !== AGENTS.length) throw new Error('Not every scripted agent solved the task.');
      races.push(durationMs / 1000);
      scripts.push((await run`bash -c ${SCRIPT}`).durationMs / 1000);
    }
    const installedFiles = [...walk(nodeModules)].filter(([, entry]) => entry.isFile()).length;
    return { installedFiles, raceSeconds: median(races), scriptSeconds: median(scripts) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function writeProject(project: string): void {
  const agents = AGENTS.map((agent) => ({ name: `scripted-${agent}`, command: agentLine(agent) }));
  const files = {
    '.gitignore': 'node_modules\n',
    'package.json': JSON.stringify({ name: 'sample', devDependencies: { mocha: '*' } }),
    'double.js': 'module.exports = (n) => n + 2;\n',
    'test/double.js': "it('doubles', () => require('node:assert').equal(require('../double.js')(4), 8));\n",
    'task.yaml': JSON.stringify({ name: 'double', description: 'Fix double.', test_command: TEST_COMMAND, agents }),
  };
  for (const [path, content] of Object.entries(files)) writeFileSync(join(project, path), content);
}

function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)] ?? NaN;
}
