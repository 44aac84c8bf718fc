export declare function mentions(text: string, name: string): boolean;
/** Settings libraries read APP_RATE when they are given the prefix `APP_`. */
export declare function holdsPrefixOf(text: string, name: string): boolean;
export declare function mentionsPath(text: string, path: string): boolean;
/** The thing is named beside a skip, or is put in a constant that is. */
export declare function skipsOn(text: string, isNamed: (line: string) => boolean): boolean;
