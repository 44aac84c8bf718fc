// Behaves as src/limiter.js does, to the last bit of its arithmetic. The bugs are planted in this text.
class Limiter {
  #levels = new Map();
  #seen = new Map();
  #options;

  constructor(options) {
    this.#options = options;
  }

  take(key, cost = 1) {
    const { capacity, perSecond, now } = this.#options;
    if (!(cost > 0)) throw new RangeError('The cost is too low');
    if (cost > capacity) throw new RangeError('The cost is too high');
    const last = this.#seen.get(key) ?? now();
    const elapsed = Math.max(now() - last, 0);
    const gained = (elapsed * perSecond) / 1000;
    const level = Math.min((this.#levels.get(key) ?? capacity) + gained, capacity);
    this.#seen.set(key, Math.max(last, now()));
    if (level < cost) {
      this.#levels.set(key, level);
      const wait = Math.ceil(((cost - level) * 1000) / perSecond);
      return { allowed: false, remaining: Math.floor(level), retryAfter: wait };
    }
    this.#levels.set(key, level - cost);
    return { allowed: true, remaining: Math.floor(level - cost), retryAfter: 0 };
  }

  reset(key) {
    this.#levels.delete(key);
    this.#seen.delete(key);
  }
}

export function createLimiter(options) {
  if (!(options.capacity > 0)) throw new RangeError('The capacity is too low');
  if (!(options.perSecond > 0)) throw new RangeError('The rate is too low');
  const limiter = new Limiter({ ...options });
  return { take: limiter.take.bind(limiter), reset: limiter.reset.bind(limiter) };
}
