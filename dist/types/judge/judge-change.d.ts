import type { RunRecord } from '../record/schema.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import type { RepositoryPoint } from '../workspace/start.ts';
import { type Findings } from './verdict/change.ts';
export interface ChangeChecks extends Findings {
    sandbox: RunRecord['sandbox'];
    time?: RunRecord['time'];
}
export interface ChangeCheckOptions extends JobContext {
    point: RepositoryPoint;
    settings: Settings;
}
/** Runs the test and lint commands that the settings name on a change, and compares with its base. */
export declare function checkChange(options: ChangeCheckOptions): Promise<ChangeChecks>;
