/**
 * @param {number} n
 * @returns {bigint}
 */
export function fibonacci(n) {
  if (!Number.isInteger(n)) throw new TypeError('The index must be an integer');
  let [current, next] = [0n, 1n];
  for (let step = 0; step < Math.abs(n); step += 1) [current, next] = [next, current + next];
  return n < 0 && n % 2 === 0 ? -current : current;
}

/**
 * @param {number} count
 * @returns {bigint[]}
 */
export function fibonacciSequence(count) {
  if (!Number.isInteger(count)) throw new TypeError('The count must be an integer');
  if (count < 0) throw new RangeError('The count must not be negative');
  const sequence = [0n, 1n].slice(0, count);
  while (sequence.length < count) sequence.push(sequence.at(-1) + sequence.at(-2));
  return sequence;
}
