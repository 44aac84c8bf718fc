import * as z from 'zod';
import type { Parsed, RawCase } from './types.ts';
declare const bundleSchema: z.ZodObject<{
    complete: z.ZodBoolean;
    testsFail: z.ZodBoolean;
    failsOtherwise: z.ZodBoolean;
    obstacles: z.ZodArray<z.ZodObject<{
        title: z.ZodString;
        message: z.ZodString;
    }, z.core.$strip>>;
    files: z.ZodArray<z.ZodObject<{
        path: z.ZodString;
        text: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type Bundle = z.infer<typeof bundleSchema>;
/** It has no file, since one that does not compile keeps every test of its module, and of later ones, from running. */
export declare function obstacleCase(title: string, message: string): RawCase;
/** The runs in a bundle of the reports that a build tool left in the tree. */
export declare function readBundle(text: string, readFiles: (bundle: Bundle) => Promise<Parsed[]>): Promise<Parsed[]>;
export {};
