// Jest, nyc and tsx key each transformed file by its content and their settings, which is enough as long as a transformer reads nothing else.
import { basename, extname, join } from 'node:path';
import { expandPattern } from '../../process/paths.ts';
import { walk } from '../walk.ts';
import { readPlain } from './plain-paths.ts';
import type { Cache, SeedingRun } from './types.ts';

const TRANSFORMER =
  /"([^"\s]*(?:(?:babel|swc|jest)[-/](?:plugin|preset|transform)|[-/]jest(?:er)?(?=")|[./]macro)[^"\s]*)"\s*:/g;
/** Any other may look beyond the file, as ts-jest does for types and a macro for whatever it likes. */
const READS_ONE_FILE = /^(@babel\/.*|(@swc|@types)\/jest|(babel|eslint-plugin)-jest)$/;
const SETTINGS = /(^|\/)(\.[^/]*rc[^/]*|[^/]*config[^/]*|package\.json)$|babel|transform|preprocess/i;

export function findTransformCaches(run: SeedingRun): Cache[] {
  const tsx: Cache = {
    root: 'home',
    paths: expandPattern(run.home, 'tmp/tsx-*'),
    holdsDespite: ({ isSameSetup }) => isSameSetup,
  };
  const nyc: Cache = { ...tsx, root: 'directory', paths: expandPattern(run.directory, 'node_modules/.cache/nyc') };
  return [tsx, nyc, ...findJestCache(run)];
}

/** Jest's map of files goes by their times, and its record of durations orders the tests, so both stay behind. */
function findJestCache({ home, directory, files }: SeedingRun): Cache[] {
  const paths = expandPattern(home, 'tmp/jest*/jest-transform-cache-*');
  if (paths.length === 0) return [];
  const manifests = files.filter((path) => basename(path) === 'package.json').map((path) => readPlain(directory, path));
  const transformers = manifests.flatMap((text) => [...text.matchAll(TRANSFORMER)].map(([, name = '']) => name));
  if (!transformers.every((name) => READS_ONE_FILE.test(name))) return [];

  const entries = paths.flatMap((path) => [...walk(join(home, path))]);
  const transformed = new Set(entries.map(([, { name }]) => name.replace(/_[\da-f]+(\.map)?$/, '')));
  // A file that the tests did not load may be part of a transformer of the project's own.
  const isLoaded = (path: string): boolean => transformed.has(basename(path, extname(path)).replace(/\W/g, ''));
  const holdsDespite: Cache['holdsDespite'] = ({ changes, isSameSetup }) =>
    isSameSetup &&
    changes.every(
      ({ path, before }) => !SETTINGS.test(path) && (!before || isLoaded(path) || /\.(md|snap)$/.test(path)),
    );
  return [{ root: 'home', paths, holdsDespite }];
}
