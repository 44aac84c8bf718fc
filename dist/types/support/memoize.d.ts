/** Works out the value for each key once. */
export declare function memoize<Value>(find: (key: string) => Value): (key: string) => Value;
