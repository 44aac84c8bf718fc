import type { Lessons } from './ci.ts';
import type { Step } from './line.ts';
import type { Found } from './projects.ts';
export interface Recipe {
    /** The same for the same way in another tree. */
    id: string;
    install: Step[];
    /** Runs before each test run, so that nothing is stale. */
    build: Step[];
    test: Step[];
    sources: {
        setup?: string;
        test?: string;
    };
    refused: string[];
    isFromCi: boolean;
}
export declare function listRecipes(project: Found | undefined, lessons: Lessons | undefined): Recipe[];
