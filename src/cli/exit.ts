/** Exit codes by verdict. Bad input shares `unknown`: in both cases we could not tell. */
export const EXIT = { pass: 0, fail: 1, unknown: 2 } as const;
