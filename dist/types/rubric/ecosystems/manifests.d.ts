import type { ChangedFile } from '../change/changed-file.ts';
import type { Dependency, Ecosystem, Manifest } from './ecosystem.ts';
/** What a change does to the dependencies in one manifest. */
export interface ManifestEdit {
    file: ChangedFile;
    ecosystem: Ecosystem;
    added: Dependency[];
    /** With their new versions. */
    changed: Dependency[];
    removed: Dependency[];
}
/** Undefined for a manifest that does not parse, which is for its own tools to report. */
export declare function readManifest(ecosystem: Ecosystem, path: string, text: string): Promise<Manifest | undefined>;
export declare const manifestEditsOf: (change: import("../change/change.ts").Change) => Promise<ManifestEdit[]>;
/** The added line that declares a dependency. */
export declare function lineOf({ added }: ChangedFile, { name }: Dependency): number | undefined;
