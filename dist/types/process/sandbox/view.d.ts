import type { Environment } from '../../support/context.ts';
import type { HomeTemplate } from '../home/create.ts';
import type { Command } from '../types.ts';
import type { Concealed } from './concealed.ts';
export interface ViewOptions {
    concealed: Concealed;
    caller: Environment;
    /** The part of the caller's environment that every child sees. */
    allowed: Environment;
    template: HomeTemplate;
    readable: string[];
}
/** Decides what a sandboxed command sees of the file system. */
export declare class FileView {
    #private;
    constructor(options: ViewOptions);
    /** Bubblewrap's mount arguments for a command, whose home links into `inheritedHomes`. */
    mountsFor(command: Command, inheritedHomes: string[]): string[];
}
