import { type StageLog } from './stages.ts';
export declare function findWrites(directory: string, reportDirectory: string, { stages }: StageLog): Promise<{
    paths: string[];
    writers: Set<string>;
} | undefined>;
