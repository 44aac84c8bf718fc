// tsc compares sources with its build info by content, but trusts that what it emitted is still there and never removes any of it.
import { existsSync, utimesSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import * as z from 'zod';
import { isWithin, listFolder } from '../../process/paths.ts';
import { parentsOf } from '../../roles/names.ts';
import { parseJsonObject } from '../../support/json.ts';
import { plainStatus, readPlain } from './plain-paths.ts';
import type { Cache, Difference, SeedingRun } from './types.ts';

const SETTINGS = /(^|\/)([^/]*tsconfig[^/]*|package)\.json$/;
const NOT_EMITTED = /(^|\/)node_modules\/|\.d\.[cm]?ts$/;

const flag = z.boolean().optional();
const programSchema = z.object({
  fileNames: z.array(z.string()),
  /** Positions in `fileNames`, from 1, and ranges of them. */
  root: z.array(z.union([z.number(), z.tuple([z.number(), z.number()])])).default([]),
  affectedFilesPendingEmit: z.array(z.unknown()).default([]),
  options: z.object({
    outDir: z.string().optional(),
    rootDir: z.string().optional(),
    declarationDir: z.never().optional(),
    outFile: z.never().optional(),
    assumeChangesOnlyAffectDirectDependencies: z.literal(false).optional(),
    composite: flag,
    declaration: flag,
    declarationMap: flag,
    emitDeclarationOnly: flag,
    sourceMap: flag,
  }),
});
type Program = z.infer<typeof programSchema>;

export function findTypeScriptCaches(run: SeedingRun): Cache[] {
  if (!run.files.some((path) => /tsconfig.*\.json$/.test(path))) return [];
  return findBuildInfo(run.directory, '')
    .filter((path) => (plainStatus(run.directory, path)?.mtimeMs ?? 0) >= run.startedAt)
    .flatMap((path) => cacheOf(run.directory, path) ?? []);
}

function findBuildInfo(directory: string, folder: string): string[] {
  return listFolder(join(directory, folder)).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return path.endsWith('.tsbuildinfo') ? [path] : [];
    const isSkipped = basename(folder) === 'node_modules' ? !/^\.(tmp|cache)$/.test(entry.name) : entry.name === '.git';
    return isSkipped ? [] : findBuildInfo(directory, path);
  });
}

function cacheOf(directory: string, info: string): Cache | undefined {
  const json = parseJsonObject(readPlain(directory, info));
  const program = programSchema.safeParse(json?.program ?? json).data;
  if (program === undefined) return undefined;
  // The compiler's own libraries are named without a folder.
  const sources = program.fileNames.filter((name) => name.startsWith('.') && !NOT_EMITTED.test(name));
  const holdsDespite = ({ changes }: Difference): boolean => !changes.some(({ path }) => SETTINGS.test(path));
  const code = sources.filter((name) => !name.endsWith('.json'));
  if (program.affectedFilesPendingEmit.length >= code.length) {
    return { root: 'directory', paths: [info], holdsDespite, finish: backdate };
  }

  const emitted = emittedBy(program, sources, info);
  if (emitted === undefined) return undefined;
  const { folder, outputs } = emitted;
  const writtenAt = (path: string): number => plainStatus(directory, path)?.mtimeMs ?? NaN;
  // The build info is written last, so a later output was worked on by something else.
  if (!outputs.every((path) => writtenAt(join(folder, path)) <= writtenAt(info))) return undefined;
  const kept = new Set([...outputs, relative(folder, info)].flatMap((path) => [path, ...parentsOf(path)]));
  return {
    root: 'directory',
    paths: [folder],
    keeps: (path) => kept.has(path),
    holdsDespite: (difference) =>
      holdsDespite(difference) &&
      difference.changes.every(({ after }) => after) &&
      !existsSync(join(directory, folder)),
    finish: (copy) => backdate(join(copy, relative(folder, info))),
  };
}

/** Undefined unless only a deletion can leave an output behind, and what clears the outputs clears the build info too. */
function emittedBy(
  program: Program,
  sources: string[],
  info: string,
): { folder: string; outputs: string[] } | undefined {
  const { fileNames, root, options } = program;
  if (options.outDir === undefined || options.rootDir === undefined) return undefined;
  const folder = join(dirname(info), options.outDir, '.');
  const listed = new Set(
    root.map((ids) => [ids].flat()).flatMap((ids) => fileNames.slice(Math.min(...ids) - 1, Math.max(...ids))),
  );
  if (!isWithin(info, folder) || !sources.every((name) => listed.has(name))) return undefined;
  const top = join(dirname(info), options.rootDir);
  const outputs = sources.flatMap((name) => outputsOf(relative(top, join(dirname(info), name)), options));
  return outputs.some((path) => path.startsWith('..')) ? undefined : { folder, outputs };
}

function outputsOf(source: string, options: Program['options']): string[] {
  const [, stem, format = ''] = /^(.*)\.([cm]?)[jt]sx?$/.exec(source) ?? [];
  if (stem === undefined) return [source];
  const withMap = (path: string, hasMap = false): string[] => (hasMap ? [path, `${path}.map`] : [path]);
  return [
    ...(options.emitDeclarationOnly ? [] : withMap(`${stem}.${format}js`, options.sourceMap)),
    ...(options.declaration || options.composite ? withMap(`${stem}.d.${format}ts`, options.declarationMap) : []),
  ];
}

/** `tsc --build` trusts build info that is newer than the listed sources. With an older one it reads them all. */
function backdate(path: string): void {
  utimesSync(path, 1, 1);
}
