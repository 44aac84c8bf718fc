/** A shell line for a shim that takes the shims of these programs off PATH, or all of them. */
export declare function leaveShims(programs?: readonly string[]): string;
