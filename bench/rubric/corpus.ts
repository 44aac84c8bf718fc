import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileDiff, TreeReader } from '../../src/git/diff-types.ts';
import { readDiff } from '../../src/git/diff.ts';
import { gitFields } from '../../src/git/run.ts';
import type { Clone } from './clone.ts';

export interface Row {
  language: string;
  repo: string;
  base: string;
  head: string;
}

/** An accepted change, ready to be judged or spoiled. */
export interface Sample {
  row: Row;
  files: FileDiff[];
  base: TreeReader;
  head: TreeReader;
  /** Every file at the head. */
  paths: () => Promise<string[]>;
}

export function readCorpus(path: string): Row[] {
  const [, ...lines] = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line) => {
    const [language = '', repo = '', base = '', head = ''] = line.split('\t');
    return { language, repo, base, head };
  });
}

export function findClone(clones: string, repo: string): string {
  const names = [repo.replace('/', '+'), repo, repo.replace(/.*\//, '')];
  const directory = names.map((name) => join(clones, name)).find((path) => existsSync(path));
  if (directory === undefined) throw new Error(`Clone ${repo} into ${join(clones, repo.replace('/', '+'))}.`);
  return directory;
}

export async function openSample(clone: Clone, row: Row): Promise<Sample> {
  const { repository } = clone;
  let paths: Promise<string[]> | undefined;
  return {
    row,
    files: await readDiff(repository, row.base, row.head),
    base: clone.reader(row.base),
    head: clone.reader(row.head),
    paths: () => (paths ??= gitFields(repository, ['ls-tree', '-rz', '--name-only', row.head])),
  };
}
