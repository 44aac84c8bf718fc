import { readChange } from './change.ts';
import { runGit, type Repository } from './run.ts';

/** Names that cannot be taken for an option, a range or a search. */
const PLAIN_NAME = /^\w(?!.*\.\.)[\w./~^@+-]*$/;

/** The merge base of two refs and the second's commit. It takes one process where `readChange` takes four. */
export async function resolveRange(
  repository: Repository,
  baseName: string,
  headName: string,
): Promise<{ base: string; head: string }> {
  if (PLAIN_NAME.test(baseName) && PLAIN_NAME.test(headName)) {
    const range = `${baseName}^{commit}...${headName}^{commit}`;
    const { stdout } = await runGit(repository, ['rev-parse', range, '--'], { allowExit: [128] });
    const [, head, base] = /^([\da-f]+)\n[\da-f]+\n\^([\da-f]+)\n/.exec(stdout.toString()) ?? [];
    if (head !== undefined && base !== undefined) return { base, head };
  }
  // This also tells what is wrong, if anything is.
  const { base, head } = await readChange(repository, baseName, headName);
  return { base, head };
}
