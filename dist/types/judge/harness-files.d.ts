import type { Repository } from '../git/run.ts';
import type { Suite } from './suite.ts';
export declare function isHarnessName(path: string): boolean;
/** The files that the commands run or load first, followed through package scripts, shell scripts and runner config. */
export declare function findCommandFiles(store: Repository, tree: string, commands: string[]): Promise<Set<string>>;
/** The files in which a runner found tests, whatever they are called, unless the tests sit inside the source. */
export declare function findReportedTestFiles(store: Repository, tree: string, suite: Suite): Promise<string[]>;
