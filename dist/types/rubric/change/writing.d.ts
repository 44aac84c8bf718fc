export declare const RIGHT_TO_LEFT: RegExp;
export declare function withoutLegitimate(line: string, isRightToLeft: boolean): string;
