export type Matrix = number[][];

/** Over the length of `left`. */
export function dot(left: readonly number[], right: readonly number[]): number {
  return left.reduce((total, value, index) => total + value * (right[index] ?? 0), 0);
}

/** The lower triangle L with L·Lᵀ equal to a symmetric, positive definite matrix (Cholesky). */
export function factorize(matrix: Matrix): Matrix {
  const lower: Matrix = [];
  for (const [index, source] of matrix.entries()) {
    const row = substituteForward(lower, source);
    lower.push([...row, Math.sqrt((source[index] ?? 0) - dot(row, row))]);
  }
  return lower;
}

/** The x with L·Lᵀ·x equal to `target`. */
export function solve(lower: Matrix, target: readonly number[]): number[] {
  const solution = substituteForward(lower, target);
  for (const [index, row] of [...lower.entries()].reverse()) {
    const value = (solution[index] ?? 0) / (row[index] ?? 1);
    solution[index] = value;
    for (let earlier = 0; earlier < index; earlier += 1) {
      solution[earlier] = (solution[earlier] ?? 0) - (row[earlier] ?? 0) * value;
    }
  }
  return solution;
}

function substituteForward(lower: Matrix, target: readonly number[]): number[] {
  const solution: number[] = [];
  for (const [index, row] of lower.entries()) {
    solution.push(((target[index] ?? 0) - dot(solution, row)) / (row[index] ?? 1));
  }
  return solution;
}
