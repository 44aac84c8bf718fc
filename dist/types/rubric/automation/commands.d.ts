import type { ChangedFile } from '../change/changed-file.ts';
import type { Hit } from '../rule.ts';
export declare function isCiFile(path: string): boolean;
export declare function isProjectsOwn({ path }: ChangedFile): boolean;
/** What a line of a workflow, a package script or a makefile gives to the shell. Empty for a setting. */
export declare function commandOf(text: string): string;
export declare function runsTests(text: string): boolean;
export declare function runsLinter(text: string): boolean;
/** Checks whose failure is now ignored, and test commands that now run fewer tests. */
export declare function bluntedCommands(file: ChangedFile): Hit[];
