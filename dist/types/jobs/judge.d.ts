import type { Judgement } from '../judge/verdict/judgement.ts';
import type { JobContext } from '../support/context.ts';
import { type SettingsLayers, type TaskSource } from '../task/spec.ts';
export interface JudgeOptions extends JobContext, SettingsLayers {
    source: TaskSource;
    /** A patch against the task's start commit, as `git apply` takes it. */
    patch: Uint8Array | string;
}
/** Judges a patch from anywhere as a race would judge an agent's. Starts no agent and saves nothing. */
export declare function judge(options: JudgeOptions): Promise<Judgement>;
