import { openRepository } from '../git/repository.ts';
import { git, gitFields, runGit } from '../git/run.ts';
import type { Attempt, SavedRun } from '../record/schema.ts';
import { standings, winningAttempt } from '../record/standings.ts';
import { readRunFile } from '../record/store.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { listSome } from '../support/text.ts';

export interface ApplyOptions extends JobContext {
  run: SavedRun;
  /** Takes this entry's patch instead of the winner's. */
  agent?: string;
  /** Only checks that the patch would apply. */
  dryRun?: boolean;
}

/** Puts a race's patch in the working tree, uncommitted: all of it, or nothing. */
export async function applyPatch(options: ApplyOptions): Promise<{ attempt: Attempt; paths: string[] }> {
  const attempt = chooseAttempt(options);
  if (attempt.patchFile === null || attempt.size.files === 0) {
    throw new PatchraceError(`${attempt.agent} left no patch.`, 'Choose another entry with --agent.');
  }
  const input = await readRunFile(options.run, attempt.patchFile);
  const repository = await openRepository(options);
  const apply = ['apply', '--whitespace=nowarn'];
  const paths = (await gitFields(repository, [...apply, '--numstat', '-z'], { input })).map((row) =>
    row.replace(/^\S+\t\S+\t/, ''),
  );

  const status = ['status', '--porcelain', '-z', '--no-renames', '--', ...paths.map((path) => `:(literal)${path}`)];
  const edited = (await gitFields(repository, status)).map((row) => row.slice(3));
  if (edited.length > 0) {
    throw new PatchraceError(
      `The patch touches files with uncommitted changes: ${listSome(edited)}. Nothing was changed.`,
      'Commit or stash them first.',
    );
  }
  if ((await runGit(repository, [...apply, '--check'], { input, allowExit: [1, 128] })).exitCode !== 0) {
    const start = options.run.record.tasks?.find(({ name }) => name === attempt.task)?.startCommit;
    throw new PatchraceError(
      `The patch of ${attempt.agent} does not apply to this checkout. Nothing was changed.`,
      `Check out the commit that it was made for${start ? `, ${start.slice(0, 12)},` : ''} and try again.`,
    );
  }
  if (!options.dryRun) await git(repository, apply, { input });
  return { attempt, paths };
}

function chooseAttempt({ run: { record }, agent }: ApplyOptions): Attempt {
  const rows = standings(record.attempts ?? []);
  const attempt =
    agent === undefined
      ? winningAttempt(record)
      : rows.find((row) => row.agent.toLowerCase() === agent.toLowerCase())?.best;
  if (attempt !== undefined) return attempt;
  throw new PatchraceError(
    agent === undefined ? `The run ${record.id} has no winner.` : `The run ${record.id} has no entry "${agent}".`,
    `To take an entry's patch, name it with --agent: ${
      listSome(
        rows.map((row) => row.agent),
        10,
      ) || 'this run has none'
    }.`,
  );
}
