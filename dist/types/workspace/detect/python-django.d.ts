import type { Project } from './types.ts';
/** The ways to run a Django project's tests with its own runner, the likeliest first. `files` come shallowest first. */
export declare function djangoCommands({ tree }: Project, files: readonly string[]): Promise<string[]>;
