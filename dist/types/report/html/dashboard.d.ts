import { type History } from '../../history/load.ts';
import type { RunOutline } from '../../history/outline.ts';
export interface DashboardOptions {
    title?: string;
    /** Only the races on this task. */
    task?: string;
    /** Only this many of the newest runs. */
    last?: number;
    /** A context evaluation to show besides those in the history. */
    contextEval?: RunOutline;
}
/** A history as one HTML file that loads nothing. */
export declare function renderDashboard(history: History, options?: DashboardOptions): Promise<string>;
