import type { Requirements } from './python-requirements.ts';
import type { Project } from './types.ts';
/** Whether the tree on PYTHONPATH may not be enough: an install also makes entry points, metadata and generated files. */
export declare function worksOnlyInstalled({ tree }: Project, files: readonly string[]): Promise<boolean>;
/** The folders of a uv workspace's members. */
export declare function workspaceMembers(pyproject: unknown, files: readonly string[]): string[];
export declare function uvInstall({ extra, group }: Requirements, isLocked: boolean, added: string[]): string;
export declare function poetryInstall({ extra }: Requirements, added: string[]): string;
/** `editable` names the folders to install. Without the top one, what it needs is spelled out. */
export declare function pipInstall({ extra, files, listed, unlisted }: Requirements, editable: string[], added: string[]): string;
