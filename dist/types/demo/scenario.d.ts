export declare const TEST_COMMAND = "node --test cart.test.js";
export declare const BASE_FILES: {
    'package.json': string;
    'cart.js': string;
    'cart.test.js': string;
};
export declare const PULL_REQUEST: {
    title: string;
    files: {
        'cart.js': string;
        'cart.test.js': string;
    };
};
/** What each scripted agent writes. */
export declare const SCRIPTS: Record<string, Record<string, string>>;
