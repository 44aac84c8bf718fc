import type { Suite } from './suite.ts';
/** Throws if a command never started, since every patch would then look like a failure. */
export declare function assertCommandStarted(kind: 'test' | 'lint', command: string, { run }: Suite): void;
/** The tracked files that a tool's output names, by their whole path or, as compilers in a subfolder do, its end. */
export declare function pathsNamedIn(output: string, tracked: ReadonlySet<string>): string[];
