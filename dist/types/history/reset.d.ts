import type { JobContext } from '../support/context.ts';
import type { RunOutline } from './outline.ts';
export declare function readRatingsReset(context: JobContext, resultsBranch?: string): Promise<string | undefined>;
/** Makes the ratings start afresh after `records`. For a results branch, that holds on this machine alone. */
export declare function resetRatings(context: JobContext, records: readonly RunOutline[], resultsBranch?: string): Promise<string>;
