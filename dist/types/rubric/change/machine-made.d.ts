export declare function isVendored(path: string): boolean;
export declare function hasMachineMadeName(path: string): boolean;
export declare function hasGeneratedHeader(lines: readonly string[]): boolean;
/** The paths that a .gitattributes marks as generated or vendored. */
export declare function markedInAttributes(attributes?: string): Promise<(path: string) => boolean>;
