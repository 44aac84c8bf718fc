import type { Project } from './types.ts';
export interface Requirements {
    /** What the code and its tests need, as pip takes it. */
    needed: string[];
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
