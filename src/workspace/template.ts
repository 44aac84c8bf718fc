// A template is a worktree after setup. Nothing else ever runs in it: agents and tests get copies.
import { existsSync } from 'node:fs';
import { appendFile } from 'node:fs/promises';
import { join } from 'node:path';
import { readFiles } from '../git/objects.ts';
import type { Repository } from '../git/run.ts';
import { createClone, pointHead, worktreeIn } from './clone.ts';
import type { SetupPlan } from './commands.ts';
import { dependencyChanges } from './dependencies.ts';
import { isDependencyFile } from './detect.ts';
import type { History } from './history.ts';
import { copyInstalled } from './installed.ts';
import { checkOut, type TreeSource } from './lay.ts';
import { copyLocalFiles } from './local-files.ts';
import { changedEntries, listEntries, withChanges, type EntryChange } from './object-store.ts';
import { findSelfReferences } from './relocate.ts';
import { affectsSetup, backdate, watchAccesses, type Accesses, type SetupInputs } from './setup-inputs.ts';
import { runSetup, type SetupContext, type SetupOrder } from './setup.ts';
import type { SlotOrigin } from './slot.ts';
import { listUntracked, snapshot, toIgnorePattern } from './snapshot.ts';
import type { Start } from './start.ts';

const INSTALLED = /(^|\/)(node_modules|vendor|\.bundle|\.yarn|\.pnp\.\w+|__pycache__|[^/]+\.egg-info|\.husky\/_)$/;
const ATTRIBUTES = /(^|\/)\.gitattributes$/;

export interface Template extends SlotOrigin {
  tree: string;
  /** The home that setup ran with, and filled with caches. */
  home?: string;
  pythonRoots: string[];
  /** The projects' folders. */
  folders: string[];
  /** What the worktree links to outside itself. */
  readable: string[];
  /** The files and folders that setup made, or that were copied from the checkout. */
  products: string[];
  /** How tracked files differ from the tree, by setup's doing or because their attributes convert them. */
  edits: EntryChange[];
  /** Undefined if no setup ran. */
  inputs?: SetupInputs;
  /** What setup added to the end of files that it did not read, which holds for any version of them. */
  appended: Map<string, Buffer>;
}

export interface TemplateRequest extends SetupContext, Pick<SetupOrder, 'downloadsFrom'> {
  source: TreeSource;
  slot: string;
  start: Start;
  history: History;
  tree: string;
  plan: SetupPlan;
  localFiles: string[];
}

export async function createTemplate(request: TemplateRequest): Promise<Template> {
  const { arena, source, slot, history, tree, plan, localFiles } = request;
  const { store, checkout } = source;
  const { env } = arena.context;
  const directory = worktreeIn(slot);
  const files = [...(await listEntries(store, tree)).keys()];

  await createClone(store, directory, history);
  await checkOut(source, directory, tree);
  const copied = checkout === undefined ? undefined : await copyInstalled(checkout, plan.copy, directory, env);
  if (checkout !== undefined) await copyLocalFiles(checkout, localFiles, directory, new Set(files));
  const brought = plan.copy.length + localFiles.length === 0 ? [] : await listUntracked(store, directory, tree);
  const ran = (plan.command ?? plan.tools) === undefined ? undefined : await watchSetup(request, files);

  const products = ran === undefined ? brought : await listUntracked(store, directory, tree);
  const mayDiffer = ran !== undefined || files.some((path) => ATTRIBUTES.test(path));
  const ignored = products.map(toIgnorePattern);
  const edits = mayDiffer ? await changedEntries(store, tree, await snapshot(store, directory, tree, { ignored })) : [];
  const appended = await findAppended(store, tree, edits, ran?.accesses);
  for (const path of appended.keys()) ran?.accesses?.written.delete(path);
  const isBuilt = (path: string): boolean =>
    !brought.includes(path) &&
    !INSTALLED.test(path) &&
    !isDependencyFile(path) &&
    !existsSync(join(directory, path, 'pyvenv.cfg'));
  return {
    slot,
    tree,
    home: ran?.home,
    readable: [history.objects, ...(copied?.outside ?? [])],
    products,
    edits,
    appended,
    inputs: ran && { accesses: ran.accesses, builds: [...products, ...edits.map(({ path }) => path)].some(isBuilt) },
    pythonRoots: plan.pythonRoots,
    folders: plan.folders,
    sources: new Set(files.map((path) => `tree/${path}`)),
    // Only a setup command can have written the path where we do not know of it.
    selfReferences:
      ran === undefined ? (copied?.rewritten ?? []).map((path) => `tree/${path}`) : await findSelfReferences(slot, env),
  };
}

/** Whether laying `tree` over a copy of the template gives what a fresh clone and setup would. */
export async function servesTree(store: Repository, { tree: own, inputs }: Template, tree: string): Promise<boolean> {
  const changes = await changedEntries(store, own, tree);
  if (changes.some((change) => ATTRIBUTES.test(change.path) || (inputs && affectsSetup(inputs, change)))) return false;
  return (
    !changes.some(({ path }) => isDependencyFile(path)) || (await dependencyChanges(store, own, tree)).length === 0
  );
}

/** Adds setup's lines again to the files that were just laid. */
export async function appendAgain({ appended }: Template, directory: string, laid: EntryChange[]): Promise<void> {
  for (const { path, after } of laid) {
    const addition = appended.get(path);
    if (addition !== undefined && after?.mode.startsWith('100')) await appendFile(join(directory, path), addition);
  }
}

async function watchSetup(request: TemplateRequest, files: string[]): Promise<{ home: string; accesses?: Accesses }> {
  const { source, start, slot, tree, history, plan, downloadsFrom } = request;
  const directory = worktreeIn(slot);
  backdate(directory, files);
  await pointHead(source.store, start, slot, tree);
  const readAccesses = watchAccesses(directory, files);
  const home = await runSetup(request, { plan, directory, readable: [history.objects], downloadsFrom });
  return { home, accesses: readAccesses() };
}

async function findAppended(
  store: Repository,
  tree: string,
  edits: EntryChange[],
  accesses?: Accesses,
): Promise<Map<string, Buffer>> {
  const unread = edits.filter(({ path, before, after }) => before && after && accesses?.read.has(path) === false);
  const paths = unread.map(({ path }) => path);
  const [before, after] = [
    await readFiles(store, tree, paths),
    await readFiles(store, await withChanges(store, tree, unread), paths),
  ];
  return new Map(
    [...before].flatMap(([path, old]) => {
      const now = after.get(path);
      return old.length > 0 && now?.subarray(0, old.length).equals(old) ? [[path, now.subarray(old.length)]] : [];
    }),
  );
}
