import type { FileDiff } from '../git/diff-types.ts';
import type { NewName } from '../judge/evidence/new-names.ts';
import type { Settings } from '../settings/schema.ts';
export type Goal = 'fix-tests' | 'find-bugs' | 'improve';
export declare const GOALS: Record<Goal, string>;
export interface PromptRules {
    testCommand?: string;
    /** Hidden tests take the place of the existing ones, as in a replay. */
    testsAreReplaced?: boolean;
    settings: Pick<Settings, 'lint_command' | 'allowed_paths' | 'expected_test_changes'>;
}
export interface ChangeFacts {
    text: {
        title: string;
        body: string;
    };
    files: FileDiff[];
    diff: string;
    failing?: {
        tests: string[];
        output: string;
    };
}
export declare function changePrompt(goal: Goal, { text, files, diff, failing }: ChangeFacts, rules: PromptRules): string;
export declare function replayPrompt(text: ChangeFacts['text'], newNames: NewName[], rules: PromptRules): string;
/** A task file's description is its author's own instruction, so it is not quoted. */
export declare function filePrompt(description: string, rules: PromptRules, newNames?: NewName[]): string;
export declare function filesSection(files: FileDiff[]): string;
