// The jobs of a repository's workflows, as the scripts that each would run for a pull request on Linux.
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { isRecord } from '../../support/json.ts';
import { keysOf, stringsOf, valueAt } from '../detect/manifest.ts';
import { fill, holds, needsSecret, textOf, WORKSPACE, type Scope } from './expressions.ts';
import type { Files } from './files.ts';
import { expandMatrix } from './matrix.ts';
import type { Script } from './steps.ts';

export interface Job {
  file: string;
  id: string;
  /** Whether pull requests start it, and not only pushes. */
  isForPullRequests: boolean;
  /** One for each combination of its matrix. */
  variants: Variant[];
}

export interface Variant {
  scripts: Script[];
  /** The actions that it uses, with their inputs. Jobs that agree in these have the same toolchain. */
  actions: string[];
}

interface Frame extends Scope {
  env: Record<string, string>;
  /** Variables that are set from secrets, or from what only a real run knows. */
  unknown: Map<string, string>;
  /** `defaults.run`. */
  defaults: Record<string, unknown>;
  /** The `path:` of the checkout. */
  top: string;
  depth: number;
}

const FOLDER = '.github/workflows';
export const COPILOT_SETUP = /\/copilot-setup-steps\.ya?ml$/;
const DEEPEST = 3;
const NEEDS_SECRET = 'needs a secret';
const NEEDS_RUN = 'needs a value from a real run';
const SETS_VARIABLE = /^\s*echo\s+["']?(\w+)=([^$`"'\n]*)["']?\s*>>\s*"?\$\{?GITHUB_ENV\}?"?\s*$/gm;

export async function readJobs(tree: Files, changed: readonly string[]): Promise<Job[]> {
  const entries = (await tree.list([FOLDER])).get(FOLDER) ?? [];
  const jobs: Job[] = [];
  for (const file of entries.map(({ path }) => path).filter((path) => /\.ya?ml$/.test(path))) {
    const workflow = (await tree.parsed([file]))?.value;
    const on = valueAt(workflow, 'on');
    const events = isRecord(on) ? keysOf(on) : stringsOf(on);
    const isForPullRequests = events.some((event) => /^(pull_request(_target)?|merge_group)$/.test(event));
    const isForPushes =
      events.includes('push') && !keysOf(valueAt(on, 'push')).some((key) => /^(tags|branches)$/.test(key));
    const isStarted = (isForPullRequests || isForPushes) && concerns(valueAt(on, 'pull_request', 'paths'), changed);
    if (!isStarted && !COPILOT_SETUP.test(file)) continue;
    for (const job of await jobsOf(tree, workflow, {}, 0)) jobs.push({ ...job, file, isForPullRequests });
  }
  return jobs;
}

function concerns(filter: unknown, changed: readonly string[]): boolean {
  // GitHub's `**.js` is `**/*.js` elsewhere.
  const globs = stringsOf(filter)
    .filter((glob) => /^[^!]/.test(glob))
    .map((glob) => glob.replace(/\*\*(?=[^/])/g, '**/*'));
  const matches = globs.length === 0 ? undefined : picomatch(globs, { dot: true });
  return matches === undefined || changed.length === 0 || changed.some((path) => matches(path));
}

async function jobsOf(
  tree: Files,
  workflow: unknown,
  inputs: unknown,
  depth: number,
): Promise<Pick<Job, 'id' | 'variants'>[]> {
  const jobs: Pick<Job, 'id' | 'variants'>[] = [];
  for (const id of keysOf(valueAt(workflow, 'jobs'))) {
    const job = valueAt(workflow, 'jobs', id);
    // A job that names an environment deploys to it.
    if (valueAt(job, 'environment') !== undefined || isOffForPullRequests(valueAt(job, 'if'))) continue;
    const scopes = expandMatrix(valueAt(job, 'strategy', 'matrix')).map((matrix) => ({ matrix, inputs }));
    if (valueAt(job, 'uses') !== undefined) {
      const called = depth < DEEPEST ? await readLocal(tree, valueAt(job, 'uses'), ['']) : undefined;
      const calls = [];
      for (const scope of scopes) {
        const given = inputsFor(valueAt(called, 'on', 'workflow_call', 'inputs'), valueAt(job, 'with'), scope);
        calls.push(...(await jobsOf(tree, called, given, depth + 1)));
      }
      for (const inner of new Set(calls.map((call) => call.id))) {
        jobs.push({
          id: `${id} / ${inner}`,
          variants: calls.flatMap((call) => (call.id === inner ? call.variants : [])),
        });
      }
      continue;
    }
    const variants: Variant[] = [];
    for (const scope of scopes.filter((each) => isOnLinux(job, each))) {
      const defaults = [workflow, job].map((holder) => valueAt(holder, 'defaults', 'run')).filter(isRecord);
      const blank: Frame = {
        ...scope,
        env: {},
        unknown: new Map(),
        defaults: { ...defaults[0], ...defaults[1] },
        top: '',
        depth,
      };
      const frame = withVariables(withVariables(blank, valueAt(workflow, 'env')), valueAt(job, 'env'));
      variants.push(await readSteps(tree, valueAt(job, 'steps'), frame));
    }
    jobs.push({ id, variants });
  }
  return jobs;
}

/** Most conditions on a job ask about other jobs or the author, and hold for an ordinary pull request. */
function isOffForPullRequests(condition: unknown): boolean {
  return !/needs\.|inputs\.|vars\.|github\.(?!(event_name|ref)\b)/.test(textOf(condition)) && !holds(condition, {});
}

function isOnLinux(job: unknown, scope: Scope): boolean {
  return !stringsOf(valueAt(job, 'runs-on')).some((label) => /windows|macos/i.test(fill(label, scope) ?? ''));
}

async function readLocal(tree: Files, uses: unknown, names: string[]): Promise<unknown> {
  if (!textOf(uses).startsWith('./')) return undefined;
  return (await tree.parsed(names.map((name) => posix.join(textOf(uses), name))))?.value;
}

function inputsFor(declared: unknown, given: unknown, scope: Scope): Record<string, unknown> {
  return Object.fromEntries(
    keysOf(declared).map((name) => {
      const value = valueAt(given, name) ?? valueAt(declared, name, 'default');
      return [name, typeof value === 'string' && !needsSecret(value) ? fill(value, scope) : value];
    }),
  );
}

function withVariables(frame: Frame, variables: unknown): Frame {
  const env = { ...frame.env };
  const unknown = new Map(frame.unknown);
  for (const name of keysOf(variables).filter((key) => /^[A-Za-z_]\w*$/.test(key))) {
    const value = fill(valueAt(variables, name), frame);
    if (value === undefined || needsSecret(value)) {
      unknown.set(name, needsSecret(value ?? valueAt(variables, name)) ? NEEDS_SECRET : NEEDS_RUN);
    } else env[name] = value;
  }
  return { ...frame, env, unknown };
}

/** Changes `frame` as the steps would change the job. */
async function readSteps(tree: Files, steps: unknown, frame: Frame): Promise<Variant> {
  const variant: Variant = { scripts: [], actions: [] };
  for (const step of Array.isArray(steps) ? steps.filter(isRecord) : []) {
    const own = withVariables(frame, step.env);
    if (!holds(step.if, own)) continue;
    if (step.uses === undefined) {
      const script = toScript(step, own);
      for (const [, name = '', value = ''] of script.text.matchAll(SETS_VARIABLE)) {
        if (!/^\s*(if|case)\b/m.test(script.text)) frame.env[name] = value;
      }
      variant.scripts.push(script);
      continue;
    }
    const given = keysOf(step.with).map((name) => `${name}=${fill(valueAt(step.with, name), own) ?? ''}`);
    if (!/checkout|cache|artifact|cov/.test(textOf(step.uses)))
      variant.actions.push([textOf(step.uses), ...given].join(' '));
    if (textOf(step.uses).startsWith('actions/checkout@') && valueAt(step.with, 'repository') === undefined) {
      frame.top = fill(valueAt(step.with, 'path'), own) ?? textOf(valueAt(step.with, 'path'));
    }
    const action = frame.depth < DEEPEST ? await readLocal(tree, step.uses, ['action.yml', 'action.yaml']) : undefined;
    const inputs = inputsFor(valueAt(action, 'inputs'), step.with, own);
    const inner = await readSteps(tree, valueAt(action, 'runs', 'steps'), {
      ...own,
      inputs,
      defaults: {},
      depth: frame.depth + 1,
    });
    variant.scripts.push(...inner.scripts);
    variant.actions.push(...inner.actions);
  }
  return variant;
}

function toScript(step: Record<string, unknown>, frame: Frame): Script {
  const setting = (key: string): string => {
    const value = step[key] ?? frame.defaults[key];
    return fill(value, frame) ?? textOf(value);
  };
  const fromTop = (path: string): string => posix.join('/top', path.replace(WORKSPACE, '.'));
  const folder = posix.relative(fromTop(frame.top), fromTop(setting('working-directory')));
  const text = fill(step.run, frame);
  const written = text ?? textOf(step.run);

  const lacking = [...frame.unknown].find(
    ([name, why]) =>
      (why === NEEDS_SECRET && keysOf(step.env).includes(name)) ||
      new RegExp(String.raw`(\$\{?|env\.)${name}\b`).test(textOf(step.run)),
  );
  let flaw = needsSecret(written) ? NEEDS_SECRET : lacking?.[1];
  if (text === undefined || /\$\{?(RUNNER_|GITHUB_ACTION_PATH)/.test(written)) flaw ??= NEEDS_RUN;
  if (!/^((ba)?sh\b|$)/.test(setting('shell'))) flaw ??= 'is not for a POSIX shell';
  if (folder.startsWith('..') || folder.includes('${{')) flaw ??= 'runs outside the checkout';
  return { text: written, folder, env: frame.env, flaw, mayFail: holds(step['continue-on-error'] ?? false, frame) };
}
