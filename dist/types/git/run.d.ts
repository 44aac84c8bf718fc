import { type ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Environment } from '../support/context.ts';
export interface Repository {
    /** The top of the work tree, or the git directory of a bare repository. */
    directory: string;
    /** The caller's environment. Only what git needs to start is taken from it. */
    env: Environment;
    /** Variables for every git command, such as a private object directory. */
    gitEnv?: Record<string, string>;
    signal?: AbortSignal;
}
export interface GitOptions {
    input?: string | Uint8Array;
    /** Further variables. `undefined` unsets one. */
    env?: Environment;
    /** Exit codes other than 0 that are an answer, not a failure. */
    allowExit?: number[];
    /** Git is stopped once its output passes this size, and `truncated` is set. */
    maxBytes?: number;
}
export interface GitResult {
    exitCode: number;
    stdout: Buffer;
    truncated: boolean;
}
interface RunningGit {
    child: ChildProcessWithoutNullStreams;
    /** The exit code. It rejects for a failure, which being stopped by the caller is not. */
    finished: Promise<number>;
}
/** Starts git so that neither the user's config nor the locale changes what it prints. */
export declare function startGit(repository: Repository, args: string[], { env, allowExit }?: Pick<GitOptions, 'env' | 'allowExit'>): RunningGit;
export declare function runGit(repository: Repository, args: string[], options?: GitOptions): Promise<GitResult>;
/** Git's output as text, without the final newline. */
export declare function git(repository: Repository, args: string[], options?: GitOptions): Promise<string>;
/** The fields of a command that was given `-z`. */
export declare function gitFields(repository: Repository, args: string[], options?: GitOptions): Promise<string[]>;
export {};
