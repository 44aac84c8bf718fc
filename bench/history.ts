// Times the bundled `patchrace leaderboard` over 1,000 and 10,000 saved runs, and fails past its budget.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Attempt, RunRecord } from '../src/record/schema.ts';
import { RECORD_FILE, RUNS_FOLDER } from '../src/record/store-layout.ts';
import { DIMENSIONS, type Dimension } from '../src/record/vocabulary.ts';
import { renderTable } from '../src/report/table.ts';
import { seededRandom } from './statistics/random.ts';

interface Measurement {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

const BUDGET = { seconds: 2, megabytes: 300, growth: 10 };
const SIZES = [1000, 10_000];
const REPEATS = 5;
const SETUPS = ['claude', 'claude (opus)', 'codex', 'codex (mini)', 'gemini', 'opencode'];
const REPORT_USAGE = "process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))";

const random = seededRandom(1);
const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');
const upTo = (limit: number): number => Math.floor(random() * limit);

function makeAttempt(task: string, agent: string, index: number): Attempt {
  const solved = random() < 0.6;
  const targets = [0, 1, 2].map((test) => `test/${task}.test.js > handles case ${test} of the request`);
  const finding = { rule: 'debug-output', severity: 'warning', path: `src/${task}.js`, line: 1 + upTo(200) } as const;
  return {
    task,
    agent,
    trial: 1,
    outcome: solved ? 'solved' : 'failed',
    rank: index + 1,
    score: (solved ? 70 : 10) + upTo(300) / 10,
    parts: { tests: solved ? 100 : 0, rubric: 92, lint: 100, exit: 100, time: upTo(100), lines: upTo(100) },
    reasons: [solved ? 'Fixed 3 tests and broke none.' : '3 target tests still fail.'],
    patchFile: `patches/${index}.patch`,
    transcriptFile: `transcripts/${index}.txt`,
    size: { files: 1 + upTo(5), added: upTo(200), removed: upTo(50) },
    tests: {
      fixed: solved ? targets : [],
      stillFailing: solved ? [] : targets,
      broken: [],
      flaky: [],
      preexisting: [],
      proof: [],
      passWithoutChange: [],
      passed: 400,
      failed: solved ? 0 : 3,
      skipped: 2,
      evidence: 'per-test',
    },
    verify: 'not-run',
    lint: 'pass',
    rubric: {
      score: 92,
      dimensions: Object.fromEntries(DIMENSIONS.map((name) => [name, 92])) as Record<Dimension, number>,
      findings: [{ ...finding, message: 'A debugging statement was left in the change. '.repeat(3) }],
      notes: [],
    },
    output: solved ? undefined : '  ✖ expected 200 but got 500\n    at handle (src/server.js:41:9)\n'.repeat(50),
    answer: 'The handler now checks its input before it reads the body. '.repeat(12),
    seconds: 30 + random() * 300,
    exitCode: 0,
    timedOut: false,
    cost: { usd: random(), source: 'reported' },
    tokens: { input: upTo(900_000), cacheRead: upTo(500_000), cacheWrite: upTo(50_000), output: upTo(20_000) },
    model: `${agent}-model`,
  };
}

/** A race of three of the setups, on one of 200 tasks. */
function makeRecord(index: number): RunRecord {
  const task = `task-${upTo(200)}`;
  const first = upTo(SETUPS.length);
  const agents = [...SETUPS, ...SETUPS].slice(first, first + 3);
  const attempts = agents.map((agent, position) => makeAttempt(task, agent, position));
  const paths = attempts.flatMap(({ patchFile, transcriptFile }) => [patchFile ?? '', transcriptFile ?? '']);
  const commit = sha256(String(index)).slice(0, 40);
  return {
    schemaVersion: 1,
    id: `run-${index}`,
    kind: 'race',
    startedAt: new Date(Date.UTC(2026, 0, 1) + index * 600_000).toISOString(),
    seconds: 400,
    version: '1.0.0',
    change: { base: commit, head: commit, title: `Handle bad requests in ${task}`, pullRequest: index + 1 },
    sandbox: { kind: 'bubblewrap', note: 'Agents and tests ran in bubblewrap.' },
    notes: [],
    tasks: [
      {
        name: task,
        mode: 'replay',
        startCommit: commit,
        promptSha256: sha256(task),
        commands: { setup: 'npm ci', test: 'npm test', lint: 'npm run lint' },
        weights: { tests: 35, verify: 25, rubric: 20, lint: 8, exit: 4, time: 4, lines: 4 },
        targets: [],
      },
    ],
    setups: agents.map((name) => ({ name, cli: name.replace(/ .*/, ''), cliVersion: '1.0.0' })),
    attempts,
    winner: attempts.find(({ outcome }) => outcome === 'solved')?.agent ?? null,
    files: Object.fromEntries(paths.map((path) => [path, sha256(path + commit)])),
  };
}

/** Writes the records alone, since the leaderboard opens no other file. Gives their total size. */
function fillStore(store: string, runs: number): number {
  let bytes = 0;
  for (let index = 0; index < runs; index += 1) {
    const record = makeRecord(index);
    const text = JSON.stringify(record, null, 2);
    mkdirSync(join(store, RUNS_FOLDER, record.id), { recursive: true });
    writeFileSync(join(store, RUNS_FOLDER, record.id, RECORD_FILE), text);
    bytes += Buffer.byteLength(text);
  }
  return bytes;
}

function runLeaderboard(cli: string, store: string, runs: number): Measurement {
  const args = ['--import', `data:text/javascript,${REPORT_USAGE}`, cli, 'leaderboard', '--format', 'json'];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, args, { env: { PATCHRACE_HOME: store }, encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  const races = (JSON.parse(stdout) as { races: number }[]).reduce((total, row) => total + row.races, 0);
  if (races !== runs * 3) throw new Error(`The leaderboard counted ${races} entries in ${runs} runs. ${stderr}`);
  const usage = JSON.parse(stderr) as NodeJS.ResourceUsage;
  return { seconds, cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, megabytes: usage.maxRSS / 1024 };
}

function measure(folder: string, runs: number): Measurement & { runs: number; bytes: number } {
  const store = join(folder, `store-${runs}`);
  const bytes = fillStore(store, runs);
  const samples = Array.from({ length: REPEATS }, () => runLeaderboard(join(folder, 'dist/cli.js'), store, runs));
  const median = (key: keyof Measurement): number =>
    samples.map((sample) => sample[key]).sort((left, right) => left - right)[Math.floor(REPEATS / 2)] ?? NaN;
  return { runs, bytes, seconds: median('seconds'), cpuSeconds: median('cpuSeconds'), megabytes: median('megabytes') };
}

const folder = mkdtempSync(join(tmpdir(), 'patchrace-bench-'));
try {
  execFileSync(process.execPath, ['scripts/bundle.ts', '--code-only', '--out', join(folder, 'dist')]);
  const results = SIZES.map((runs) => measure(folder, runs));
  const rows = results.map(({ runs, bytes, seconds, cpuSeconds, megabytes }) => [
    String(runs),
    `${(bytes / 2 ** 20).toFixed(0)} MB`,
    `${seconds.toFixed(2)} s`,
    `${cpuSeconds.toFixed(2)} s`,
    `${megabytes.toFixed(0)} MB`,
  ]);
  console.log(renderTable({ header: ['Runs', 'Records', 'Time', 'CPU time', 'Peak memory'], rows }));

  const [small, large] = results;
  const withinBudget =
    small !== undefined &&
    large !== undefined &&
    large.seconds < BUDGET.seconds &&
    large.megabytes < BUDGET.megabytes &&
    large.cpuSeconds <= small.cpuSeconds * BUDGET.growth;
  console.log(
    `\n${withinBudget ? 'Within' : 'Over'} the budget of ${BUDGET.seconds} s, ${BUDGET.megabytes} MB and linear growth.`,
  );
  process.exitCode = withinBudget ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
