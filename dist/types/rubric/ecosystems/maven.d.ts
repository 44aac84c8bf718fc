import { type Ecosystem } from './ecosystem.ts';
/** Maven and Gradle, which share their coordinates. */
export declare const maven: Ecosystem;
