/** Past this, the exact sum is long and the expansion is right to eight decimals. */
const LARGE_FREEDOM = 1000;

/** The z below which this share of a standard normal distribution lies, for a share of one half or more. */
export function normalQuantile(share: number): number {
  return solveIncreasing(normalShareWithin, 2 * share - 1, 8);
}

/** The same for Student's t with a whole number of degrees of freedom. */
export function studentQuantile(share: number, freedom: number): number {
  if (freedom > LARGE_FREEDOM) {
    const z = normalQuantile(share);
    return z + (z ** 3 + z) / (4 * freedom) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2);
  }
  const angle = solveIncreasing((guess) => studentShareWithin(guess, freedom), 2 * share - 1, Math.PI / 2);
  return Math.sqrt(freedom) * Math.tan(angle);
}

/** P(|Z| < z), by its power series. */
function normalShareWithin(z: number): number {
  let total = 0;
  for (let term = z, odd = 3; total + term !== total; odd += 2) {
    total += term;
    term *= (z * z) / odd;
  }
  return total * Math.sqrt(2 / Math.PI) * Math.exp((-z * z) / 2);
}

/** P(|T| < t) where t = √freedom · tan(angle), which is a finite sum of powers of the cosine. */
function studentShareWithin(angle: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  const cosine = Math.cos(angle);
  let total = 0;
  for (let term = isOdd ? cosine : 1, power = Number(isOdd); power < freedom - 1; power += 2) {
    total += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + Math.sin(angle) * total) : Math.sin(angle) * total;
}

function solveIncreasing(rising: (x: number) => number, target: number, limit: number): number {
  let [low, high] = [0, limit];
  while (high - low > 1e-14) {
    const middle = (low + high) / 2;
    if (rising(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
