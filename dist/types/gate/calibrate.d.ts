import type { GateResult } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type Suggestion } from './threshold.ts';
export declare const DEFAULT_CHANGES = 50;
export interface CalibrateOptions extends JobContext {
    /** How many changes to replay. */
    last?: number;
    /** The default branch, unless another is named. */
    branch?: string;
    settings?: Settings;
}
export interface Calibration {
    branch: string;
    minScore: number;
    /** Newest first. */
    changes: {
        commit: string;
        title: string;
        gate: GateResult;
    }[];
    /** Changes that could not be judged, such as one past a limit. */
    skipped: {
        commit: string;
        title: string;
        reason: string;
    }[];
    suggestion: Suggestion;
}
/** Replays the static gate on what a branch last accepted: each merge, squash or direct commit, against its first parent. */
export declare function calibrate(options: CalibrateOptions): Promise<Calibration>;
