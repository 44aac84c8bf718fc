import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type Diagnosis } from '../support/diagnosis.ts';
export type DoctorOptions = JobContext & {
    /** A function, so that settings which cannot be read are one finding among the others. */
    loadSettings?: () => Promise<{
        settings: Settings;
        notes: string[];
    }>;
    /** Also runs setup, the tests and lint on HEAD. */
    run?: boolean;
};
/** Names each missing tool, key or permission with its remedy. Spends nothing, and runs the project's code only if asked to. */
export declare function doctor(options: DoctorOptions): Promise<Diagnosis>;
