import type { Settings } from '../settings/schema.ts';
/** One concern, which a reviewer looks for to the exclusion of all others. */
export interface Lane {
    name: string;
    focus: string;
}
/** The lanes that the settings name; without `lanes`, the default four and all custom ones. */
export declare function resolveLanes({ lanes, custom_lanes: custom }: Settings): Lane[];
/** Deals out lanes in turn until every lane has an agent and every agent a lane. With `all`, each gets every lane. */
export declare function dealLanes<Agent>(lanes: Lane[], agents: Agent[], all?: boolean): {
    lane: Lane;
    agent: Agent;
}[];
