import { realpath, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { CommandResult } from '../../process/types.ts';
import { assetPath } from '../../support/assets.ts';
import { mergeCases } from './cases.ts';
import { collectKeys } from './keys.ts';
import { watchNamedReports } from './named-reports.ts';
import { readProbeReports } from './probe-reports.ts';
import { PROBES } from './probes.ts';
import { withoutEarlierTries } from './retries.ts';
import { writeSelection } from './selection-file.ts';
import { writeShims } from './shims.ts';
import { findWriter, passedUpTo, readStageLog, stageCommand, toStages } from './stages.ts';
import { readToolReports } from './tool-reports.ts';
import type { FileReport, Report, Stage, TestRun, TestRunRequest } from './types.ts';
import { findWrites } from './writes.ts';

function hasFailure(reports: readonly Report[]): boolean {
  return reports.some(({ cases }) => cases.some(({ status }) => status === 'failed'));
}

/** Runs every stage of a command, with probes in its environment, and reads what each stage and each test did. */
export async function runTests(request: TestRunRequest): Promise<TestRun> {
  const { command, directory, reportDirectory: folder, reportGlob } = request;
  const probes = request.readsTests === false ? [] : PROBES;
  const roots = [directory, await realpath(directory)];
  const variables = probes.flatMap((probe) => Object.entries(probe.env?.(request.env) ?? {}));
  const readNamedReports = await watchNamedReports(request);
  // For the stand-ins that gather reports from the tree.
  await writeFile(join(folder, 'tree'), await realpath(directory));
  await writeSelection(request);
  const pathPrefix = await writeShims(probes, request);
  // A probe's failures may be left out in favour of the user's report, and must then show in the exit code.
  const staged = await stageCommand(command, { directory, folder, forgives: reportGlob === undefined });
  const { result, keys, piped } = await collectKeys(folder, () =>
    request.execute({
      command: [...probes.flatMap((probe) => probe.prelude?.(request) ?? []), staged].join('\n'),
      userText: command,
      env: { ...Object.fromEntries(variables), ...(probes.length > 0 && { PATCHRACE_REPORTS: folder }) },
      pathPrefix,
      writable: [folder],
      readable: [assetPath('probes'), process.execPath],
    }),
  );

  const log = readStageLog(piped, roots);
  const inStage = async ({ writtenAt, ...report }: FileReport): Promise<Report> => ({
    ...report,
    stage: await findWriter(log, folder, writtenAt, hasFailure([report])),
  });
  const probed = [
    ...(await readProbeReports(folder, keys, result.stderr, log.ofReport)),
    ...(await Promise.all((await readToolReports(probes, request)).map(inStage))),
  ];
  const lastTries = async (report: FileReport): Promise<FileReport> => {
    const passed = passedUpTo(log, await findWriter(log, folder, report.writtenAt, false));
    return { ...report, cases: withoutEarlierTries(report.cases, passed) };
  };
  const { reports: written, problem } = await readNamedReports();
  const named = await Promise.all(written.map(async (report) => inStage(await lastTries(report))));
  // Both may tell of the same tests under different names.
  // The user's choice wins, unless a probe saw a failure that it lacks.
  const reports = named.length > 0 && (hasFailure(named) || !hasFailure(probed)) ? named : probed;
  const isWhole = probes.length > 0 && request.selection === undefined;
  const writes = isWhole ? await findWrites(directory, folder, log) : undefined;
  const stages = toStages(log, reports, roots).map((stage) => ({ ...stage, writes: writes?.writers.has(stage.id) }));
  const firstFailure = stages.findIndex(({ ending }) => ending === 'failed');
  const later = new Set(firstFailure === -1 ? [] : stages.slice(firstFailure + 1).map(({ id }) => id));
  const marked = reports.map((report) => ({ ...report, followsFailure: later.has(report.stage ?? '') }));
  return {
    result: asWritten(result, stages, log.stages.find(({ sparedCode }) => sparedCode)?.sparedCode),
    runners: [...new Set(reports.map(({ runner }) => runner).filter(Boolean))].sort(),
    canSelect: probed.some(({ runner }) => probes.some(({ selects }) => selects?.includes(runner))),
    tests: mergeCases(marked, roots),
    stages,
    complete: !result.timedOut && !result.aborted && [...probed, ...named].every(({ complete }) => complete),
    replaced: [...new Set(probed.flatMap(({ replaced }) => replaced))].sort(),
    written: writes?.paths,
    ...(problem !== undefined && { reportProblem: problem }),
  };
}

/** The result with the exit code that the command would have had, had nothing been made to go on. */
function asWritten(result: CommandResult, stages: Stage[], sparedCode = 0): CommandResult {
  if (result.exitCode !== 0) return result;
  const failed = stages.find(({ exitCode }) => exitCode !== 0);
  return { ...result, exitCode: failed === undefined ? sparedCode : (failed.exitCode ?? 1) };
}
