/** A credential in some lines. Its value is for telling dummies apart, never for showing. */
export interface Secret {
    kind: string;
    value: string;
    row: number;
}
export declare function scan(path: string, lines: string[]): Promise<Secret[]>;
