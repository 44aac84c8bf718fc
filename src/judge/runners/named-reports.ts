import { existsSync } from 'node:fs';
import { lstat, readdir, realpath } from 'node:fs/promises';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { PatchraceError } from '../../support/errors.ts';
import { withoutFillers } from './junit-titles.ts';
import { junit } from './junit.ts';
import { LIMIT_MEGABYTES, reportReader, unreadableReport } from './report-file.ts';
import { tap } from './tap.ts';
import { trx } from './trx.ts';
import type { FileReport, RawCase, ReportFormat, TestRunRequest } from './types.ts';

const FORMATS: readonly ReportFormat[] = [trx, junit, tap];
const NEVER_ENTERED = new Set(['.git', 'node_modules', '.venv']);
const PROBLEMS = {
  none: 'matches no file that the tests wrote. Have the test command write its report there, or correct the pattern.',
  empty: (path: string) => `matches ${path}, which is empty. See in the output why the runner did not fill it.`,
  unknown: (path: string) => `matches ${path}, which is not JUnit XML, TAP or TRX. Have the runner write one of those.`,
  cutShort: (path: string) =>
    `matches ${path}, which stops before the run's end. See in the output why the runner did not finish.`,
  tooLarge: (path: string) =>
    `matches ${path}, which cannot be opened or takes the reports past ${LIMIT_MEGABYTES} MB. Narrow the pattern, or keep the tests' output out of the report.`,
};

interface NamedReports {
  reports: FileReport[];
  /** A sentence for the user, when not all could be read. */
  problem?: string;
}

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
  const folder = (isGlob ? base : posix.dirname(pattern)).replace(/\\(.)/g, '$1');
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

/** Where `test_report` may point: from the working directory, and from the top of the tree. */
function patternsFor(glob: string, workingDirectory: string): string[] {
  const escaped = workingDirectory.replace(/[()[\]{}*?!]/g, String.raw`\$&`);
  const patterns = isAbsolute(glob) ? [] : [posix.join(escaped, glob), posix.normalize(glob)];
  const inside = [...new Set(patterns)].filter((pattern) => !pattern.startsWith('../'));
  if (inside.length > 0) return inside;
  throw new PatchraceError(
    `test_report (${glob}) points outside the repository.`,
    'Have the test command write its report inside it, and give a relative path such as reports/*.xml.',
  );
}

/** A report's paths start where its runner ran: in the working directory, or else in a folder above the report. */
function placer(root: string, workingDirectory: string, report: string): (test: RawCase) => RawCase {
  const parts = report.split('/');
  const starts = [workingDirectory, ...parts.map((_, index) => parts.slice(0, -1 - index).join('/'))];
  return (test) => {
    const { file } = test;
    if (file === undefined || isAbsolute(file) || file.startsWith('file:')) return test;
    const start = starts.find((folder) => existsSync(join(root, folder, file))) ?? workingDirectory;
    return { ...test, file: posix.join(start, file) };
  };
}

async function readFiles(root: string, workingDirectory: string, stamps: [string, string][]): Promise<NamedReports> {
  const read = reportReader();
  const reports: FileReport[] = [];
  const others: { path: string; isEmpty: boolean }[] = [];
  const extensions = new Set<string>();
  let problem: string | undefined;
  for (const [path, stamp] of stamps) {
    const text = await read(join(root, path));
    const format = FORMATS.find(({ recognises }) => recognises(text ?? ''));
    const writtenAt = BigInt(stamp.split(',')[1] ?? 0);
    if (text === undefined) {
      reports.push({ ...unreadableReport(), writtenAt });
      problem ??= PROBLEMS.tooLarge(path);
    } else if (format) {
      const { cases, complete } = format.parse(text);
      const titled = format === junit ? cases.map(withoutFillers) : cases;
      const placed = titled.map(placer(root, workingDirectory, path));
      reports.push({ runner: format.name, replaced: [], writtenAt, cases: placed, complete });
      extensions.add(posix.extname(path));
      if (!complete) problem ??= PROBLEMS.cutShort(path);
    } else others.push({ path, isEmpty: text.trim() === '' });
  }
  // A wide pattern also matches logs and summaries, which do no harm beside a report.
  const unread = others.find(
    ({ path, isEmpty }) => reports.length === 0 || (isEmpty && extensions.has(posix.extname(path))),
  );
  if (unread) problem ??= (unread.isEmpty ? PROBLEMS.empty : PROBLEMS.unknown)(unread.path);
  if (unread && reports[0]) reports[0].complete = false;
  return { reports, problem: stamps.length === 0 ? PROBLEMS.none : problem };
}

/** Notes the files that `test_report` matches now. The function it resolves to reads only those written since. */
export async function watchNamedReports({
  directory,
  reportGlob,
  workingDirectory = '',
}: TestRunRequest): Promise<() => Promise<NamedReports>> {
  if (reportGlob === undefined) return () => Promise.resolve({ reports: [] });
  const patterns = patternsFor(reportGlob, workingDirectory);
  const root = await realpath(directory);
  const look = async (): Promise<Map<string, string>> =>
    new Map(
      (await Promise.all(patterns.map((pattern) => stampedMatches(root, pattern)))).flatMap((found) => [...found]),
    );
  const before = await look();

  return async () => {
    const written = [...(await look())].filter(([path, stamp]) => before.get(path) !== stamp);
    const { reports, problem } = await readFiles(root, workingDirectory, written);
    return { reports, problem: problem && `test_report (${reportGlob}) ${problem}` };
  };
}
