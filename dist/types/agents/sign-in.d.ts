import type { Provider, SignIn } from './clis/types.ts';
export interface FoundSignIn extends SignIn {
    content: Record<string, unknown>;
}
/** The user's sign-in, when there is one and no key takes its place. */
export declare function findSignIn({ hasKey, signIn }: Provider): Promise<FoundSignIn | undefined>;
/**
 * Providers retire a refresh token once it is used, so the user's file must get the new one or they are signed out.
 * The agent could have written anything in its copy: only tokens and expiry times come back. Resolves to the tokens.
 */
export declare function keepRefreshedTokens(signIn: FoundSignIn, home: string): Promise<string[]>;
/** The secret strings in a sign-in. */
export declare function tokensIn(value: unknown, isSecret?: boolean): string[];
