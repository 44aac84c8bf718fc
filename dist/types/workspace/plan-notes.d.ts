import type { Settings } from '../settings/schema.ts';
import type { CommandPlan } from './commands.ts';
import type { Found } from './learn/projects.ts';
/** What was chosen for the user, where each command came from, and what was left out. */
export declare function describePlan({ setup, test, testSource }: CommandPlan, settings: Settings, { refused, leftOut, unreadable }: {
    refused: string[];
    leftOut: Found[];
    unreadable: string[];
}): string[];
