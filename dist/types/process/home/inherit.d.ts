interface Inheritance {
    source: string;
    target: string;
    without: string[];
}
/** Fills the empty home `target` with what was fetched or installed under `source`, whose content is untrusted. */
export declare function inheritHome(homes: Inheritance, folder?: string): Promise<void>;
export {};
