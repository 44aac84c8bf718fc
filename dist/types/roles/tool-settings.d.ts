export declare function isToolSettings(path: string): boolean;
