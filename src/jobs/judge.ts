import { judgePatch } from '../judge/judge-patch.ts';
import type { Judgement } from '../judge/verdict/judgement.ts';
import type { JobContext } from '../support/context.ts';
import { PatchraceError } from '../support/errors.ts';
import { listSome } from '../support/text.ts';
import { prepareTask } from '../task/prepare.ts';
import { resolveTask, type SettingsLayers, type TaskSource } from '../task/spec.ts';
import { withArena } from '../workspace/arena.ts';
import { applyToTree } from '../workspace/object-store.ts';
import { onStart } from '../workspace/start.ts';

export interface JudgeOptions extends JobContext, SettingsLayers {
  source: TaskSource;
  /** A patch against the task's start commit, as `git apply` takes it. */
  patch: Uint8Array | string;
}

/** Judges a patch from anywhere as a race would judge an agent's. Starts no agent and saves nothing. */
export async function judge(options: JudgeOptions): Promise<Judgement> {
  const { patch } = options;
  const spec = await resolveTask(options, options.source, options);
  return withArena(options, spec, async (arena) => {
    const { baseline, summary } = await prepareTask(arena, spec);
    const { store, start } = baseline.tester.workspace;
    const tree = patch.length === 0 ? start.branch.tree : await applyToTree(store, start.branch.tree, patch);
    if (tree === undefined) {
      throw new PatchraceError(
        `The patch does not apply to ${summary.startCommit}.`,
        'Make it with git diff --binary against that commit.',
      );
    }
    const merged = await onStart(store, start, tree);
    const judgement = await judgePatch(baseline, merged.tree, { bugsOnly: summary.mode === 'fix' });
    if (merged.conflicts.length === 0) return judgement;
    const conflict = `It conflicts with the base in ${listSome(merged.conflicts)}, where its own version was tested.`;
    return { ...judgement, reasons: [...judgement.reasons, conflict] };
  });
}
