import { type Repository } from './run.ts';
/** The merge base of two refs and the second's commit. It takes one process where `readChange` takes four. */
export declare function resolveRange(repository: Repository, baseName: string, headName: string): Promise<{
    base: string;
    head: string;
}>;
