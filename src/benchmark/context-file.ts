import { readFile, realpath } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { findRepository } from '../git/repository.ts';
import type { Entrant } from '../race/roster.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';

export interface ContextFile {
  /** Where it goes in the worktree. */
  path: string;
  content: string;
}

interface Pair {
  agent: string;
  baseline: string;
  treatment: string;
}

/** A file inside the repository keeps its place in the tree. Any other goes at the top. */
export async function readContextFile(context: JobContext, given: string): Promise<ContextFile> {
  const file = resolve(context.cwd, given);
  const content = await readFile(file, 'utf8').catch(() => undefined);
  if (!content?.trim()) {
    throw new PatchraceError(
      `The context file ${given} ${content === undefined ? 'cannot be read' : 'is empty'}.`,
      'Name the file whose effect is to be measured.',
    );
  }
  const repository = await findRepository(context);
  const inTree = repository && relative(repository.directory, join(await realpath(dirname(file)), basename(file)));
  return { path: inTree && !inTree.startsWith('..') ? inTree : basename(file), content };
}

/** Two setups for each agent, side by side so that their trials interleave: one lacks the file, and one loads it. */
export function splitByContext(
  roster: Entrant[],
  { path, content }: ContextFile,
): { entrants: Entrant[]; pairs: Pair[] } {
  const pairs: Pair[] = [];
  const entrants = roster.flatMap(({ setup, check }) => {
    const variant = (name: string, text: string | null): Entrant => ({
      check,
      setup: { ...setup, name, contextFiles: { ...setup.contextFiles, [path]: text } },
    });
    const pair = {
      agent: setup.name,
      baseline: `${setup.name} without ${path}`,
      treatment: `${setup.name} with ${path}`,
    };
    pairs.push(pair);
    return [variant(pair.baseline, null), variant(pair.treatment, content)];
  });
  return { entrants, pairs };
}
