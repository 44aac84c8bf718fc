// Wrong: doubles lose digits long before the result becomes a BigInt.
export function fibonacci(n) {
  return BigInt(Math.round(((1 + Math.sqrt(5)) / 2) ** n / Math.sqrt(5)));
}

export function fibonacciSequence(count) {
  return Array.from({ length: count }, (_, index) => fibonacci(index));
}
