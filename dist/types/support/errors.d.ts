/** Something that went wrong, and what the user can do about it. */
export interface Problem {
    message: string;
    remedy: string;
}
/** Bad input or an unusable environment, as opposed to a bug. The CLI exits with 2. */
export declare class PatchraceError extends Error {
    readonly name = "PatchraceError";
    readonly problem: Problem;
    constructor(message: string, remedy: string, options?: ErrorOptions);
}
/** A system error's code, such as `ENOENT`. Errors from another realm fail `instanceof`, so this reads the shape. */
export declare function errorCode(error: unknown): string | undefined;
export declare function errorMessage(error: unknown): string;
/** Any thrown value as a cause and a remedy. */
export declare function toProblem(error: unknown): Problem;
