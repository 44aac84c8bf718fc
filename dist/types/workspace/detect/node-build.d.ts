import type { Project } from './types.ts';
/** A package.json and the folder that holds it; `.` is the top. */
export interface Package {
    folder: string;
    manifest: unknown;
}
/** Whether a package, or a test of one, imports what only a build makes. */
export declare function importsBuiltOutput({ tree }: Project, packages: readonly Package[], files: readonly string[]): Promise<boolean>;
/** Whether running the script runs `build` too, at any depth. */
export declare function runsBuild(manifest: unknown, name: string, seen?: Set<string>): boolean;
