import type { Repository } from './run.ts';
interface GitObject {
    path: string;
    id: string;
    content: Buffer;
}
/** Until `work` is done, one git process serves every read of this repository's objects. Otherwise each starts its own. */
export declare function withSharedReader<Result>(repository: Repository | undefined, work: () => Promise<Result>): Promise<Result>;
/** The objects of one type at these paths of a commit or tree, read in one batch. Other paths are left out. */
export declare function readObjects(repository: Repository, tree: string, paths: readonly string[], wantedType: 'blob' | 'tree'): Promise<GitObject[]>;
/** The content of each of the files in a commit or tree. Missing paths are left out. */
export declare function readFiles(repository: Repository, tree: string, paths: readonly string[]): Promise<Map<string, Buffer>>;
export declare function readText(repository: Repository, tree: string, path: string): Promise<string | undefined>;
export {};
