import type { JobContext } from '../support/context.ts';
import { type Repository } from './run.ts';
interface Range {
    base: string;
    head: string;
}
/** The merge base of two refs and the second's commit. It takes one process where `readChange` takes four. */
export declare function resolveRange(repository: Repository, baseName: string, headName: string): Promise<Range>;
/** `openRepository` and `resolveRange` in one process. */
export declare function openRange(context: JobContext, baseName: string, headName: string): Promise<{
    repository: Repository;
    range: Range;
}>;
export {};
