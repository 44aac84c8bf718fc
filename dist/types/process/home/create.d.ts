import type { Environment } from '../../support/context.ts';
import type { HomeOptions } from '../types.ts';
import { type DownloadCaches } from './download-caches.ts';
import { type Toolchains } from './toolchains.ts';
/** What every private home starts with. */
export interface HomeTemplate {
    toolchains: Toolchains;
    /** Contents by path. */
    files: Record<string, string>;
    caches: DownloadCaches;
}
export declare function readHomeTemplate(from: {
    home: string | undefined;
    env: Environment;
    pathEntries: string[];
    hidden: string[];
}): Promise<HomeTemplate>;
export declare function temporaryFolderOf(home: string): string;
export declare function createHome(scratch: string, template: HomeTemplate, options: HomeOptions): Promise<string>;
