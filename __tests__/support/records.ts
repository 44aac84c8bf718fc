// Builders of valid records. Each takes only the fields that a test cares about.
import { openRunFolder } from '../../src/record/folder.ts';
import { DIMENSIONS, isRanked, OUTCOMES, PULL_REQUEST_ENTRY } from '../../src/record/vocabulary.ts';
import { scratchFolder } from './scratch.ts';

const SCORES = { solved: 90, passed: 70, failed: 30, 'no-change': 0, disqualified: 0, error: null, stopped: null };
const FIRST_START = Date.parse('2026-01-01T00:00:00Z');
let built = 0;

export function testEvidence(fields = {}) {
  const lists = { fixed: [], broken: [], stillFailing: [], flaky: [], preexisting: [], proof: [] };
  return { ...lists, passWithoutChange: [], passed: 3, failed: 0, skipped: 0, evidence: 'per-test', ...fields };
}

export function finding(fields = {}) {
  return { rule: 'debug-output', severity: 'warning', path: 'src/sum.js', line: 2, message: 'Found.', ...fields };
}

export function rubricResult(fields = {}) {
  const dimensions = Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, 100]));
  return { score: 100, dimensions, findings: [], notes: [], ...fields };
}

export function gateResult(fields = {}) {
  return rubricResult({
    verdict: 'pass',
    minScore: 80,
    reasons: [],
    size: { files: 1, added: 2, removed: 1 },
    category: 'code',
    sensitivePaths: [],
    autoMergeEligible: false,
    ...fields,
  });
}

/** A solved attempt by default. Score, rank and tests follow `outcome`, and `tests` may be partial. */
export function attempt({ outcome = 'solved', tests = {}, ...fields } = {}) {
  return {
    task: 'sum',
    agent: 'alpha',
    trial: 1,
    outcome,
    rank: isRanked(outcome) ? 1 : null,
    score: SCORES[outcome],
    parts: {},
    reasons: [],
    patchFile: null,
    size: outcome === 'no-change' ? { files: 0, added: 0, removed: 0 } : { files: 1, added: 2, removed: 1 },
    tests: testEvidence({ fixed: outcome === 'solved' ? ['adds'] : [], ...tests }),
    verify: 'not-run',
    lint: 'not-run',
    seconds: 10,
    exitCode: 0,
    timedOut: false,
    cost: { usd: null, source: 'unknown' },
    ...fields,
  };
}

export function taskSummary(fields = {}) {
  return {
    name: 'sum',
    mode: 'file',
    startCommit: 'a'.repeat(40),
    promptSha256: 'b'.repeat(64),
    commands: { test: 'node --test' },
    weights: { tests: 35, verify: 25, rubric: 20, lint: 8, exit: 4, time: 4, lines: 4 },
    targets: ['adds'],
    ...fields,
  };
}

/** A bare record. Each one starts a minute after the one built before it, unless `startedAt` is given. */
export function record(fields = {}) {
  built += 1;
  const startedAt = fields.startedAt ?? new Date(FIRST_START + built * 60_000).toISOString();
  const id = `${startedAt.replace(/[-:.]/g, '')}-${String(built).padStart(6, '0')}`;
  return { schemaVersion: 1, id, kind: 'gate', startedAt, seconds: 12, version: '1.0.0', notes: [], ...fields };
}

export function gateRecord(gate = {}, fields = {}) {
  return record({ gate: gateResult(gate), ...fields });
}

/** A race of partial attempts, with ranks, tasks, setups and the winner worked out. `fields` may change the kind. */
export function raceRecord(entries = [{}], fields = {}) {
  const attempts = entries.map(attempt);
  const order = (left, right) =>
    OUTCOMES.indexOf(left.outcome) - OUTCOMES.indexOf(right.outcome) || right.score - left.score;
  const ranked = attempts.filter(({ outcome }) => isRanked(outcome)).sort(order);
  const places = new Map();
  for (const entry of ranked) {
    entry.rank = (places.get(entry.task) ?? 0) + 1;
    places.set(entry.task, entry.rank);
  }
  const isAgent = ({ agent }) => agent !== PULL_REQUEST_ENTRY;
  return record({
    kind: 'race',
    sandbox: { kind: 'none', note: 'No sandbox.' },
    tasks: [...new Set(attempts.map(({ task }) => task))].map((name) => taskSummary({ name })),
    setups: [...new Set(attempts.filter(isAgent).map(({ agent }) => agent))].map((name) => ({ name, cli: 'command' })),
    attempts,
    winner: ranked.filter(isAgent).find(({ outcome }) => ['solved', 'passed'].includes(outcome))?.agent ?? null,
    ...fields,
  });
}

/** Saves a record through the real store, with `files` as a map of path to content. `store` is a PATCHRACE_HOME. */
export async function saveRun(runRecord, { store = scratchFolder('store'), files = {}, key = undefined } = {}) {
  const context = { cwd: store, env: { PATCHRACE_HOME: store, PATCHRACE_SIGNING_KEY: key } };
  const folder = await openRunFolder(context, { id: runRecord.id, save: true });
  for (const [path, content] of Object.entries(files)) await folder.write(path, content);
  return folder.finish(runRecord);
}
