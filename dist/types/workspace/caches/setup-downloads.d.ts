import type { Environment } from '../../support/context.ts';
/** Gives a new home copies of the downloads in another. */
export declare function copyDownloads(source: string, home: string, env: Environment): Promise<void>;
