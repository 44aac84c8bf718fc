import { stringify } from 'yaml';
import { listPlans } from '../../src/workspace/commands.ts';
import { createRepository } from './repository.ts';
import { cleanEnv } from './scratch.ts';

/** A workflow for pull requests with one job, `test`. A step that is a string is its `run`. */
export function workflow(steps, job = {}, top = {}) {
  return stringify({ on: 'pull_request', jobs: { test: linuxJob(steps, job) }, ...top });
}

export function linuxJob(steps, job = {}) {
  const all = steps.map((step) => (typeof step === 'string' ? { run: step } : step));
  return { 'runs-on': 'ubuntu-latest', steps: [{ uses: 'actions/checkout@v6' }, ...all], ...job };
}

export const CI = '.github/workflows/ci.yml';

/** The guesses for a commit of `files`, best first. Nothing is run. */
export async function plansFor(files, { changed = [], settings = {}, env = cleanEnv(), from } = {}) {
  const { directory, base } = createRepository(files);
  const plans = await listPlans({ store: { directory, env }, trusted: base, tree: base, changed, from, settings, env });
  return plans.map(({ setup, test, testSource, notes }) => ({
    setup: setup.command,
    tools: setup.tools,
    test,
    source: testSource,
    notes: notes.join('\n'),
  }));
}

export const firstPlan = async (...args) => (await plansFor(...args))[0];
