/** Stands for the top of the checkout, in a value as in a script. */
export declare const WORKSPACE = "${GITHUB_WORKSPACE}";
export interface Scope {
    matrix?: unknown;
    inputs?: unknown;
    env?: Record<string, string>;
}
/** A YAML scalar as the runner would hand it to a step. */
export declare function textOf(value: unknown): string;
export declare function needsSecret(value: unknown): boolean;
/** The text with its expressions filled in, or undefined if one of them is known only to a real run. */
export declare function fill(value: unknown, scope: Scope): string | undefined;
/** Whether an `if:` holds. What earlier steps would have said counts as empty, as it does when no cache is hit. */
export declare function holds(condition: unknown, scope: Scope): boolean;
