import { type Repository } from './run.ts';
/** A repository whose new objects and index go to a scratch folder, so that the user's is only read. */
export interface Overlay {
    repository: Repository;
    /** The overlay's index, which does not exist at first. */
    index: string;
    /** The user's own. A bare repository has none, nor does a clone without a checkout. */
    userIndex: string;
}
export declare function openOverlay(repository: Repository, folder: string): Promise<Overlay>;
