// Scripted reviewers, and a change for them to review.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shellWord } from '../../src/support/shell.ts';
import { runCli } from '../support/bundle.ts';
import { BASE, BUGGY, source } from '../support/projects.ts';
import { pullRequest, settingsFile } from '../support/race.ts';
import { scratchFolder } from '../support/scratch.ts';

const SCRIPT = `
const { findings = [], verdicts = {}, adds = [], test } = JSON.parse(process.argv[1]);
const prompt = require('node:fs').readFileSync(0, 'utf8');
const checks = [...prompt.matchAll(/^{"id":(\\d+),.*/gm)].flatMap(([row, id]) =>
  Object.entries(verdicts)
    .filter(([words]) => row.includes(words))
    .map(([, verdict]) => ({ id: Number(id), verdict, reason: 'I read the code.', test })));
console.error(prompt);
console.log(JSON.stringify(prompt.startsWith('You are cross-checking') ? { checks, findings: adds } : { findings }));`;

/**
 * The shell line of a reviewer that reports `findings` in every lane. In a cross-check it gives `verdicts`, which map
 * words of a message to a verdict, attaches `test` to them, and reports `adds`. Its transcript holds its prompt.
 */
export function reviewer(script = {}) {
  return `node -e ${shellWord(SCRIPT)} ${shellWord(JSON.stringify(script))}`;
}

export const finding = (message, fields = {}) => ({
  path: 'src/math.js',
  line: 2,
  severity: 'error',
  message,
  ...fields,
});

/** Adds a `double` that is wrong at src/math.js:2, and no test for it. */
export function buggyChange(baseExtras = {}, changeExtras = {}) {
  return pullRequest({ ...BASE, ...baseExtras }, { 'src/math.js': source(BUGGY), ...changeExtras }, 'Add double');
}

/** Runs the bundled CLI. `saved(folder)` gives the texts in a folder of the run, by file name. */
export async function runReview(args, { agents, settings, env, command = 'review', ...options }) {
  const store = scratchFolder('store');
  const result = await runCli([command, '--config', settingsFile(agents, settings), '--format', 'json', ...args], {
    env: { PATCHRACE_HOME: store, ...env },
    ...options,
  });
  const record = result.stdout.startsWith('{') ? JSON.parse(result.stdout) : undefined;
  const saved = (folder) => {
    const directory = join(store, 'runs', record.id, folder);
    return Object.fromEntries(
      readdirSync(directory).map((name) => [name, readFileSync(join(directory, name), 'utf8')]),
    );
  };
  const { exitCode, stdout, stderr } = result;
  return { exitCode, stdout, stderr, record, review: record?.review, store, saved };
}
