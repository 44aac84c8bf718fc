import { type ClassFinder } from './class-files.ts';
import type { RawCase } from './types.ts';
export interface JvmTest extends Pick<RawCase, 'status' | 'failure'> {
    /** The module's folder, relative to the tree. */
    module: string;
    className: string;
    name: string;
}
export declare function toJvmCase({ module, className, name, status, failure }: JvmTest, find: ClassFinder): Promise<RawCase>;
