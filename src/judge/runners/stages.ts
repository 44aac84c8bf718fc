// A command is a series of stages, each of which ran or did not. assets/probes/stages/ runs them and tells of each.
import { lstat, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { assetPath } from '../../support/assets.ts';
import { shellWord } from '../../support/shell.ts';
import { oneLine, truncate } from '../../support/text.ts';
import { filesOf } from './cases.ts';
import type { Report, Stage, StageName } from './types.ts';

const SCRIPT = assetPath('probes/stages/script.cjs');
const OWN_SHELL = /script-?shell|shell-?emulator/i;
const EVENT =
  /^(?:begin (\w+) (\S+) (\w+) ([\da-f]+) (.*)|end (\w+) (\d+)|went-on (\w+) (\d+)|([\da-f]{16}) [\da-f]{32}(?: (\w+))?)$/gm;

interface Rewriter {
  toStagedScript(
    line: string,
    options: { folder: string; isPackageScript: boolean; splitsScripts: boolean; forgives: boolean },
  ): string;
}

interface LoggedStage {
  id: string;
  parent?: string;
  kind: string;
  text: string;
  folder: string;
  exitCode?: number;
  /** The exit code that a runner in it gave up after reporting a failure, so that the rest could run. */
  sparedCode?: number;
  /** As `a || true`, `a; b` and `a | b` do. */
  hidesExitCode: boolean;
}

export interface StageLog {
  /** In the order in which they began. */
  stages: LoggedStage[];
  /** The stage of each probe's report, by the report's id. */
  ofReport: Map<string, string>;
}

/** The line to run in place of `command`. With `forgives`, a runner that has reported a failure exits with 0. */
export async function stageCommand(
  command: string,
  { directory, folder, forgives }: { directory: string; folder: string; forgives: boolean },
): Promise<string> {
  const settings = await Promise.all(
    ['.npmrc', '.yarnrc', 'pnpm-workspace.yaml'].map(async (name) => {
      const path = join(directory, name);
      return (await lstat(path).catch(() => undefined))?.isFile() ? readFile(path, 'utf8') : '';
    }),
  );
  // The install scripts of dependencies are no stages of the project's.
  const shell = `#!/bin/sh
case $1:$PWD in -c:*/node_modules/* | [!-]*) exec /bin/sh "$@" ;; esac
script=$(NODE_OPTIONS= ${[process.execPath, SCRIPT, folder].map(shellWord).join(' ')} "$2") || exec /bin/sh "$@"
exec /bin/sh -c "$script"
`;
  await writeFile(join(folder, 'shell'), shell, { mode: 0o755 });
  const rewriter = createRequire(import.meta.url)(SCRIPT) as Rewriter;
  const splitsScripts = !settings.some((text) => OWN_SHELL.test(text));
  return rewriter.toStagedScript(command, { folder, isPackageScript: false, splitsScripts, forgives });
}

/** Anything in the run can write to the pipe, but nothing can be taken out of it, so the worst ending stands. */
export function readStageLog(text: string, roots: readonly string[]): StageLog {
  const stages = new Map<string, LoggedStage>();
  const ofReport = new Map<string, string>();
  for (const [
    ,
    id,
    parent,
    kind = '',
    hex = '',
    folder = '',
    ended,
    code,
    wentOn,
    spared,
    report,
    within,
  ] of text.matchAll(EVENT)) {
    const open = (): LoggedStage | undefined => [...stages.values()].findLast(({ exitCode }) => exitCode === undefined);
    const stage = stages.get(ended ?? wentOn ?? within ?? '');
    if (id !== undefined && !stages.has(id)) {
      const written = roots.reduce((line, root) => line.replaceAll(root, '.'), Buffer.from(hex, 'hex').toString());
      const inside = roots.map((root) => relative(root, folder)).find((path) => !path.startsWith('..')) ?? '';
      const hidesExitCode = kind === 'pipeline' || (kind === 'script' && /[|;]/.test(written));
      stages.set(id, { id, parent, kind, text: truncate(oneLine(written), 120), folder: inside, hidesExitCode });
    } else if (ended !== undefined && stage) stage.exitCode = stage.exitCode || Number(code);
    else if (wentOn !== undefined && stage) stage.sparedCode ??= Number(spared) || 1;
    else if (report !== undefined) ofReport.set(report, (stage ?? open())?.id ?? '');
  }
  return { stages: [...stages.values()], ofReport };
}

/** Whether all that had begun by this stage exited with 0, in a way that speaks for the runners in it. */
export function passedUpTo({ stages }: StageLog, id: string | undefined): boolean {
  const begun = stages.slice(0, stages.findIndex((stage) => stage.id === id) + 1);
  return (
    begun.length > 0 && begun.every((stage) => !hasFailed(stage)) && !begun.some(({ hidesExitCode }) => hidesExitCode)
  );
}

function hasFailed({ exitCode, sparedCode }: LoggedStage): boolean {
  return exitCode !== 0 || sparedCode !== undefined;
}

/** The stage that wrote a report file: the last one begun by then or, for a report of failures, the last that failed. */
export async function findWriter(
  { stages }: StageLog,
  folder: string,
  writtenAt: bigint,
  hasFailure: boolean,
): Promise<string | undefined> {
  const candidates = stages.filter((stage) => !hasFailure || hasFailed(stage));
  const times = await Promise.all(candidates.map(async ({ id }) => (await timeOf(folder, id, 'began')) ?? 0n));
  // The clock of a file system moves in ticks, and the next stage may begin within the same one.
  const before = candidates.findLast((_, index) => (times[index] ?? 0n) < writtenAt);
  return (before ?? candidates.find((_, index) => times[index] === writtenAt))?.id;
}

/** By the clock of the file system, in nanoseconds. */
export async function timeOf(folder: string, id: string, event: 'began' | 'ended'): Promise<bigint | undefined> {
  return (await lstat(join(folder, `${id}.${event}`), { bigint: true }).catch(() => undefined))?.ctimeNs;
}

/** The stages that did work of their own, each with what the reports say of it. */
export function toStages(
  { stages }: StageLog,
  reports: readonly Report[],
  roots: readonly string[],
): (Stage & { id: string })[] {
  const around = (id: string | undefined, before: LoggedStage[]): StageName[] => {
    const index = before.findIndex((stage) => stage.id === id);
    const found = before[index];
    return found ? [{ text: found.text, folder: found.folder }, ...around(found.parent, before.slice(0, index))] : [];
  };
  const parents = new Set(stages.map(({ parent }) => parent));
  return stages
    .filter(({ id, kind, exitCode }) => exitCode !== 0 || !(parents.has(id) || kind === 'setting'))
    .map(({ id, parent, kind, text, folder, exitCode, sparedCode }) => {
      const own = reports.filter(({ stage }) => stage === id);
      const testsFail = own.some(({ cases }) => cases.some(({ status }) => status === 'failed'));
      const isExplained = testsFail && sparedCode === undefined && !own.some(({ failsOtherwise }) => failsOtherwise);
      return {
        id,
        text,
        folder,
        exitCode: exitCode ?? null,
        ending: exitCode !== 0 && !isExplained ? 'failed' : testsFail ? 'tests-failed' : 'passed',
        hasTests: own.length > 0,
        mayHideMore: exitCode !== 0 && kind !== 'plain' && kind !== 'pipeline',
        files: filesOf(own, roots),
        within: around(parent, stages),
      };
    });
}
