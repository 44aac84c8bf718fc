import type { Repository } from '../git/run.ts';
import type { Settings } from '../settings/schema.ts';
import type { JobContext } from '../support/context.ts';
import { type DoctorCheck } from '../support/diagnosis.ts';
interface Subject {
    repository: Repository;
    head: string;
    settings: Settings;
}
/** Runs none of the project's code. */
export declare function checkCommands({ env, cwd }: JobContext, { repository, head, settings }: Subject): Promise<DoctorCheck[]>;
/** Runs setup, the tests and lint on HEAD, as a race would before its first agent. */
export declare function runCommands(context: JobContext, { repository, head, settings }: Subject): Promise<DoctorCheck[]>;
export {};
