import type { Repository } from '../git/run.ts';
import { type Overlay } from '../git/working-tree-overlay.ts';
/** Lets `work` make trees out of the user's repository without writing to it. They last until it is done. */
export declare function withOverlay<Result>(repository: Repository, work: (overlay: Overlay) => Promise<Result>): Promise<Result>;
