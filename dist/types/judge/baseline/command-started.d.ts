import type { Suite } from '../results/suite.ts';
/** Throws if a command never started, since every patch would then look like a failure. */
export declare function assertCommandStarted(kind: 'test' | 'lint', command: string, suite: Suite, source?: string): void;
/** The words with which a shell or a task runner refused to start a command. */
export declare function findComplaint(command: string, { run: { result, tests } }: Suite): string | undefined;
/** The tracked files that a tool's output names, by their whole path or, as compilers in a subfolder do, its end. */
export declare function pathsNamedIn(output: string, tracked: ReadonlySet<string>): string[];
