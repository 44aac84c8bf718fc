import type { Settings } from '../settings/schema.ts';
/** Refuses settings that name an unknown rule. The rubric is loaded only when they name any. */
export declare function checkRules({ rubric }: Settings): Promise<void>;
