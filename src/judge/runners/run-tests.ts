import { realpath } from 'node:fs/promises';
import { assetPath } from '../../support/assets.ts';
import { mergeCases } from './cases.ts';
import { nodeProbe } from './node.ts';
import { readProbeReports } from './probe-reports.ts';
import { pythonProbe } from './python.ts';
import { writeShims } from './shims.ts';
import type { Probe, TestRun, TestRunRequest } from './types.ts';

const PROBES: readonly Probe[] = [nodeProbe, pythonProbe];

/** Runs a test command unchanged, with probes in its environment, and reads what each test did. */
export async function runTests(request: TestRunRequest): Promise<TestRun> {
  const { command, directory, reportDirectory } = request;
  const roots = [directory, await realpath(directory)];
  const variables = PROBES.flatMap((probe) => Object.entries(probe.env?.(request.env) ?? {}));
  const result = await request.execute({
    command,
    env: { ...Object.fromEntries(variables), PATCHRACE_REPORTS: reportDirectory },
    pathPrefix: await writeShims(PROBES, request),
    writable: [reportDirectory],
    readable: [assetPath('probes'), process.execPath],
  });

  const reports = await readProbeReports(reportDirectory, result.stderr);
  return {
    result,
    runners: [...new Set(reports.map(({ runner }) => runner).filter(Boolean))].sort(),
    tests: mergeCases(reports, roots),
    complete: !result.timedOut && !result.aborted && reports.every(({ complete }) => complete),
    replaced: [...new Set(reports.flatMap(({ replaced }) => replaced))].sort(),
  };
}
