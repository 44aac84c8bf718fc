import { type Repository } from '../git/run.ts';
import { PatchraceError } from '../support/errors.ts';
export interface RemoteOptions {
    repository: Repository;
    /** A token for the server at `url`. Without it, git's own credentials are used. */
    auth?: {
        url: string;
        token: string;
    };
    /** How long git may stay silent before it is stopped. */
    timeoutSeconds?: number;
}
/** Runs a git command in the private repository, where `origin` is the checkout's origin. */
export type RemoteGit = (args: string[]) => Promise<string>;
/** Origin could not be reached, or refused. */
export declare class RemoteError extends PatchraceError {
}
/** The address of the checkout's `origin`, if it has one. */
export declare function originAddress(repository: Repository): Promise<string | undefined>;
export declare function connect(mirror: Repository, address: string, options: RemoteOptions): Promise<RemoteGit>;
