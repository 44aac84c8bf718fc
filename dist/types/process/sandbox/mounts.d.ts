export type Access = 'hide' | 'read' | 'write';
export interface Rule {
    /** Exists, and holds no link. */
    path: string;
    access: Access;
    /** The links that led from the name given to `path`. */
    links: Link[];
}
interface Link {
    path: string;
    target: string;
}
/** Rules for those of the paths that exist. A mount on any other would create something in the user's folders. */
export declare function rulesFor(access: Access, paths: string[]): Rule[];
/**
 * Bubblewrap's arguments for the rules, on top of a read-only system with its own /dev.
 * A rule for a deeper path wins over one above it, and for the same path the last rule wins.
 */
export declare function mountArguments(rules: Rule[]): string[];
export {};
