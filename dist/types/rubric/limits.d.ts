import type { Change } from './change/change.ts';
/** What the rubric could not tell about a change. */
export declare function describeLimits({ base, code }: Change): string[];
