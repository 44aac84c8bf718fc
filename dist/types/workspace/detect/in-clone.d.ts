/**
 * Runs a line in a throwaway clone of the tree. Maven and Gradle fetch what tests need only by building, and a build
 * in the tree itself would make setup depend on every source file.
 */
export declare function inClone(line: string): string;
