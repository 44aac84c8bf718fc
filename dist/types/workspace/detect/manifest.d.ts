/** The value at a path of keys in parsed JSON or TOML, whatever shape the file really has. */
export declare function valueAt(document: unknown, ...keys: string[]): unknown;
export declare function keysOf(value: unknown): string[];
/** The strings in a list, or a single string as a list. */
export declare function stringsOf(value: unknown): string[];
/** A manifest that does not parse is as good as empty here. The project's own tool will say what is wrong with it. */
export declare function parseToml(text: string | undefined): unknown;
/** The names of the packages that a package.json depends on in any way. */
export declare function dependenciesOf(manifest: unknown): string[];
