import type { TreeReader } from '../git/diff-types.ts';
/** `entry` is named as a way into the package. `packed` is merely in it, as tests often are. */
export type Shipping = 'entry' | 'packed' | undefined;
export declare function findShipping(tree: TreeReader, paths: readonly string[]): Promise<Map<string, Shipping>>;
/** Maven and Gradle compile by folder. */
export declare function sideInJavaLayout(path: string): 'source' | 'test' | undefined;
/** Follows the `mod` lines from a Rust file up to its crate's root. One under `cfg(test)` makes it a test. */
export declare function sideInRustCrate(tree: TreeReader, path: string): Promise<'source' | 'test' | undefined>;
