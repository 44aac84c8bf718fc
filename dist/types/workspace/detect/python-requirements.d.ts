import type { Project } from './types.ts';
export interface Requirements {
    /** What the code and its tests need, as pip takes it. */
    needed: string[];
    /** Those of them that come with the project and its extra, and those that neither it nor `files` bring. */
    listed: string[];
    unlisted: string[];
    /** Whether pip can install the project itself. */
    isPackage: boolean;
    /** Where the test requirements are declared. */
    extra?: string;
    group?: {
        name: string;
        requirements: string[];
    };
    files: string[];
}
export declare function readRequirements(project: Project): Promise<Requirements>;
