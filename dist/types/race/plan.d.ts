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
}
/** What a race would do. Runs no agent, setup or test. */
export declare function planRace(options: RaceOptions): Promise<RacePlan>;
