import type { JobContext } from '../support/context.ts';
import { readChange } from './change.ts';
import { openRepository, LOCATION_FLAGS } from './repository.ts';
import { runGit, type Repository } from './run.ts';

/** Names that cannot be taken for an option, a range or a search. */
const PLAIN_NAME = /^\w(?!.*\.\.)[\w./~^@+-]*$/;
const ANSWER = /^([\da-f]+)\n[\da-f]+\n\^([\da-f]+)\n(?:\^[\da-f]+\n)*(?:.+\n)?(.+)\n$/;

interface Range {
  base: string;
  head: string;
}

/** The merge base of two refs and the second's commit. It takes one process where `readChange` takes four. */
export async function resolveRange(repository: Repository, baseName: string, headName: string): Promise<Range> {
  // The long way also tells what is wrong, if anything is.
  const { base, head } =
    (await askAtOnce(repository, baseName, headName)) ?? (await readChange(repository, baseName, headName));
  return { base, head };
}

/** `openRepository` and `resolveRange` in one process. */
export async function openRange(
  context: JobContext,
  baseName: string,
  headName: string,
): Promise<{ repository: Repository; range: Range }> {
  const { cwd, env, signal } = context;
  const here = { directory: cwd, env, signal };
  const answer = await askAtOnce(here, baseName, headName);
  const repository = answer ? { ...here, directory: answer.directory } : await openRepository(context);
  const { base, head } = answer ?? (await readChange(here, baseName, headName));
  return { repository, range: { base, head } };
}

async function askAtOnce(
  repository: Repository,
  baseName: string,
  headName: string,
): Promise<(Range & { directory: string }) | undefined> {
  if (!PLAIN_NAME.test(baseName) || !PLAIN_NAME.test(headName)) return undefined;
  const args = ['rev-parse', `${baseName}^{commit}...${headName}^{commit}`, ...LOCATION_FLAGS];
  const { stdout } = await runGit(repository, args, { allowExit: [128] });
  const [, head, base, directory] = ANSWER.exec(stdout.toString()) ?? [];
  return head === undefined || base === undefined || directory === undefined ? undefined : { base, head, directory };
}
