export declare function mergeVitest(own: string, authority: string): Promise<string>;
