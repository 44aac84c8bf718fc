/**
 * `prepare` is whatever else may come before the tests. An `aside` has no bearing on them or needs a program of which
 * nothing is known. A `partial` test run picks its tests by what changed, or by a shard.
 */
export type Purpose = 'install' | 'prepare' | 'test' | 'partial' | 'aside';
/** Why a command is never taken. */
export type Hazard = 'publishes' | 'changes the system';
/** Without what only starts the command, such as `env A=1` or `timeout 60`. */
export declare function unwrap(words: readonly string[]): string[];
export declare function programOf(words: readonly string[]): string;
/** `mvn verify javadoc:jar` as `mvn verify`, for the tools that take a list of tasks. */
export declare function withoutOtherChecks(line: string): string;
export declare function isOutside(path: string): boolean;
/** It downloads from somewhere other than a package registry. */
export declare function fetchesElsewhere(words: readonly string[]): boolean;
export declare function hazardOf(words: readonly string[]): Hazard | undefined;
/** Undefined for a command that only prints or filters, and so takes its purpose from those around it. */
export declare function purposeOf(words: readonly string[]): Purpose | undefined;
