import { realpath } from 'node:fs/promises';
import { relative } from 'node:path';
import * as z from 'zod';
import { assetPath } from '../../support/assets.ts';
import { parseJsonObject } from '../../support/json.ts';
import { shellWord } from '../../support/shell.ts';
import { classFinder, type ClassFinder } from './class-files.ts';
import { toJvmCase } from './jvm-cases.ts';
import { withoutEarlierTries } from './retries.ts';
import { obstacleCase } from './tree-reports.ts';
import type { Parsed, Probe, RawCase } from './types.ts';

// Written by assets/probes/tools/patchrace.gradle.
const eventSchema = z.discriminatedUnion('event', [
  z.object({ event: z.literal('plan'), task: z.string() }),
  z.object({
    event: z.literal('test'),
    task: z.string(),
    module: z.string(),
    className: z.string(),
    name: z.string(),
    result: z.enum(['SUCCESS', 'FAILURE', 'SKIPPED']),
    message: z.string(),
  }),
  z.object({
    event: z.literal('end'),
    task: z.string(),
    kind: z.enum(['test', 'stopped', 'compile', 'other']),
    failure: z.string(),
  }),
]);
type Event = z.infer<typeof eventSchema>;

// The init script's listeners rule out the configuration cache, and must not fail a build that allows no deprecation.
const OPTIONS = ['daemon=false', 'configuration-cache=false', 'warning.mode=summary'];
const STATUSES = { SUCCESS: 'passed', FAILURE: 'failed', SKIPPED: 'skipped' } as const;
const ASSERTION = /^[\w.$]*(Assert|ComparisonFailure|MultipleFailures|NotSatisfied|\.verification\.)/;

async function toCase(event: Extract<Event, { event: 'test' }>, tree: string, find: ClassFinder): Promise<RawCase> {
  const { task, className, name, result, message } = event;
  const path = relative(tree, event.module);
  const failure = { kind: ASSERTION.test(message) ? 'assertion' : 'error', message } as const;
  const module = path.startsWith('..') ? '' : path;
  const test = await toJvmCase({ module, className, name, status: STATUSES[result], failure }, find);
  // Several tasks may run one class, as for each version of Java.
  const taskName = task.replace(/.*:/, '');
  return taskName === 'test' ? test : { ...test, titles: [taskName, ...test.titles] };
}

async function parse(text: string, directory: string): Promise<Parsed> {
  const tree = await realpath(directory);
  const find = classFinder(tree);
  const running = new Map<string, RawCase[]>();
  let cases: RawCase[] = [];
  let complete = true;
  let failsOtherwise = false;
  for (const [line] of text.matchAll(/[^\n]+/g)) {
    const event = eventSchema.safeParse(parseJsonObject(line)).data;
    if (event === undefined) complete = false;
    else if (event.event === 'plan') running.set(event.task, []);
    else if (event.event === 'test') running.get(event.task)?.push(await toCase(event, tree, find));
    else {
      const { task, kind, failure } = event;
      const own = withoutEarlierTries(running.get(task) ?? [], kind === 'test' && failure === '');
      running.delete(task);
      cases = cases.concat(own);
      if (kind === 'compile' || kind === 'stopped') cases.push(obstacleCase(task, failure));
      else if (failure !== '' && !own.some(({ status }) => status === 'failed')) failsOtherwise = true;
      if (kind === 'stopped') complete = false;
    }
  }
  return { cases: cases.concat(...running.values()), complete: complete && running.size === 0, failsOtherwise };
}

/** Gradle runs the init scripts in its home however it was started, also by a wrapper. */
export const gradleProbe: Probe = {
  selects: ['gradle'],
  shims: {},
  env: ({ GRADLE_OPTS = '' }) => ({
    GRADLE_OPTS: [GRADLE_OPTS, ...OPTIONS.map((option) => `-Dorg.gradle.${option}`)].join(' ').trim(),
  }),
  prelude: () => `export GRADLE_USER_HOME="\${GRADLE_USER_HOME:-$HOME/.gradle}"
mkdir -p "$HOME/.gradle/init.d" && cp -f ${shellWord(assetPath('probes/tools/patchrace.gradle'))} "$HOME/.gradle/init.d"`,
  reports: { runner: 'gradle', parse },
};
