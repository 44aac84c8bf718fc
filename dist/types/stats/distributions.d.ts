/** The z below which this share of a standard normal distribution lies, for a share of one half or more. */
export declare function normalQuantile(share: number): number;
/** The same for Student's t with a whole number of degrees of freedom. */
export declare function studentQuantile(share: number, freedom: number): number;
