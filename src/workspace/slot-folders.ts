import type { Environment } from '../support/context.ts';
import { removeLargeFolder } from './system-tools.ts';

/** The folders of worktrees, which take long to fill and to remove, so that both happen beside other work. */
export class SlotFolders {
  readonly #env: Environment;
  readonly #folders = new Map<string, { filled: Promise<unknown>; removed?: Promise<void> }>();

  constructor(env: Environment) {
    this.#env = env;
  }

  /** Notes that a folder is being filled, and gives the same promise back. Nobody has to wait for it. */
  track<Result>(path: string, filling: Promise<Result>): Promise<Result> {
    this.#folders.set(path, { filled: filling.catch(() => undefined) });
    return filling;
  }

  /** Removes the folders at or under a path, each once it is filled. What will not go is left to the parent's removal. */
  async discard(root: string): Promise<void> {
    const removals = [...this.#folders]
      .filter(([path]) => `${path}/`.startsWith(`${root}/`))
      .map(([path, folder]) => (folder.removed ??= folder.filled.then(() => removeLargeFolder(path, this.#env))));
    await Promise.allSettled(removals);
  }
}
