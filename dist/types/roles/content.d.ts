export declare function declaresTests(path: string, text: string): boolean;
/** Whether a file checks anything or uses a test tool, as a test's helper or a plain script of checks does. */
export declare function speaksOfTesting(path: string, text: string): boolean;
/** Whether a file in which a runner found tests is there for their sake, rather than source with tests inside it. */
export declare function holdsOnlyTests(path: string, text: string): boolean;
/** Whether a module is the kind that tests keep for themselves: one that asserts, or a mere table of values. */
export declare function mayServeTests(text: string): boolean;
