export type Matrix = number[][];
/** Over the length of `left`. */
export declare function dot(left: readonly number[], right: readonly number[]): number;
/** The lower triangle L with L·Lᵀ equal to a symmetric, positive definite matrix (Cholesky). */
export declare function factorize(matrix: Matrix): Matrix;
/** The x with L·Lᵀ·x equal to `target`. */
export declare function solve(lower: Matrix, target: readonly number[]): number[];
