// What a results branch holds: a marker, and runs/<id>/ as in a store.
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { git, gitFields, type Repository } from '../git/run.ts';
import type { SavedRun } from '../record/schema.ts';
import { BRANCH_MARKER, isTranscript, RECORD_FILE, RUNS_FOLDER, SIGNATURE_FILE } from '../record/store-layout.ts';
import { readRunFile } from '../record/store.ts';
import { PatchraceError } from '../support/errors.ts';

const FIRST_FILES = {
  [BRANCH_MARKER]: 'This branch holds the records of patchrace runs, without their transcripts.\n',
  // A clone that converted line endings would no longer match the digests.
  '.gitattributes': '* -text\n',
};

/** Writes a run's files, without transcripts, as a tree object. `staging` is a folder that does not exist yet. */
export async function writeRunTree(mirror: Repository, run: SavedRun, staging: string): Promise<string> {
  const listed = Object.keys(run.record.files ?? {}).filter((path) => !isTranscript(run.record, path));
  const signature = existsSync(join(run.directory, SIGNATURE_FILE)) ? [SIGNATURE_FILE] : [];
  for (const path of [RECORD_FILE, ...signature, ...listed]) {
    const content = await readRunFile(run, path);
    await mkdir(dirname(join(staging, path)), { recursive: true });
    await writeFile(join(staging, path), content);
  }
  const env = { GIT_WORK_TREE: staging, GIT_DIR: mirror.directory };
  await git({ ...mirror, directory: staging }, ['add', '--all', '--force'], { env });
  return git(mirror, ['write-tree']);
}

/** Refuses a commit that holds anything but results. An empty one is a fresh start. */
export async function checkHoldsResults(mirror: Repository, tip: string, branch: string): Promise<void> {
  const names = (await listTree(mirror, tip)).map(nameOf);
  if (names.length > 0 && !names.includes(BRANCH_MARKER))
    throw notForResults(branch, 'holds something other than results');
}

export function notForResults(branch: string, reason: string): PatchraceError {
  return new PatchraceError(
    `The branch "${branch}" ${reason}, and was left alone.`,
    'Name a branch for results alone, such as patchrace-results. The first run creates it.',
  );
}

/** A commit that adds the run on top of `tip`, or `tip` itself if the run is there already. It reads no blob. */
export async function commitRun(
  mirror: Repository,
  tip: string | undefined,
  run: { id: string; tree: string },
): Promise<string> {
  const root = tip === undefined ? [] : await listTree(mirror, tip);
  const hasRuns = root.some((entry) => nameOf(entry) === RUNS_FOLDER);
  const runs = tip !== undefined && hasRuns ? await listTree(mirror, `${tip}:${RUNS_FOLDER}`) : [];
  const added = folderEntry(run.id, run.tree);
  if (tip !== undefined && runs.includes(added)) return tip;
  if (runs.some((entry) => nameOf(entry) === run.id)) {
    throw new PatchraceError(`The branch already holds another run named ${run.id}.`, 'A record is never replaced.');
  }

  const others = root.length === 0 ? await firstEntries(mirror) : root.filter((entry) => nameOf(entry) !== RUNS_FOLDER);
  const tree = await makeTree(mirror, [...others, folderEntry(RUNS_FOLDER, await makeTree(mirror, [...runs, added]))]);
  const parent = tip === undefined ? [] : ['-p', tip];
  return git(mirror, ['commit-tree', ...parent, '-m', `Add run ${run.id}\n\n[skip ci]`, tree]);
}

function firstEntries(mirror: Repository): Promise<string[]> {
  return Promise.all(
    Object.entries(FIRST_FILES).map(
      async ([name, input]) => `100644 blob ${await git(mirror, ['hash-object', '-w', '--stdin'], { input })}\t${name}`,
    ),
  );
}

function listTree(mirror: Repository, tree: string): Promise<string[]> {
  return gitFields(mirror, ['ls-tree', '-z', tree]);
}

function makeTree(mirror: Repository, entries: string[]): Promise<string> {
  return git(mirror, ['mktree', '-z', '--missing'], { input: entries.map((entry) => `${entry}\0`).join('') });
}

function folderEntry(name: string, tree: string): string {
  return `040000 tree ${tree}\t${name}`;
}

function nameOf(entry: string): string {
  return entry.slice(entry.indexOf('\t') + 1);
}
