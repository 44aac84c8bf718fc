export function fibonacci() {
  throw new Error('Not implemented');
}

export function fibonacciSequence() {
  throw new Error('Not implemented');
}
