/** The top-level modules of Python's standard library, from 3.8 to 3.14. */
export declare const STANDARD_LIBRARY: Set<string>;
