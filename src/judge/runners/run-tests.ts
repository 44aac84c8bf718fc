import { realpath } from 'node:fs/promises';
import { assetPath } from '../../support/assets.ts';
import { cargoProbe } from './cargo.ts';
import { mergeCases } from './cases.ts';
import { goProbe } from './go.ts';
import { collectKeys } from './keys.ts';
import { watchNamedReports } from './named-reports.ts';
import { nodeProbe } from './node.ts';
import { readProbeReports } from './probe-reports.ts';
import { pythonProbe } from './python.ts';
import { writeShims } from './shims.ts';
import type { Probe, Report, TestRun, TestRunRequest } from './types.ts';

const PROBES: readonly Probe[] = [nodeProbe, pythonProbe, goProbe, cargoProbe];

function hasFailure(reports: readonly Report[]): boolean {
  return reports.some(({ cases }) => cases.some(({ status }) => status === 'failed'));
}

/** Runs a test command unchanged, with probes in its environment, and reads what each test did. */
export async function runTests(request: TestRunRequest): Promise<TestRun> {
  const { command, directory, reportDirectory } = request;
  const roots = [directory, await realpath(directory)];
  const variables = PROBES.flatMap((probe) => Object.entries(probe.env?.(request.env) ?? {}));
  const readNamedReports = await watchNamedReports(directory, request.reportGlob);
  const pathPrefix = await writeShims(PROBES, request);
  const { result, keys } = await collectKeys(reportDirectory, () =>
    request.execute({
      command,
      env: { ...Object.fromEntries(variables), PATCHRACE_REPORTS: reportDirectory },
      pathPrefix,
      writable: [reportDirectory],
      readable: [assetPath('probes'), process.execPath],
    }),
  );

  const probed = await readProbeReports(reportDirectory, keys, result.stderr);
  const named = await readNamedReports();
  // Both may tell of the same tests under different names.
  // The user's choice wins, unless a probe saw a failure that it lacks.
  const reports = named.length > 0 && (hasFailure(named) || !hasFailure(probed)) ? named : probed;
  return {
    result,
    runners: [...new Set(reports.map(({ runner }) => runner).filter(Boolean))].sort(),
    tests: mergeCases(reports, roots),
    complete: !result.timedOut && !result.aborted && [...probed, ...named].every(({ complete }) => complete),
    replaced: [...new Set(probed.flatMap(({ replaced }) => replaced))].sort(),
  };
}
