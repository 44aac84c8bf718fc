/** Fills the empty home `target` with what was fetched or installed under `source`, whose content is untrusted. */
export declare function inheritHome(source: string, target: string, folder?: string): Promise<void>;
