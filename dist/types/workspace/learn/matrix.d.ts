type Combination = Record<string, unknown>;
/** The combinations of a job's `strategy.matrix`. A job without one has a single, empty combination. */
export declare function expandMatrix(matrix: unknown): Combination[];
export {};
