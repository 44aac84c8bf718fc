/** A value, the key it belongs to, and where it was typed. */
export interface TypedScalar {
    text: string;
    name: string;
    place: string;
}
export declare function meansNo(text: string): boolean;
export declare function readBoolean({ text, name, place }: TypedScalar): boolean;
export declare function readNumber(scalar: TypedScalar, digits?: string): number;
export declare function readDollars(scalar: TypedScalar): number;
export declare function readWeight(scalar: TypedScalar): number;
/** A score out of 100: `80`, `80%` or `80/100`. */
export declare function readScore(scalar: TypedScalar): number;
/** Seconds, from `600`, `10m`, `1h 30m`, `10 minutes` or `00:10:00`. */
export declare function readDuration(scalar: TypedScalar): number;
/** Splits at newlines and commas, but not at a comma inside a glob's braces. */
export declare function splitList(text: string): string[];
