import type { Attempt, SavedRun, TaskSummary } from '../../record/schema.ts';
import { type Content } from './markup.ts';
import type { PatchReader } from './patch.ts';
/** One task's scoreboard, and then its entries side by side. */
export declare function raceBoard(run: SavedRun, { task, attempts }: {
    task: TaskSummary | undefined;
    attempts: readonly Attempt[];
}, readPatch: PatchReader): Promise<Content>;
