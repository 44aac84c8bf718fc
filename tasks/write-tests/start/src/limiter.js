/**
 * A token bucket for each key. A bucket starts full, with `capacity` tokens, and gains `perSecond` tokens a second,
 * continuously, up to its capacity. `now` is the clock, in milliseconds. If it goes back, buckets neither gain
 * nor lose until it has passed the latest time that they saw.
 *
 * Throws a RangeError unless `capacity` and `perSecond` are both above 0.
 */
export function createLimiter({ capacity, perSecond, now }) {
  if (!(capacity > 0 && perSecond > 0)) throw new RangeError('capacity and perSecond must be above 0');
  const buckets = new Map();

  function refilled(key) {
    const bucket = buckets.get(key) ?? { tokens: capacity, time: now() };
    const time = Math.max(now(), bucket.time);
    const tokens = Math.min(capacity, bucket.tokens + ((time - bucket.time) * perSecond) / 1000);
    return buckets.set(key, { tokens, time }).get(key);
  }

  return {
    /**
     * Takes `cost` tokens, 1 by default, if the key's bucket has that many. A refusal takes none.
     * `remaining` is the tokens left, rounded down. `retryAfter` is 0 if allowed, and otherwise the milliseconds
     * that the missing tokens take to arrive, rounded up.
     *
     * Throws a RangeError unless `cost` is above 0 and at most the capacity.
     */
    take(key, cost = 1) {
      if (!(cost > 0 && cost <= capacity)) throw new RangeError('cost must be above 0 and at most the capacity');
      const bucket = refilled(key);
      const allowed = bucket.tokens >= cost;
      if (allowed) bucket.tokens -= cost;
      const retryAfter = allowed ? 0 : Math.ceil(((cost - bucket.tokens) * 1000) / perSecond);
      return { allowed, remaining: Math.floor(bucket.tokens), retryAfter };
    },

    /** Fills the key's bucket again, and no other. */
    reset(key) {
      buckets.delete(key);
    },
  };
}
