import type { RunOutline } from '../../history/outline.ts';
import { type Content } from './markup.ts';
export interface Overview {
    /** Newest first. */
    runs: readonly RunOutline[];
    task?: string;
    ratingsResetAt?: string;
    /** The runs whose A/B results are shown. */
    evaluations: readonly RunOutline[];
    /** Ids of the runs that the page holds in full. */
    opened: ReadonlySet<string>;
}
/** Those with nothing to show are left out. */
export declare function overviewSections(overview: Overview): {
    id: string;
    title: string;
    content: Content;
}[];
