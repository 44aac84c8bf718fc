export declare function mergeManifest(name: string, own: string, authority: string): string;
