import type { Workspace } from '../workspace/workspace.ts';
import type { Draft } from './merge.ts';
/**
 * Runs the attached tests, those of the weightiest findings first, and marks the findings that they reproduce.
 * `workspace` is missing for a diff without a checkout. Resolves to the reason why tests were left unrun, if any were.
 */
export declare function reproduce(drafts: Draft[], workspace: Workspace | undefined, scrub: (text: string) => string): Promise<string | undefined>;
