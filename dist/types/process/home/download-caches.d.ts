import type { Environment } from '../../support/context.ts';
export interface DownloadCaches {
    /** To be readable in the sandbox. */
    folders: string[];
    /** Contents by path in a home. */
    files: Record<string, string>;
    variables: Record<string, string>;
}
export declare function findDownloadCaches(home: string, env: Environment, hidden: string[]): Promise<DownloadCaches>;
