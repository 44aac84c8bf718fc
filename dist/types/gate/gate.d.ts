import type { FileDiff } from '../git/diff-types.ts';
import type { GateResult, RunRecord } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type GateSource, type Subject } from './subject.ts';
export type GateRecord = RunRecord & {
    gate: GateResult;
};
interface JudgeOptions extends JobContext {
    /** Already merged. For a change, `readBaseSettings` gives those of its base commit. */
    settings?: Settings;
    /** Where the repository keeps its settings, if not in the default place. A change to it is sensitive. */
    settingsPath?: string;
    waiver?: GateResult['waiver'];
    notes?: string[];
}
export interface GateOptions extends JudgeOptions {
    source: GateSource;
}
/** Judges a change by the rubric, and by its tests and lint when the settings name their commands. Saves nothing. */
export declare function gate(options: GateOptions): Promise<GateRecord>;
/** The gate's second half, for a caller whose settings depend on the subject. */
export declare function judgeSubject(started: RunRecord, { sides, change, notes }: Subject, files: FileDiff[], options: JudgeOptions): Promise<GateRecord>;
export {};
