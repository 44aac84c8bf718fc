export declare function splitNote(text: string): {
    xml: string;
    note: unknown;
};
