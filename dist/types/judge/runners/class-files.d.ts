/** Finds the file, relative to the tree, that declares a class such as `a.b.Outer$Inner` in a module's folder. */
export type ClassFinder = (className: string, module: string) => Promise<string | undefined>;
export declare function classFinder(tree: string): ClassFinder;
/** With its file known a class needs no package. Without, its module tells it from a namesake. */
export declare function classTitles(className: string, file: string | undefined, module: string): string[];
