// Which tests could fare otherwise between two trees that differ in their tests. Where in doubt, it is all of them.
import { posix } from 'node:path';
import { readFiles } from '../../git/objects.ts';
import type { Repository } from '../../git/run.ts';
import { treeReader } from '../../git/tree-reader.ts';
import { isCodePath, parentsOf } from '../../roles/names.ts';
import { escapeRegExp } from '../../support/text.ts';
import { changedEntries, type EntryChange } from '../../workspace/object-store.ts';
import type { Suite } from '../results/suite.ts';
import { rolesIn, type SwapRules } from './swap-tests.ts';
import { readTestEdit } from './test-file-edit.ts';

/** Each file has a process, or a realm, of its own. For Go and Cargo that is the package or the binary. */
const ISOLATING = /^(node:test|jest|vitest|ava|tap|go test|cargo test|nextest)$/;
const SETTINGS = ['*.config.*', '*package.json'];

/** Files are named as their runner names them: for Go the package's folder, for Cargo the binary's root. */
export interface TestEdits {
  /** Files whose old tests could fare otherwise. */
  edited: string[];
  /** Files that are new, or only gain tests. */
  extended: string[];
  /** False if the tests of any other file could fare otherwise too. */
  isBounded: boolean;
}

export interface TestEditsRequest {
  store: Repository;
  rules: SwapRules;
  from: string;
  to: string;
  /** Whole runs that between them show the files of both trees. */
  suites: Suite[];
  /** The paths that differ, if the trees also differ in their source. */
  changes?: EntryChange[];
}

export async function findTestEdits(request: TestEditsRequest): Promise<TestEdits> {
  const { store, rules, from, to, suites } = request;
  const changes = request.changes ?? (await changedEntries(store, from, to));
  const paths = changes.map(({ path }) => path);
  const collected = new Set(suites.flatMap(({ run }) => run.tests.flatMap(({ file }) => file ?? [])));
  const code = paths.filter(isCodePath);
  const [roles, before, after] = await Promise.all([
    rolesIn(store, rules, paths, [from, to]),
    readFiles(store, from, code),
    readFiles(store, to, code),
  ]);

  const [edited, extended] = [new Set<string>(), new Set<string>()];
  let isBounded = true;
  for (const change of changes) {
    const { path } = change;
    const files = filesHolding(path, collected);
    const isNew = change.before === undefined;
    const isLink = change.after?.mode.startsWith('100') === false;
    const edit = isCodePath(path)
      ? readTestEdit(path, before.get(path)?.toString(), after.get(path)?.toString())
      : { onlyAdds: isNew, reachesOut: false };
    // Old tests cannot name a new helper or a new fixture, but a runner finds mocks by their place.
    const isContained =
      files.length > 0 ? !edit.reachesOut || (await isolatesFiles(request)) : isNew && !edit.reachesOut;
    if (!isContained || isLink || roles.of(path) === 'harness' || path.includes('__mocks__/')) isBounded = false;

    const keepsOldTests = edit.onlyAdds && !edit.reachesOut;
    for (const file of files) (keepsOldTests ? extended : edited).add(file);
    if (!keepsOldTests && !isNew) for (const file of await findImporters(request, path, collected)) edited.add(file);
  }
  return { edited: [...edited], extended: [...extended].filter((file) => !edited.has(file)), isBounded };
}

function filesHolding(path: string, collected: ReadonlySet<string>): string[] {
  if (collected.has(path)) return [path];
  const snapshotted = /^(.*)__snapshots__\/(.+)\.snap$/.exec(path)?.slice(1).join('');
  const owner = snapshotted ?? (path.endsWith('_test.go') ? posix.dirname(path) : undefined);
  if (owner !== undefined) return collected.has(owner) ? [owner] : [];
  // A Rust module may be part of any binary whose root lies above it.
  const folders = path.endsWith('.rs') ? parentsOf(path) : [];
  return [...collected].filter((file) => file.endsWith('.rs') && folders.includes(posix.dirname(file)));
}

async function isolatesFiles({ store, from, suites, rules }: TestEditsRequest): Promise<boolean> {
  return (
    suites.every(({ run }) => run.runners.every((runner) => ISOLATING.test(runner))) &&
    !rules.commands.some((command) => command.includes('isolat')) &&
    (await treeReader(store, from).search(['isolate:', '-isolat'], SETTINGS)).length === 0
  );
}

async function findImporters(
  { store, from }: TestEditsRequest,
  path: string,
  collected: ReadonlySet<string>,
): Promise<string[]> {
  const { name, ext } = posix.parse(path);
  const candidates = await treeReader(store, from).search([name], [`*${ext}`]);
  const imports = new RegExp(String.raw`\b(import|require\w*|from|extends|use)\b.*\b${escapeRegExp(name)}\b`);
  const texts = await readFiles(
    store,
    from,
    candidates.filter((file) => collected.has(file)),
  );
  return [...texts].filter(([, text]) => imports.test(text.toString())).map(([file]) => file);
}
