export declare function mergePython(own: string, authority: string): Promise<string>;
