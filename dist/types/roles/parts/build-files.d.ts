export declare function mergeBuildFile(own: string, authority: string): string;
