export interface Dependency {
    name: string;
    version: string;
    /** The product's own code is expected to import it; a tool, a plugin or an indirect dependency is not. */
    isImported: boolean;
}
export interface Manifest {
    /** What the project calls itself. */
    name?: string | undefined;
    dependencies: Dependency[];
}
/** One package manager's manifests, lock files and way of naming imports. */
export interface Ecosystem {
    /** The languages whose imports it provides, by name. */
    languages: string[];
    /** Tried on a file's name. */
    manifest: RegExp;
    /** Throws if the text is malformed. */
    read(text: string, fileName: string): Manifest | Promise<Manifest>;
    /** The names of the lock files that go with a manifest. */
    locks(fileName: string): string[];
    /** The lock file repeats the manifest's version ranges, so that any new range changes it. */
    lockRepeatsRanges?: boolean;
    /** The outside module that a line imports. Undefined for the standard library and for relative imports. */
    importedBy(line: string): string | undefined;
    provides(dependency: string, module: string): boolean;
    /** Text of which any file that uses the dependency holds one. */
    tracesOf(dependency: string): string[];
    /** An import's name tells its package for certain. */
    namesAreExact?: boolean;
}
export declare function wordSet(words: string): Set<string>;
/** A name in lower case, without its separators. */
export declare function squashed(name: string): string;
/** For ecosystems in which a package's name only resembles what is imported from it. */
export declare function distinctiveParts(name: string): string[];
export declare function resembles(dependency: string, module: string): boolean;
