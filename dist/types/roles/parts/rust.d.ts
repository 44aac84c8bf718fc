export declare function mergeRust(own: string, authority: string): Promise<string>;
