import type { Repository } from '../../git/run.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Environment } from '../../support/context.ts';
import { type Choice, type Found } from './projects.ts';
import { type Recipe } from './recipes.ts';
export interface SurveyRequest {
    store: Repository;
    /** The base's tree. */
    trusted: string;
    /** The tree to be tested. Its manifests say what to install. */
    tree: string;
    /** The paths that the change touches, if there is one. */
    changed: readonly string[];
    /** The folder that the user started in. */
    from?: string;
    settings: Settings;
    env: Environment;
}
export interface Survey extends Pick<Choice, 'unclaimed'> {
    folder: string;
    /** Where no project is found, CI may still know how to test the tree. */
    projects: {
        project?: Found;
        recipes: Recipe[];
    }[];
    /** Projects with tests that the work does not concern. */
    others: Found[];
    /** Workflows and the like that do not parse. */
    unreadable: string[];
}
export declare function surveyProjects(request: SurveyRequest): Promise<Survey>;
