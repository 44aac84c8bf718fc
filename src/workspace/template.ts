// A template is a worktree after setup. Nothing else ever runs in it: agents and tests get copies.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Settings } from '../settings/schema.ts';
import { PatchraceError } from '../support/errors.ts';
import { headAndTail, visibleText } from '../support/text.ts';
import type { Arena } from './arena.ts';
import { DEFAULT_TEST_TIMEOUT, type SetupPlan } from './commands.ts';
import { copyInstalled, VIRTUAL_ENVIRONMENTS } from './installed.ts';
import { fillSubmodules, layTree, type TreeSource } from './lay.ts';
import { changedEntries, listEntries, type EntryChange } from './object-store.ts';
import { createPrivateRepository, slotPaths, WORKTREE_LINKS } from './private-repository.ts';
import { findSelfReferences } from './relocate.ts';
import type { SlotOrigin } from './slot.ts';
import { snapshot, untrackedPatterns } from './snapshot.ts';

export interface Template extends SlotOrigin {
  tree: string;
  /** The home that setup ran with, and filled with caches. */
  home?: string;
  pythonRoots: string[];
  /** What installed packages link to outside the tree. */
  readable: string[];
  /** Ignore patterns for the files that setup made. */
  products: string[];
  /** What setup did to tracked files. */
  edits: EntryChange[];
}

export interface TemplateRequest {
  arena: Arena;
  source: TreeSource;
  slot: string;
  commits: { start: string; base?: string };
  /** The start commit's tree, or that tree with other manifests. */
  tree: string;
  plan: SetupPlan;
  settings: Settings;
}

/** Setup failed. At the start that stops the run; after a patch changed the dependencies it is the patch's fault. */
export class SetupError extends PatchraceError {}

export async function createTemplate(request: TemplateRequest): Promise<Template> {
  const { arena, source, slot, commits, tree, plan } = request;
  const { store, checkout } = source;
  const { env } = arena.context;
  const { directory } = slotPaths(slot);

  await createPrivateRepository(store, slot, commits);
  await fillSubmodules(source, directory, await listEntries(store, commits.start));
  await layTree(source, directory, commits.start, tree);
  const copied = checkout === undefined ? undefined : await copyInstalled(checkout, plan.copy, directory, env);
  const home = plan.command === undefined ? undefined : await runSetup(request, plan.command);

  const untouched = home === undefined && plan.copy.length === 0;
  const products = untouched ? [] : await untrackedPatterns(store, directory, tree);
  return {
    slot,
    tree,
    home,
    readable: copied?.outside ?? [],
    products,
    pythonRoots: plan.pythonRoots,
    sources: new Set([...(await listEntries(store, tree)).keys()].map((path) => `tree/${path}`)),
    // Only a setup command can have written the path where we do not know of it.
    selfReferences:
      home === undefined
        ? [...WORKTREE_LINKS, ...(copied?.rewritten ?? []).map((path) => `tree/${path}`)]
        : await findSelfReferences(slot, env),
    edits:
      home === undefined ? [] : await changedEntries(store, tree, await snapshot(store, directory, tree, products)),
  };
}

/** The variables and PATH entries that make a tree's own tools and code come first. */
export function treeToolchain(
  directory: string,
  pythonRoots: string[],
): { env: Record<string, string>; pathPrefix: string[] } {
  const env: Record<string, string> = {};
  const pathPrefix = [join(directory, 'node_modules/.bin')];
  const virtual = VIRTUAL_ENVIRONMENTS.map((name) => join(directory, name)).find((path) =>
    existsSync(join(path, 'pyvenv.cfg')),
  );
  if (virtual !== undefined) {
    env.VIRTUAL_ENV = virtual;
    pathPrefix.push(join(virtual, 'bin'));
  }
  // A copy of the project that is installed on the machine would otherwise be the one that tests import.
  if (pythonRoots.length > 0) env.PYTHONPATH = pythonRoots.map((root) => join(directory, root)).join(delimiter);
  return { env, pathPrefix };
}

async function runSetup({ arena, slot, settings }: TemplateRequest, command: string): Promise<string> {
  const { isolation, context } = arena;
  const { directory, gitDirectory } = slotPaths(slot);
  const timeoutSeconds = settings.test_timeout ?? DEFAULT_TEST_TIMEOUT;
  context.onProgress?.({ type: 'step', message: `Running setup: ${command}` });
  const home = await isolation.createHome();
  const result = await isolation.run({
    command,
    cwd: directory,
    home,
    pathPrefix: [join(directory, 'node_modules/.bin'), join(directory, '.venv/bin')],
    passEnv: settings.test_env,
    writable: [gitDirectory],
    timeoutSeconds,
    signal: context.signal,
  });
  context.signal?.throwIfAborted();
  if (result.exitCode === 0 && !result.timedOut) return home;
  const how = result.timedOut ? `took more than ${timeoutSeconds} s` : `exited with ${result.exitCode ?? 'a signal'}`;
  throw new SetupError(
    `Setup failed: "${command}" ${how}.\n${headAndTail(visibleText(result.output).trim(), 3000)}\n`,
    'Set setup_command to a line that works in a fresh clone, name the variables that it needs in test_env, or raise test_timeout.',
  );
}
