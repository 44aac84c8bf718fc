import type { Repository } from '../git/run.ts';
import { openOverlay, type Overlay } from '../git/working-tree-overlay.ts';
import { createScratch, removeFolder } from '../process/scratch.ts';

/** Lets `work` make trees out of the user's repository without writing to it. They last until it is done. */
export async function withOverlay<Result>(
  repository: Repository,
  work: (overlay: Overlay) => Promise<Result>,
): Promise<Result> {
  const folder = await createScratch(repository.env);
  try {
    return await work(await openOverlay(repository, folder));
  } finally {
    await removeFolder(folder);
  }
}
