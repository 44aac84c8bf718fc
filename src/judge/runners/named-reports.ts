import { lstat, readdir, realpath } from 'node:fs/promises';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { PatchraceError } from '../../support/errors.ts';
import { junit } from './junit.ts';
import { reportReader, unreadableReport } from './report-file.ts';
import { tap } from './tap.ts';
import type { FileReport, ReportFormat } from './types.ts';

const FORMATS: readonly ReportFormat[] = [junit, tap];
const NEVER_ENTERED = new Set(['.git', 'node_modules', '.venv']);

async function filesUnder(root: string, folder: string, depth: number): Promise<string[]> {
  const entries = await readdir(join(root, folder), { withFileTypes: true }).catch(() => []);
  let files = entries.filter((entry) => entry.isFile()).map(({ name }) => posix.join(folder, name));
  for (const entry of entries) {
    if (depth > 1 && entry.isDirectory() && !NEVER_ENTERED.has(entry.name)) {
      files = files.concat(await filesUnder(root, posix.join(folder, entry.name), depth - 1));
    }
  }
  return files;
}

/** The matching files, each with a stamp that changes whenever it is written. No link is followed out of the tree. */
async function stampedMatches(root: string, pattern: string): Promise<Map<string, string>> {
  const { base, glob, isGlob } = picomatch.scan(pattern);
  const folder = isGlob ? base : posix.dirname(pattern);
  const real = await realpath(join(root, folder)).catch(() => undefined);
  if (real === undefined || relative(root, real).split(sep)[0] === '..') return new Map();

  const matches = picomatch(pattern, { dot: true });
  const files = await filesUnder(root, folder, glob.includes('**') ? Infinity : glob.split('/').length);
  const stamps = new Map<string, string>();
  for (const path of files.filter((file) => matches(file)).sort()) {
    const { ino, ctimeNs, size } = await lstat(join(root, path), { bigint: true });
    stamps.set(path, [ino, ctimeNs, size].join());
  }
  return stamps;
}

/** Notes the files that `test_report` matches now. The function it resolves to reads only those written since. */
export async function watchNamedReports(directory: string, glob?: string): Promise<() => Promise<FileReport[]>> {
  if (glob === undefined) return () => Promise.resolve([]);
  const pattern = posix.normalize(glob);
  if (isAbsolute(pattern) || pattern.startsWith('../')) {
    throw new PatchraceError(
      `test_report (${glob}) points outside the repository.`,
      'Have the test command write its report inside it, and give a relative path such as reports/*.xml.',
    );
  }
  const root = await realpath(directory);
  const before = await stampedMatches(root, pattern);

  return async () => {
    const read = reportReader();
    const reports: FileReport[] = [];
    for (const [path, stamp] of await stampedMatches(root, pattern)) {
      if (before.get(path) === stamp) continue;
      const text = await read(join(root, path));
      const format = FORMATS.find(({ recognises }) => recognises(text ?? ''));
      const writtenAt = BigInt(stamp.split(',')[1] ?? 0);
      if (text === undefined) reports.push({ ...unreadableReport(), writtenAt });
      else if (format) reports.push({ runner: format.name, replaced: [], writtenAt, ...format.parse(text) });
    }
    return reports;
  };
}
