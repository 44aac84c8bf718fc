import type { Problem } from '../support/errors.ts';
import { type TaskPreview } from '../task/preview.ts';
import type { RaceOptions } from './race.ts';
export interface RacePlan {
    task: TaskPreview;
    agents: {
        name: string;
        problem?: Problem;
    }[];
    runs: number;
    parallel: boolean;
    maxCostUsd?: number;
    sandbox: string;
    /** Runs of the whole suite, if its tests can be selected and behave alone as they do together. */
    testRuns?: {
        beforeAgents: {
            least: number;
            most: number;
        };
        forEachPatch: number;
        patches: number;
    };
    timeLimitSeconds?: number;
}
/** What a race would do. Runs no agent, setup or test. */
export declare function planRace(options: RaceOptions): Promise<RacePlan>;
