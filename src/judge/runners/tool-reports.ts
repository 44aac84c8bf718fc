import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { reportReader, unreadableReport } from './report-file.ts';
import type { FileReport, Probe, TestRunRequest } from './types.ts';

/**
 * Shell lines for a shim that set `$report` to a new, empty file for the runner to fill. One that stays empty shows a
 * runner that started and never reached its end.
 */
export function newReportFile(runner: string): string {
  const folder = `"$PATCHRACE_REPORTS/${runner}"`;
  return `mkdir -p ${folder} && report=$(mktemp ${folder}/XXXXXX)`;
}

/** Reads the report files that the runners were told to write. */
export async function readToolReports(
  probes: readonly Probe[],
  { reportDirectory, directory }: TestRunRequest,
): Promise<FileReport[]> {
  const read = reportReader();
  const found: FileReport[] = [];
  for (const { runner, parse } of probes.flatMap(({ reports }) => reports ?? [])) {
    const folder = join(reportDirectory, runner);
    if (!(await lstat(folder).catch(() => undefined))?.isDirectory()) continue;
    for (const name of await readdir(folder)) {
      const { ctimeNs: writtenAt } = await lstat(join(folder, name), { bigint: true });
      const text = await read(join(folder, name));
      const runs = text ? [await parse(text, directory)].flat() : [{}];
      found.push(...runs.map((parsed) => ({ ...unreadableReport(), runner, writtenAt, ...parsed })));
    }
  }
  return found.sort((left, right) => Number(left.writtenAt - right.writtenAt));
}
