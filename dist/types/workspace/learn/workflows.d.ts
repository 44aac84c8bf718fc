import type { Files } from './files.ts';
import type { Script } from './steps.ts';
export interface Job {
    file: string;
    id: string;
    /** Whether pull requests start it, and not only pushes. */
    isForPullRequests: boolean;
    /** One for each combination of its matrix. */
    variants: Variant[];
}
export interface Variant {
    scripts: Script[];
    /** The actions that it uses, with their inputs. Jobs that agree in these have the same toolchain. */
    actions: string[];
}
export declare const COPILOT_SETUP: RegExp;
export declare function readJobs(tree: Files, changed: readonly string[]): Promise<Job[]>;
